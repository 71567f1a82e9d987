package io.swarf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.kernel.cut.CutAvro;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.FeatureCut;
import io.swarf.schema.json.PlainJson;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    private static final String PARTS = "../library/src/test/resources/parts/";
    private static final String TWO_PLATES = PARTS + "two-plates.step";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "../examples/motor-mount.step,--allowance=0",
        "../examples/drive-shaft.step,--allowance=0",
        "../examples/drive-shaft.step,--stock=block:140x32x40",
        "../examples/bearing-flange.step,--allowance=0.5",
        PARTS + "planning/chamfered-bar.step.gz,--allowance=0",
        PARTS + "planning/d-shaft.step.gz,--allowance=0",
        PARTS + "planning/blind-cross-hole.step.gz,--allowance=0",
        PARTS + "planning/nut.step.gz,--allowance=0"
    })
    void theDeltaMeshIsClosedAndHoldsTheDeltaVolume(String part, String option) throws IOException {
        double delta = Double.parseDouble(
                CommandRun.jsonl(option, part).each("/bodies/0/deltaVolume").get(0));
        List<Vec3> corners = stl(export("delta.stl", option, part));

        assertThat(openEdges(corners)).isZero();
        assertThat(volume(corners)).isCloseTo(delta, withinPercentage(0.5));
    }

    /** Left in, the faces on the stock would add thousands of square millimetres and no volume. */
    @Test
    void facesOnTheStockAreCutOutOfItsSides() throws IOException {
        List<Vec3> corners = stl(export("delta.stl", PARTS + "planning/d-shaft.step.gz"));
        double area = 0;
        for (int i = 0; i < corners.size(); i += 3) {
            area += corners.get(i + 1)
                            .minus(corners.get(i))
                            .cross(corners.get(i + 2).minus(corners.get(i)))
                            .length()
                    / 2;
        }
        double turn = 2 * Math.acos(0.7);

        assertThat(area)
                .isCloseTo(50 * (10 * turn + 2 * Math.sqrt(51)) + 100 * (turn - Math.sin(turn)), withinPercentage(0.5));
    }

    @Test
    void theCutsHaveANodeForEachFeatureAndHoldTheirVolume() throws IOException {
        JsonNode body = CommandRun.jsonl(CommandRun.MOUNT).results().get(0).at("/bodies/0");
        JsonNode gltf = PlainJson.parse(Files.readAllBytes(export("cuts.gltf", "--shape", "cuts", CommandRun.MOUNT)));
        List<Vec3> corners = stl(export("cuts.stl", "--shape", "cuts", CommandRun.MOUNT));
        List<String> names = new ArrayList<>();
        double volume = 0;
        for (JsonNode feature : body.at("/features")) {
            if (!feature.at("/cuts").isEmpty()) {
                names.add(feature.at("/id").asText() + " " + feature.at("/type").asText());
            }
            for (JsonNode cut : feature.at("/cuts")) {
                volume +=
                        CutAvro.fromAvro(PlainJson.read(cut, FeatureCut.class)).volume();
            }
        }

        assertThat(gltf.at("/nodes").findValuesAsText("name"))
                .hasSizeGreaterThan(9)
                .endsWith(names.get(0), names.subList(1, names.size()).toArray(new String[0]));
        assertThat(volume(corners)).isCloseTo(volume, withinPercentage(0.5));
    }

    @Test
    void thePartHasANodeAndAColourForEachFeature() throws IOException {
        JsonNode body = CommandRun.jsonl(CommandRun.MOUNT).results().get(0).at("/bodies/0");
        JsonNode gltf = PlainJson.parse(Files.readAllBytes(export("part.gltf", "--shape", "part", CommandRun.MOUNT)));
        String uri = gltf.at("/buffers/0/uri").asText();
        List<Vec3> corners = triangles(gltf, Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1)));

        assertThat(gltf.at("/meshes")).hasSize(body.at("/features").size() + 1);
        assertThat(gltf.at("/nodes/1/name").asText())
                .isEqualTo("F1 " + body.at("/features/0/type").asText());
        assertThat(gltf.at("/materials/0/pbrMetallicRoughness"))
                .isNotEqualTo(gltf.at("/materials/1/pbrMetallicRoughness"));
        assertThat(openEdges(corners)).isZero();
        assertThat(volume(corners)).isCloseTo(body.at("/volume").asDouble(), withinPercentage(0.5));
    }

    @Test
    void glbHoldsTheSameTrianglesAsStl() throws IOException {
        byte[] glb = Files.readAllBytes(export("delta.glb", CommandRun.SHAFT));
        ByteBuffer header = ByteBuffer.wrap(glb).order(ByteOrder.LITTLE_ENDIAN);
        int jsonEnd = 20 + header.getInt(12);

        assertThat(header.getInt(8)).isEqualTo(glb.length);
        assertThat(jsonEnd % 4).isZero();
        assertThat(triangles(
                        PlainJson.parse(Arrays.copyOfRange(glb, 20, jsonEnd)),
                        Arrays.copyOfRange(glb, jsonEnd + 8, glb.length)))
                .isEqualTo(stl(export("delta.stl", CommandRun.SHAFT)));
    }

    @Test
    void eachBodyGetsItsOwnFile() {
        JsonNode bodies = CommandRun.jsonl(TWO_PLATES).results().get(0).at("/bodies");
        CommandRun run = CommandRun.of("export", "--shape", "part", "-o", folder, TWO_PLATES);

        assertThat(run.out().lines().map(Path::of))
                .allMatch(Files::exists)
                .containsExactly(
                        folder.resolve("two-plates-part-" + bodies.at("/0/id") + ".stl"),
                        folder.resolve("two-plates-part-" + bodies.at("/1/id") + ".stl"));
        assertThat(export("one.stl", "--body", bodies.at("/1/id").asText(), TWO_PLATES))
                .exists();
    }

    @ParameterizedTest
    @CsvSource({
        "--body=1,x.stl,2,give --body with one of",
        "--allowance=0,x.obj,2,give --format",
        "--allowance=-1,x.stl,2,0 or more",
        "--stock=bar:1x1,x.stl,1,STOCK_TOO_SMALL",
        "--allowance=0,missing/x.stl,3,no such folder"
    })
    void aFailureNamesItsCauseAndWritesNothing(String option, String output, int status, String cause) {
        CommandRun run = CommandRun.of("export", option, "-o", folder.resolve(output), CommandRun.MOUNT);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theStepFileIsNotOverwritten() throws IOException {
        Path part = Files.copy(Path.of(CommandRun.MOUNT), folder.resolve("part.step"));

        assertThat(CommandRun.of("export", "--format", "stl", "-o", part, part).status())
                .isEqualTo(ExitStatus.USAGE);
        assertThat(part).hasSameBinaryContentAs(Path.of(CommandRun.MOUNT));
    }

    private Path export(String name, String... args) {
        CommandRun run = CommandRun.of(Stream.concat(Stream.of("export", "-o", folder.resolve(name)), Stream.of(args))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve(name);
    }

    private static List<Vec3> stl(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(bytes.capacity()).isEqualTo(84 + 50 * bytes.getInt(80));
        return IntStream.range(0, 3 * bytes.getInt(80))
                .mapToObj(i -> point(bytes, 96 + 50 * (i / 3) + 12 * (i % 3)))
                .toList();
    }

    private static List<Vec3> triangles(JsonNode gltf, byte[] data) {
        ByteBuffer bytes = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        List<Vec3> corners = new ArrayList<>();
        for (JsonNode mesh : gltf.at("/meshes")) {
            JsonNode indices = gltf.at("/accessors/" + mesh.at("/primitives/0/indices"));
            int points = offset(gltf, gltf.at("/accessors/" + mesh.at("/primitives/0/attributes/POSITION")));
            int first = offset(gltf, indices);
            for (int i = 0; i < indices.at("/count").asInt(); i++) {
                corners.add(point(bytes, points + 12 * bytes.getInt(first + 4 * i)));
            }
        }
        return corners;
    }

    private static int offset(JsonNode gltf, JsonNode accessor) {
        return gltf.at("/bufferViews/" + accessor.at("/bufferView") + "/byteOffset")
                .asInt();
    }

    private static Vec3 point(ByteBuffer bytes, int at) {
        return new Vec3(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8));
    }

    /** The sides of triangles that are not matched by exactly one that runs the other way. */
    private static long openEdges(List<Vec3> corners) {
        Map<List<Vec3>, Integer> uses = new HashMap<>();
        for (int i = 0; i < corners.size(); i++) {
            Vec3 next = corners.get(i % 3 == 2 ? i - 2 : i + 1);
            uses.merge(List.of(corners.get(i), next), 1, Integer::sum);
        }
        return uses.entrySet().stream()
                .filter(side -> side.getValue() != 1
                        || !uses.containsKey(
                                List.of(side.getKey().get(1), side.getKey().get(0))))
                .count();
    }

    private static double volume(List<Vec3> corners) {
        double sum = 0;
        for (int i = 0; i < corners.size(); i += 3) {
            sum += corners.get(i).dot(corners.get(i + 1).cross(corners.get(i + 2)));
        }
        return sum / 6;
    }
}
