package io.swarf.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLayout;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.Failure;
import io.swarf.schema.PartRelease;
import io.swarf.schema.RevisionComparison;
import io.swarf.schema.stage.BodyWork;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** Holds what the documents say of topics, schemas, settings and codes to the code. */
class DocumentsTest {
    private static final Path DOCS = Path.of("..", "docs");
    private static final Settings DEFAULTS = Settings.of(Map.of());

    @Test
    void asyncApiHasEveryTopicAsTheWorkersCreateIt() throws IOException {
        List<NewTopic> described = new ArrayList<>();
        for (JsonNode channel : asyncApi().get("channels")) {
            JsonNode kafka = channel.at("/bindings/kafka");
            Map<String, String> configuration = new HashMap<>();
            kafka.get("topicConfiguration")
                    .properties()
                    .forEach(entry -> configuration.put(
                            entry.getKey(),
                            (entry.getValue().isArray() ? entry.getValue().get(0) : entry.getValue()).asText()));
            // The broker's default.
            configuration.remove("cleanup.policy", "delete");
            described.add(new NewTopic(
                            channel.get("address").asText(),
                            kafka.get("partitions").asInt(),
                            (short) -1)
                    .configs(configuration));
        }

        assertThat(described).containsExactlyInAnyOrderElementsOf(TopicLayout.topics(DEFAULTS));
    }

    @Test
    void asyncApiGivesEachTopicTheSchemaThatIsWrittenToday() throws IOException {
        Map<String, String> expected = new HashMap<>(Map.of(
                Topics.RELEASES, form(PartRelease.getClassSchema()),
                Topics.ANNOTATIONS, form(AnnotationChange.getClassSchema()),
                Topics.FEATURES, form(BodyFeatures.getClassSchema()),
                Topics.COMPARISONS, form(RevisionComparison.getClassSchema()),
                Topics.FAILURES, form(Failure.getClassSchema())));
        Topics.INTERNAL.forEach(topic -> expected.put(topic, form(BodyWork.getClassSchema())));
        JsonNode document = asyncApi();

        Map<String, String> described = new HashMap<>();
        for (JsonNode channel : document.get("channels")) {
            JsonNode reference = channel.at("/messages/avro/$ref");
            if (reference.isTextual()) {
                String file = document.at(reference.asText().substring(1) + "/payload/schema/$ref")
                        .asText();
                described.put(
                        channel.get("address").asText(),
                        form(new Schema.Parser().parse(DOCS.resolve(file).toFile())));
            }
        }

        assertThat(described).isEqualTo(expected);
        assertThat(document.at("/components/messages/BodyFeatures/headers/properties")
                        .fieldNames())
                .toIterable()
                .contains(RecordHeaders.RELEASE_ID, RecordHeaders.STAGE);
    }

    @Test
    void operationsListsEverySettingWithItsDefault() throws IOException {
        String section = Tools.find("(?s)\n## Settings\n(.*?)\n#", Files.readString(DOCS.resolve("operations.md")))
                .get(0);
        List<String> rows = Tools.find("(?m)^\\| (`swarf\\.[^|]*\\|[^|]*)\\|", section);

        assertThat(Tools.find("`(swarf\\.[a-z0-9.-]+)`", String.join("\n", rows)))
                .hasSameElementsAs(Stream.of(Setting.values()).map(Setting::key).toList());
        for (Setting setting : Setting.values()) {
            DEFAULTS.optional(setting)
                    .ifPresent(value -> assertThat(rows)
                            .as(setting.key())
                            .anyMatch(
                                    row -> row.contains("`" + setting.key() + "`") && row.contains("`" + value + "`")));
        }
    }

    @Test
    void integrationExplainsEveryFailureCode() throws IOException {
        assertThat(Tools.find("`([A-Z_]+)`", Files.readString(DOCS.resolve("integration.md"))))
                .containsAll(Stream.of(FailureCodes.class.getFields())
                        .map(Field::getName)
                        .toList());
    }

    /** Through SnakeYAML, because Jackson does not follow aliases. */
    private static JsonNode asyncApi() throws IOException {
        Object document = new Yaml().load(Files.readString(DOCS.resolve("asyncapi.yaml")));
        return Manifests.YAML.valueToTree(document);
    }

    private static String form(Schema schema) {
        return SchemaNormalization.toParsingForm(schema);
    }
}
