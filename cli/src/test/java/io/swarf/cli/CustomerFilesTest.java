package io.swarf.cli;

import static io.swarf.cli.CommandRun.MOUNT;
import static io.swarf.cli.CommandRun.SHAFT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.library.AssemblyPack;
import io.swarf.parser.ReadLimits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Zips of several parts, assemblies in several files, and standard input. */
class CustomerFilesTest {
    private static final Path ASSEMBLIES = Path.of("src", "test", "resources", "assemblies");

    @TempDir
    Path folder;

    @Test
    void aZipGivesOneResultForEachPartAsIfItWereUnpacked() throws IOException {
        Path zip = zip(
                "quote.zip",
                Map.of(
                        "shaft.stp", read(SHAFT),
                        "frame/mount", gzip(read(MOUNT)),
                        "../empty.step", new byte[0],
                        "drawing.pdf", "%PDF-1.4".getBytes(UTF_8),
                        "__MACOSX/._shaft.stp", new byte[9]));

        CommandRun run = CommandRun.jsonl(zip);

        assertThat(run.each("/file")).containsExactly(zip + "/../empty.step", zip + "/frame/mount", zip + "/shaft.stp");
        assertThat(run.each("/error/code")).containsExactly("NOT_STEP", "", "");
        assertThat(run.results().subList(1, 3))
                .map(result -> result.get("bodies"))
                .isEqualTo(CommandRun.jsonl(MOUNT, SHAFT).results().stream()
                        .map(result -> result.get("bodies"))
                        .toList());
        assertThat(run.status()).isEqualTo(ExitStatus.REJECTED);
        assertThat(folder.toFile().list()).containsExactly("quote.zip");
    }

    @Test
    void theLimitsHoldOverTheWholeArchive() throws IOException {
        byte[] shaft = read(SHAFT);
        Path zip = zip("quote.zip", Map.of("a.stp", shaft, "b.stp.gz", gzip(shaft)));
        long entities = new String(shaft, UTF_8)
                .lines()
                .filter(line -> line.matches("#\\d+ =.*"))
                .count();

        assertThat(CommandRun.jsonl("--max-bytes", 2 * shaft.length, "--max-entities", 2 * entities, zip)
                        .each("/status"))
                .containsExactly("RECOGNIZED", "RECOGNIZED");
        assertThat(CommandRun.jsonl("--max-bytes", 2 * shaft.length - 1, zip).each("/error/code"))
                .containsExactly("FILE_TOO_LARGE");
        assertThat(CommandRun.jsonl("--max-entities", 2 * entities - 1, zip).each("/error/code"))
                .containsExactly("TOO_MANY_ENTITIES");
    }

