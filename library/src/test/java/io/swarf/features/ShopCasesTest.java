package io.swarf.features;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swarf.Swarf;
import io.swarf.schema.format.RecordJson;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds small everyday parts to what a machinist would say of them. Each line of {@code parts/shop/cases.jsonl} gives a
 * file, its situation, the features to expect, and whatever else {@link #check} knows. The script beside a file makes it.
 */
class ShopCasesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<Named<JsonNode>> cases() throws IOException {
        List<Named<JsonNode>> cases = new ArrayList<>();
        try (InputStream lines = open("cases.jsonl")) {
            for (String line : new String(lines.readAllBytes(), UTF_8).lines().toList()) {
                JsonNode wanted = JSON.readTree(line);
                cases.add(Named.of(wanted.get("file").asText(), wanted));
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aPartIsReadAsAMachinistWould(JsonNode wanted) throws IOException {
        String file = wanted.get("file").asText();
        JsonNode result;
        try (InputStream step = new GZIPInputStream(open(file + ".gz"))) {
            result = JSON.readTree(RecordJson.line(Swarf.create().recognize(file, step.readAllBytes())));
        }
        assertThat(result.at("/error/code").asText())
                .isEqualTo(wanted.path("error").asText());
        List<JsonNode> features = new ArrayList<>();
        result.path("bodies").forEach(body -> body.get("features").forEach(features::add));
        for (JsonNode feature : wanted.get("expect")) {
            assertThat(matching(features, feature))
                    .as(
                            "%s in %s",
                            feature,
                            features.stream().map(ShopCasesTest::summary).toList())
                    .hasSize(feature.get("count").asInt());
        }
        JsonNode first = wanted.get("expect").isEmpty()
                ? JSON.missingNode()
                : matching(features, wanted.get("expect").get(0)).get(0);
        for (Map.Entry<String, JsonNode> term : wanted.properties()) {
            check(term.getKey(), term.getValue(), result, features, first);
        }
    }

    private static void check(String term, JsonNode wanted, JsonNode result, List<JsonNode> features, JsonNode first) {
        JsonNode body = result.at("/bodies/0");
        switch (term) {
            case "file", "situation", "expect", "error" -> {}
            case "forbid" ->
                assertThat(features)
                        .extracting(feature -> feature.get("type"))
                        .noneMatch(type -> list(wanted).contains(type));
            case "bodies" -> assertThat(result.get("bodies")).hasSize(wanted.asInt());
            case "volume" -> assertClose(body.get("volume"), wanted);
            case "stock" -> assertClose(body.at("/stock/size"), wanted);
            case "process" -> assertThat(list(wanted)).contains(body.get("process"));
            case "blank" -> assertThat(body.at("/blank/form").asText()).isEqualTo(wanted.asText());
            case "setups", "unreachable" ->
                assertThat(body.get(term)).as(term).hasSizeLessThanOrEqualTo(wanted.asInt());
            case "steps" ->
                assertThat(values(body.get("route"), "machine"))
                        .filteredOn(List.of("LATHE", "MILL")::contains)
                        .hasSizeBetween(1, wanted.asInt());
            case "unexplained" ->
                assertThat(values(body.get("faces"), "role"))
                        .filteredOn("UNEXPLAINED"::equals)
                        .hasSizeLessThanOrEqualTo(wanted.asInt());
            case "finding" -> assertThat(values(body.get("findings"), "code")).contains(wanted.asText());
            case "largestToolAtMost" ->
                assertThat(first.get("largestTool").asDouble()).isBetween(1e-3, wanted.asDouble());
            case "firstApproach" -> assertClose(first.at("/approaches/0/direction"), wanted);
            default -> throw new IllegalArgumentException("No check is named " + term);
        }
    }

    private static List<JsonNode> matching(List<JsonNode> features, JsonNode wanted) {
        return features.stream()
                .filter(feature -> list(wanted.get("type")).contains(feature.get("type")))
                .filter(feature -> wanted.get("dimensions").properties().stream()
                        .allMatch(size -> isClose(feature.get("dimensions").path(size.getKey()), size.getValue())))
                .toList();
    }

    /** The wanted sizes are written to two decimals. */
    private static boolean isClose(JsonNode found, JsonNode wanted) {
        return found.isNumber() && Math.abs(found.asDouble() - wanted.asDouble()) <= 0.01;
    }

    private static void assertClose(JsonNode found, JsonNode wanted) {
        assertThat(list(found)).hasSameSizeAs(list(wanted));
        for (int i = 0; i < list(wanted).size(); i++) {
            double value = list(wanted).get(i).asDouble();
            assertThat(list(found).get(i).asDouble()).isCloseTo(value, within(Math.max(1e-3, 1e-5 * value)));
        }
    }

    private static List<JsonNode> list(JsonNode oneOrMany) {
        return oneOrMany.isArray()
                ? StreamSupport.stream(oneOrMany.spliterator(), false).toList()
                : List.of(oneOrMany);
    }

    private static List<String> values(JsonNode records, String field) {
        return list(records).stream().map(each -> each.get(field).asText()).toList();
    }

    private static String summary(JsonNode feature) {
        return feature.get("type").asText() + " " + feature.get("dimensions");
    }

    private static InputStream open(String file) {
        return ShopCasesTest.class.getResourceAsStream("/parts/shop/" + file);
    }
}
