package io.swarf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import io.swarf.messaging.Setting;
import io.swarf.schema.json.PlainJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the form of what releases printed. Recognized values may be corrected, so only those that a file states are compared. */
class ReleasedOutputTest {
    private static final String RELEASES = "io.swarf.cli.Released#all";

    /** The fields whose keys are data. */
    private static final Set<String> MAPS = Set.of("dimensions", "parameters");

    /** An option, with the sign that it takes a value, where the help starts to describe it. */
    private static final Pattern OPTION = Pattern.compile("(?m)(?<=^ {2,6})(-\\w, )?--[a-z-]+=?");

    @ParameterizedTest
    @MethodSource(RELEASES)
    void jsonKeepsItsFieldsInTheirOrderAndWithTheirTypes(Released release) throws IOException {
        List<JsonNode> then = Stream.of(release.printed("examples.jsonl"), release.printed("planned.jsonl"))
                .flatMap(String::lines)
                .map(line -> PlainJson.parse(line.getBytes(UTF_8)))
                .toList();
        List<JsonNode> now = new ArrayList<>(CommandRun.jsonl(filesOf(release)).results());
        now.addAll(CommandRun.jsonl("--allowance", 2, "--annotations", Released.ANNOTATIONS, CommandRun.MOUNT)
                .results());

        Form old = new Form(then);
        Form today = new Form(now);
        assertThat(today.fields).containsKeys("$.error", "$.bodies[].features[]", "$.bodies[].requirements[]");
        old.fields.forEach((path, names) ->
                assertThat(today.fields.getOrDefault(path, names)).as(path).startsWith(names.toArray(String[]::new)));
        old.types.forEach((path, types) ->
                assertThat(today.types.getOrDefault(path, types)).as(path).isEqualTo(types));
        assertThat(now)
                .map(ReleasedOutputTest::stated)
                .isEqualTo(then.stream().map(ReleasedOutputTest::stated).toList());
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void csvKeepsItsColumnsInTheirPlaces(Released release) throws IOException {
        List<String> then = release.printed("examples.csv").lines().toList();
        CommandRun run =
                CommandRun.of(Stream.concat(Stream.of("recognize", "--format", "csv"), Stream.of(filesOf(release)))
                        .toArray());
        List<String> now = run.out().lines().toList();

        assertThat(run.status()).isEqualTo(ExitStatus.REJECTED);
        assertThat(now.get(0).split(",")).startsWith(then.get(0).split(","));
        assertThat(now.get(now.size() - 1)).as("the rejected file's row").startsWith(then.get(then.size() - 1));
        String upToTheBodysName =
                String.join(",", List.of(then.get(1).split(",")).subList(0, 7));
        assertThat(now.get(1)).startsWith("../" + upToTheBodysName);
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void everyCommandKeepsItsOptions(Released release) throws IOException {
        for (String command : List.of("recognize", "export", "up", "submit", "failures", "replay", "completion")) {
            assertThat(options(CommandRun.of(command, "--help").out()))
                    .as(command)
                    .isNotEmpty()
                    .containsAll(options(release.printed(command + ".help")));
        }
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void everySettingIsStillKnown(Released release) throws IOException {
        assertThat(release.printed("settings").lines())
                .isNotEmpty()
                .isSubsetOf(Stream.of(Setting.values()).map(Setting::key).toList());
    }

    private static Object[] filesOf(Released release) throws IOException {
        return release.printed("examples.jsonl")
                .lines()
                .map(line -> PlainJson.parse(line.getBytes(UTF_8)).get("file").asText())
                .map(file -> file.startsWith("examples/") ? "../" + file : file)
                .toArray();
    }

    private static List<String> options(String help) {
        return OPTION.matcher(help).results().map(MatchResult::group).toList();
    }

    private static List<Object> stated(JsonNode result) {
        List<Object> values = new ArrayList<>(List.of(result.get("status"), result.at("/error/code")));
        for (JsonNode body : result.get("bodies")) {
            Stream.of("id", "name", "quantity", "material").map(body::get).forEach(values::add);
            values.add(Math.round(body.get("volume").asDouble()));
            body.get("faces").forEach(face -> values.add(face.get("id")));
            body.get("requirements").forEach(requirement -> values.add(requirement.get("annotation")));
        }
        return values;
    }

    /** The field names of each object and the types of each value, by their paths. Null says nothing of a type. */
    private static final class Form {
        final Map<String, List<String>> fields = new TreeMap<>();
        final Map<String, Set<JsonNodeType>> types = new TreeMap<>();

        Form(List<JsonNode> results) {
            results.forEach(result -> add("$", result));
        }

        private void add(String path, JsonNode node) {
            if (node.isNull()) {
                return;
            }
            types.computeIfAbsent(path, unused -> EnumSet.noneOf(JsonNodeType.class))
                    .add(node.getNodeType());
            if (node.isArray() || MAPS.contains(path.substring(path.lastIndexOf('.') + 1))) {
                node.forEach(item -> add(path + "[]", item));
            } else if (node.isObject()) {
                fields.put(
                        path, node.properties().stream().map(Map.Entry::getKey).toList());
                node.properties().forEach(field -> add(path + "." + field.getKey(), field.getValue()));
            }
        }
    }
}