    @Test
    void aDamagedMemberCostsNoOther() throws IOException {
        Path zip = zip("quote.zip", Map.of("a.stp", read(SHAFT), "b.stp", read(SHAFT)));
        byte[] bytes = Files.readAllBytes(zip);
        bytes[new String(bytes, ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;

        assertThat(CommandRun.jsonl(Files.write(zip, bytes)).each("/error/code"))
                .containsExactly("DAMAGED_ARCHIVE", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ap203", "ap214"})
    void anAssemblyTakesItsPartsFromBesideItOrFromItsZip(String schema) throws IOException {
        Map<String, byte[]> files =
                Map.of("top.stp", assembly(schema), "PIN.STP", part("pin"), "plate.stp", part("plate"));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }

        JsonNode beside = CommandRun.jsonl(folder.resolve("top.stp")).results().get(0);
        JsonNode zipped = CommandRun.jsonl(zip("all.zip", files)).results().get(2);

        assertThat(beside.get("bodies"))
                .extracting(
                        body -> body.get("name").asText(),
                        body -> body.get("quantity").asInt(),
                        body -> body.get("id").asInt())
                .containsExactly(tuple("pin", 2, 15), tuple("plate", 1, 16));
        assertThat(beside.get("warnings").findValuesAsText("code")).containsOnly("EXTERNAL_BODY");
        assertThat(zipped.get("bodies")).isEqualTo(beside.get("bodies"));

        Input top = Inputs.single(folder.resolve("top.stp").toString(), ReadLimits.DEFAULT);
        Path packed = Files.write(folder.resolve("packed"), AssemblyPack.of(top.source(), ReadLimits.DEFAULT));
        assertThat(CommandRun.jsonl(packed).results()).singleElement().satisfies(sent -> {
            assertThat(sent.get("bodies")).isEqualTo(beside.get("bodies"));
            assertThat(sent.get("warnings")).isEqualTo(beside.get("warnings"));
        });
    }

    @Test
    void subAssembliesMultiplyAndCyclesAndTotalsAreRefused() throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        Path top = Files.write(folder.resolve("top.stp"), referringTo("sub\\\\unit.stp"));
        Files.write(folder.resolve("sub/unit.stp"), referringTo("../pin.stp"));
        Files.write(folder.resolve("pin.stp"), part("pin"));
        Files.write(folder.resolve("plate.stp"), part("plate"));

        CommandRun run = CommandRun.jsonl(top);
        assertThat(run.results().get(0).findValuesAsText("quantity")).containsExactly("4", "1");
        assertThat(run.out()).contains("sub/plate.stp (not found");
        assertThat(CommandRun.jsonl("--max-bytes", part("plate").length + 100, top)
                        .each("/error/code"))
                .containsExactly("FILE_TOO_LARGE");

        Files.write(folder.resolve("sub/unit.stp"), referringTo("../top.stp"));
        assertThat(CommandRun.jsonl(top).each("/error/code")).containsExactly("CIRCULAR_REFERENCE");
    }

    @Test
    void noReferenceLeadsOutOfTheFolder() throws IOException {
        Path outside = Files.write(folder.resolve("secret.stp"), part("pin"));
        Path job = Files.createDirectory(folder.resolve("job"));
        Files.createSymbolicLink(job.resolve("link.stp"), outside);
        Files.createSymbolicLink(job.resolve("up"), folder);

        for (String reference : List.of(
                "../secret.stp",
                "a/../../secret.stp",
                "link.stp",
                "up/secret.stp",
                outside.toString(),
                outside.toUri().toString())) {
            CommandRun run = CommandRun.jsonl(Files.write(job.resolve("top.stp"), referringTo(reference)));

            assertThat(run.each("/error/code")).as(reference).containsExactly("EXTERNAL_REFERENCES");
        }
    }

    @Test
    void aFaceNumberThatTwoFilesShareNeedsItsBody() throws IOException {
        Files.write(folder.resolve("pin.stp"), part("pin"));
        Files.write(folder.resolve("plate.stp"), part("plate"));
        Path top = Files.write(folder.resolve("top.stp"), assembly("ap214"));
        Path notes = folder.resolve("notes.json");

        Files.writeString(notes, "[{\"kind\": \"roughness\", \"value\": 0.8, \"faces\": [17]}]");
        assertThat(CommandRun.jsonl("--annotations", notes, top)
                        .each("/error/message")
                        .get(0))
                .contains("needs a bodyId");

        Files.writeString(notes, "[{\"kind\": \"roughness\", \"value\": 0.8, \"faces\": [17], \"bodyId\": 16}]");
        assertThat(CommandRun.jsonl("--annotations", notes, top)
                        .results()
                        .get(0)
                        .findValues("requirements"))
                .map(JsonNode::size)
                .containsExactly(0, 1);
    }

    @Test
    void aDashIsStandardInput() throws IOException {
        InputStream original = System.in;
        try {
            System.setIn(new ByteArrayInputStream(read(SHAFT)));
            assertThat(CommandRun.jsonl(MOUNT, "-").each("/bodies/0/name"))
                    .containsExactly("motor-mount", "drive-shaft");

            System.setIn(Files.newInputStream(zip("quote.zip", Map.of("a.stp", read(SHAFT), "b.stp", read(MOUNT)))));
            assertThat(CommandRun.jsonl("--allowance", 1, "-").each("/file")).containsExactly("-/a.stp", "-/b.stp");
        } finally {
            System.setIn(original);
        }
    }

    /** The assembly, with another name for the file of its two pins. */
    private static byte[] referringTo(String pinFile) throws IOException {
        return new String(assembly("ap214"), UTF_8)
                .replace("'pin.stp'", "'" + pinFile + "'")
                .getBytes(UTF_8);
    }

    private static byte[] assembly(String schema) throws IOException {
        return part("top-" + schema);
    }

    private static byte[] part(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(ASSEMBLIES.resolve(name + ".stp.gz")))) {
            return in.readAllBytes();
        }
    }

    private static byte[] read(String file) throws IOException {
        return Files.readAllBytes(Path.of(file));
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private Path zip(String name, Map<String, byte[]> members) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
                out.putNextEntry(new ZipEntry(member.getKey()));
                out.write(member.getValue());
            }
        }
        return folder.resolve(name);
    }
}
