package io.swarf.cli;

import static io.swarf.cli.CommandRun.MOUNT;
import static io.swarf.cli.CommandRun.SHAFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.json.PlainJson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code recognize --html} writes. How a browser shows it is in OfflinePageIT. */
class HtmlOptionTest {
    @TempDir
    Path folder;

    @Test
    void holdsEachResultInOrderAndPrintsWhatItAlwaysDoes() throws IOException {
        Path page = folder.resolve("parts.html");

        CommandRun run = CommandRun.jsonl("--html", page, MOUNT, "pom.xml", SHAFT);

        assertThat(run).isEqualTo(CommandRun.jsonl(MOUNT, "pom.xml", SHAFT));
        assertThat(documents(page, "result")).hasSize(3).isEqualTo(run.results());
        assertThat(Files.readString(page)).endsWith("</html>\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {MOUNT, SHAFT})
    void itsShapesAgreeWithTheResult(String part) throws IOException {
        Path page = folder.resolve("part.html");
        JsonNode body = CommandRun.jsonl("--html", page, part).results().get(0).at("/bodies/0");
        JsonNode mesh = documents(page, "mesh-" + body.get("id")).get(0);
        JsonNode delta = documents(page, "delta-" + body.get("id")).get(0);
        JsonNode graph = documents(page, "graph-" + body.get("id")).get(0);

        assertThat(volumeOf(mesh)).isCloseTo(body.get("volume").asDouble(), withinPercentage(1));
        assertThat(volumeOf(delta)).isCloseTo(body.get("deltaVolume").asDouble(), withinPercentage(1));
        List<JsonNode> faces = body.get("faces").findValues("id");
        assertThat(mesh.get("faces").findValues("id")).containsExactlyInAnyOrderElementsOf(faces);
        assertThat(mesh.get("faces"))
                .allSatisfy(
                        face -> assertThat(face.get("triangleCount").asInt()).isPositive());
        assertThat(mesh.get("edges"))
                .allSatisfy(edge -> assertThat(edge.get("faces")).hasSize(2).isSubsetOf(faces));
        assertThat(graph.get("nodes").findValues("faces").stream().flatMap(JsonNode::valueStream))
                .containsExactlyInAnyOrderElementsOf(faces);
    }

    @Test
    void neverOverwritesAPart() throws IOException {
        Path named = Files.copy(Path.of(MOUNT), folder.resolve("a.step"));
        Path unnamed = Files.copy(Path.of(MOUNT), folder.resolve("b"));
        Path given = Files.writeString(folder.resolve("c"), "damaged");

        for (Path victim : List.of(named, unnamed, given)) {
            CommandRun run = CommandRun.of("recognize", "--html", victim, given);

            assertThat(run.status()).isEqualTo(ExitStatus.USAGE);
            assertThat(run.err()).contains("would overwrite the part");
            assertThat(Files.readString(victim)).doesNotContain("<html");
        }
    }

    @Test
    void failsBeforeAnyWorkWhereThePageCannotBeWritten() {
        CommandRun run = CommandRun.of("recognize", "--html", folder.resolve("no/such.html"), MOUNT);

        assertThat(run.status()).isEqualTo(ExitStatus.FAILED);
        assertThat(run.err()).contains("cannot write the page", "such.html");
        assertThat(run.out()).isEmpty();
    }

    private static List<JsonNode> documents(Path page, String name) throws IOException {
        List<JsonNode> documents = new ArrayList<>();
        Matcher found = Pattern.compile("data-name=\"" + name + "\">([^<]+)<").matcher(Files.readString(page));
        while (found.find()) {
            byte[] packed = Base64.getDecoder().decode(found.group(1));
            try (InputStream json = new GZIPInputStream(new ByteArrayInputStream(packed))) {
                documents.add(PlainJson.parse(json.readAllBytes()));
            }
        }
        return documents;
    }

    private static double volumeOf(JsonNode mesh) {
        double volume = 0;
        for (int i = 0; i < mesh.get("triangles").size(); i += 3) {
            volume += corner(mesh, i).dot(corner(mesh, i + 1).cross(corner(mesh, i + 2))) / 6;
        }
        return volume;
    }

    private static Vec3 corner(JsonNode mesh, int index) {
        int at = 3 * mesh.get("triangles").get(index).asInt();
        JsonNode positions = mesh.get("positions");
        return new Vec3(
                positions.get(at).asDouble(),
                positions.get(at + 1).asDouble(),
                positions.get(at + 2).asDouble());
    }
}
