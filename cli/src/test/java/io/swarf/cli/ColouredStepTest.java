package io.swarf.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class ColouredStepTest {
    /** Prints the colour of each face. */
    private static final String READ = """
            pload MODELING DCAF XDE
            ReadStep doc {%s}
            XGetOneShape part doc
            foreach face [explode part F] {
              puts "FACE [XGetShapeColor doc [XFindSubShape doc $face 0:1:1:1] s]"
            }
            """;

    @TempDir
    Path folder;

    @Test
    void onlyTheNamesOfFacesChangeInTheOldText() throws IOException {
        Path source = Path.of(CommandRun.MOUNT.toString());
        Path coloured = export(source, "a.step");
        String text = Files.readString(coloured, ISO_8859_1);
        String original = Files.readString(source, ISO_8859_1);
        String data = original.substring(0, original.lastIndexOf("ENDSEC")).stripTrailing();

        assertThat(text.replaceAll("ADVANCED_FACE\\('[^']*'", "ADVANCED_FACE(''"))
                .startsWith(data);
        JsonNode body = body(source);
        for (JsonNode feature : body.get("features")) {
            assertThat(text)
                    .contains("#" + feature.at("/faces/0") + " = ADVANCED_FACE('"
                            + feature.get("id").asText() + " "
                            + feature.get("type").asText() + "'");
        }
        assertThat(body(coloured)).isEqualTo(body);
    }

    @Test
    void aFaceThatHasAColourKeepsItsOneStyle() throws IOException {
        Path twice = export(export(Path.of(CommandRun.MOUNT.toString()), "a.stp"), "b.stp");

        assertThat(Files.readString(twice, ISO_8859_1).split("STYLED_ITEM\\(", -1))
                .hasSize(1 + body(twice).get("faces").size());
    }

    @Test
    void otherShapesAreRefused() {
        CommandRun run = CommandRun.of("export", "--shape", "delta", "-o", folder.resolve("a.step"), CommandRun.MOUNT);

        assertThat(run.status()).isEqualTo(ExitStatus.USAGE);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void openCascadeReadsOneColourForEachKindOfFeature() throws IOException, InterruptedException {
        Path script = Files.writeString(
                folder.resolve("read.tcl"), READ.formatted(export(Path.of(CommandRun.MOUNT.toString()), "a.step")));
        Process draw = new ProcessBuilder("occt-draw", "-b", "-f", script.toString())
                .redirectErrorStream(true)
                .start();
        List<String> colours = draw.inputReader()
                .lines()
                .filter(line -> line.startsWith("FACE "))
                .toList();
        Map<String, Long> faces = colours.stream().collect(Collectors.groupingBy(line -> line, Collectors.counting()));

        assertThat(draw.waitFor()).isZero();
        assertThat(colours).hasSize(44).doesNotContain("FACE ");
        // The stock, the pocket, the cutouts, the counterbores, the small holes, the slot, and four kinds of one or two
        // faces.
        assertThat(faces.values()).containsExactlyInAnyOrder(7L, 9L, 8L, 6L, 4L, 3L, 2L, 2L, 2L, 1L);
    }

    private Path export(Path source, String name) {
        Path target = folder.resolve(name);
        assertThat(CommandRun.of("export", "--shape", "part", "-o", target, source)
                        .status())
                .isZero();
        return target;
    }

    private static JsonNode body(Path file) {
        return CommandRun.jsonl(file).results().get(0).at("/bodies/0");
    }
}
