package io.swarf.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Releases;
import io.swarf.messaging.Settings;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.source.ReleaseFiles;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.PartRelease;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds docs/json-schema to the Avro schemas and to what the pipeline accepts. -Dswarf.update=true rewrites it. */
class JsonSchemasTest {
    private static final Path DOCS = Path.of("..", "docs");

    @ParameterizedTest
    @ValueSource(classes = {PartRelease.class, AnnotationChange.class})
    void eachIsUpToDateAndUsedByTheAsyncApiDocument(Class<?> type) throws IOException {
        String derived = JsonSchemas.of(SpecificData.get().getSchema(type)).toPrettyString() + "\n";
        if (Boolean.getBoolean("swarf.update")) {
            Files.writeString(DOCS.resolve(fileOf(type)), derived);
        }

        assertThat(DOCS.resolve(fileOf(type)))
                .as("the schema that mvn test -pl deploy -am -Dswarf.update=true writes")
                .hasContent(derived);
        assertThat(Manifests.documents(DOCS.resolve("asyncapi.yaml"))
                        .get(0)
                        .at("/components/messages/" + type.getSimpleName() + "Json/payload/schema/$ref")
                        .asText())
                .isEqualTo(fileOf(type));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true  | 'content': 'U1RFUA=='
            true  | 'content': null, 'uri': 'a.step', 'planning': {'allowance': null, 'annotations': [{'kind': 'NOTE'}]}
            true  | 'stored': {'key': 'payloads/0.gz', 'size': 5000000000}
            false | 'fileName': 'a.step'
            false | 'content': 'U1RFUA==', 'uri': 'a.step'
            false | 'url': 'a.step'
            false | 'uri': {'string': 'a.step'}
            false | 'uri': 'a.step', 'planning': {'annotations': [{'text': 'no kind'}]}
            false | 'uri': 'a.step', 'planning': {'annotations': [{'kind': 'DATUM', 'faces': [1.5]}]}
            false | 'uri': 'a.step', 'planning': {'annotations': [{'kind': 'DATUM', 'faces': [5000000000]}]}
            """)
    void aValidatorAndThePipelineAgreeOnARelease(boolean valid, String fields) throws IOException {
        String json = ("{'releaseId': 'r', 'partId': 'p', 'revision': '', " + fields + "}").replace('\'', '"');

        assertThat(validates(PartRelease.class, json)).isEqualTo(valid);
        assertThat(accepted(json)).isEqualTo(valid);
    }

    @Test
    void theGuidesChangeIsValidAndOneWithoutAnIdIsNot() throws IOException {
        String change = Tools.find("(?s)(\\{\"changeId\".*?)\nEOF", Files.readString(DOCS.resolve("integration.md")))
                .get(0);

        assertThat(validates(AnnotationChange.class, change)).isTrue();
        assertThat(validates(AnnotationChange.class, change.replace("QA-17", "")))
                .isFalse();
    }

    private static boolean validates(Class<?> type, String json) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(DOCS.resolve(fileOf(type))))
                .validate(json, InputFormat.JSON)
                .isEmpty();
    }

    /** With the default settings a reference is refused unopened, which is no fault of the record. */
    private static boolean accepted(String json) {
        try {
            PartRelease release = AvroCodec.offline().decodeAvroOrJson(json.getBytes(UTF_8), PartRelease.class);
            Releases.requireValidNames(release);
            new ReleaseFiles(Settings.of(Map.of()), () -> null, 100).fetch(release);
            return true;
        } catch (LastingFault fault) {
            return !List.of(FailureCodes.UNDECODABLE, FailureCodes.INVALID_RELEASE)
                    .contains(fault.code());
        }
    }

    private static String fileOf(Class<?> type) {
        return "json-schema/" + type.getSimpleName() + ".json";
    }
}
