package io.swarf.schema.history;

import static org.apache.avro.SchemaCompatibility.checkReaderWriterCompatibility;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.schema.history.SchemaFiles.Kept;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericData;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaHistoryTest {
    private static final SchemaFiles FILES = new SchemaFiles(Path.of(""));
    private static final Map<String, Schema> CURRENT = FILES.current();
    private static final Map<Class<?>, Object> ZEROS =
            Map.of(Integer.class, 0, Long.class, 0L, Double.class, 0.0, Float.class, 0f, Boolean.class, false);

    static List<Kept> kept() {
        return FILES.kept();
    }

    @ParameterizedTest
    @MethodSource("kept")
    void eachVersionReadsTheOther(Kept kept) {
        assertThat(CURRENT).containsKey(kept.schema().getFullName());
        Schema today = CURRENT.get(kept.schema().getFullName());

        assertThat(checkReaderWriterCompatibility(today, kept.schema())
                        .getResult()
                        .getIncompatibilities())
                .as("why today's schema cannot read %s", kept)
                .isEmpty();
        assertThat(checkReaderWriterCompatibility(kept.schema(), today)
                        .getResult()
                        .getIncompatibilities())
                .as("why %s cannot read today's schema", kept)
                .isEmpty();
    }

    /** Avro calls it compatible to drop or rename a field that has a default, but its values would be lost. */
    @ParameterizedTest
    @MethodSource("kept")
    void keptRecordsPassThroughTodaysClassesUnchanged(Kept kept) throws IOException {
        Schema old = kept.schema();
        Schema today = SpecificData.get().getSchema(SpecificData.get().getClass(old));
        byte[] samples = Files.readAllBytes(kept.samples());

        List<Object> upgraded = Samples.read(SpecificData.get(), old, today, samples);
        byte[] rewritten = Samples.write(SpecificData.get(), today, upgraded);

        assertThat(upgraded).hasSize(Samples.COUNT).allMatch(SpecificRecord.class::isInstance);
        assertThat(Samples.read(GenericData.get(), today, old, rewritten))
                .isEqualTo(Samples.read(GenericData.get(), old, old, samples));
    }

    @Test
    void todaysSchemasAreKeptForLaterVersions() {
        List<Long> kept = kept().stream()
                .map(each -> SchemaNormalization.parsingFingerprint64(each.schema()))
                .toList();

        assertThat(FILES.roots().stream()
                        .filter(root -> !kept.contains(SchemaNormalization.parsingFingerprint64(root)))
                        .map(Schema::getName))
                .as("schemas that changed since the last schemas/keep-version VERSION")
                .isEmpty();
    }

    @Test
    void theIndexListsEveryKeptSchema() throws IOException {
        assertThat(Files.readAllLines(FILES.history().resolve("index"))).isEqualTo(KeepVersion.index(FILES));
    }

    @Test
    void theGeneratorKnowsEveryKeptRecord() throws IOException {
        assertThat(Files.readAllLines(FILES.fieldCounts())).isEqualTo(KeepVersion.fieldCounts(FILES));
    }

    /** Constructors and get(int) go by position, which Avro's own compatibility check ignores. */
    @ParameterizedTest
    @MethodSource("kept")
    void laterFieldsStandAtTheEndAndEveryConstructorGivesThemTheirDefaults(Kept kept) throws Exception {
        for (Schema old : SchemaFiles.recordsIn(kept.schema()).toList()) {
            Class<?> type = SpecificData.get().getClass(old);
            List<Schema.Field> fields = SpecificData.get().getSchema(type).getFields();
            int count = old.getFields().size();
            assertThat(fields.subList(0, count).stream().map(Schema.Field::name))
                    .containsExactlyElementsOf(
                            old.getFields().stream().map(Schema.Field::name).toList());

            Constructor<?> released = Arrays.stream(type.getConstructors())
                    .filter(constructor -> constructor.getParameterCount() == count)
                    .findFirst()
                    .orElseThrow();
            Object[] zeros =
                    Arrays.stream(released.getParameterTypes()).map(ZEROS::get).toArray();
            for (Object made :
                    List.of(released.newInstance(zeros), type.getConstructor().newInstance())) {
                for (Schema.Field later : fields.subList(count, fields.size())) {
                    assertThat(((SpecificRecord) made).get(later.pos()))
                            .as("%s.%s", old.getName(), later.name())
                            .isEqualTo(SpecificData.get().getDefaultValue(later));
                }
            }
        }
    }

    @Test
    void everyTypeAndFieldHasADoc() {
        assertThat(CURRENT.values()).isNotEmpty().allSatisfy(schema -> {
            assertThat(schema.getDoc()).as("the doc of %s", schema.getName()).isNotBlank();
            if (schema.getType() == Schema.Type.RECORD) {
                schema.getFields()
                        .forEach(field -> assertThat(field.doc())
                                .as("the doc of %s.%s", schema.getName(), field.name())
                                .isNotBlank());
            }
        });
    }

    @Test
    void everyEnumHasADefaultForSymbolsOfLaterVersions() {
        assertThat(CURRENT.values())
                .filteredOn(schema -> schema.getType() == Schema.Type.ENUM)
                .isNotEmpty()
                .allSatisfy(schema ->
                        assertThat(schema.getEnumDefault()).as(schema.getName()).isNotNull());
    }
}
