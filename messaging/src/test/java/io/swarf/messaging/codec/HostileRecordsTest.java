package io.swarf.messaging.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.Failure;
import io.swarf.schema.PartRelease;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.format.RecordJson;
import io.swarf.schema.stage.AagRecord;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.Brep;
import io.swarf.schema.stage.CandidateList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is on a public topic, decoding gives a record or a refusal, in memory that the record's size bounds. */
class HostileRecordsTest {
    private static final com.sun.management.ThreadMXBean THREADS =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Far above what any of these small records needs, and far below what their false lengths ask for. */
    private static final long MOST_ALLOCATED = 8 << 20;

    private static final long[] LENGTHS = {
        -1, -2, 1 << 24, -(1 << 24), 2_000_000_000, -2_000_000_000, Long.MAX_VALUE, Long.MIN_VALUE
    };

    private final AvroCodec codec = AvroCodec.offline();

    static List<Class<? extends SpecificRecord>> publicRecords() {
        return List.of(PartRelease.class, AnnotationChange.class, BodyFeatures.class, Failure.class, BodyWork.class);
    }

    @Test
    void aNegativeBlockCountIsNotBelieved() throws IOException {
        byte[] record = withAnnotations(encoder -> {
            encoder.writeLong(-2_000_000_000);
            encoder.writeLong(0);
        });

        assertThat(outcomeOf(record, PartRelease.class)).contains("claims more items");
    }

    @Test
    void aBlockThatStatesItsSizeIsReadAsTheSpecificationAllows() throws IOException {
        Annotation note =
                Annotation.newBuilder().setKind("NOTE").setText("deburr").build();
        byte[] single = codec.encode(note);
        byte[] record = withAnnotations(encoder -> {
            encoder.writeLong(-1);
            encoder.writeBytes(single, 10, single.length - 10);
        });

        assertThat(codec.decodeAvroOrJson(record, PartRelease.class)
                        .getPlanning()
                        .getAnnotations())
                .containsExactly(note);
    }

    @ParameterizedTest
    @MethodSource("publicRecords")
    void survivesMutationsOfAvro(Class<? extends SpecificRecord> type) throws IOException {
        Random random = new Random(type.getName().hashCode());
        Set<Boolean> decoded = new HashSet<>();
        for (int sample = 0; sample < 10; sample++) {
            byte[] sound =
                    codec.encode((SpecificRecord) filled(SpecificData.get().getSchema(type), random));
            assertThat(outcomeOf(sound, type)).isEmpty();
            for (int round = 0; round < 300; round++) {
                decoded.add(outcomeOf(mutated(sound, random), type).isEmpty());
            }
        }

        assertThat(decoded).containsOnly(true, false);
    }

    @ParameterizedTest
    @ValueSource(classes = {PartRelease.class, AnnotationChange.class})
    void survivesMutationsOfJson(Class<? extends SpecificRecord> type) throws IOException {
        Random random = new Random(1);
        byte[] sound =
                RecordJson.line((SpecificRecord) filled(SpecificData.get().getSchema(type), random));
        assertThat(outcomeOf(sound, type)).isEmpty();
        for (int round = 0; round < 2_000; round++) {
            outcomeOf(mutated(sound, random), type);
        }
        byte[] swarm = ("[" + "{},".repeat(2_000_000) + "{}]").getBytes(UTF_8);

        assertThat(outcomeOf(swarm, type)).contains("more than 1048576 values");
        assertThat(outcomeOf("[".repeat(100_000).getBytes(UTF_8), type)).contains("nesting");
    }

    @Test
    void aSchemaThatNeverEndsIsRefused() {
        String recursive = "{'type': 'record', 'name': 'R', 'fields': [{'name': 'r', 'type': 'R'}]}";
        String doubling = "{'type': 'record', 'name': 'R0', 'fields': []}";
        for (int level = 1; level < 40; level++) {
            doubling = "{'type': 'record', 'name': 'R" + level + "', 'fields': [{'name': 'a', 'type': " + doubling
                    + "}, {'name': 'b', 'type': 'R" + (level - 1) + "'}]}";
        }

        for (String text : List.of(recursive, doubling, "{}", "\"Unknown\"", "")) {
            assertThatThrownBy(() -> ForeignSchemas.parse(List.of(text.replace('\'', '"'))))
                    .isInstanceOf(IllegalArgumentException.class);
        }
        for (Class<?> type :
                List.of(BodyFeatures.class, BodyWork.class, Brep.class, AagRecord.class, CandidateList.class)) {
            Schema own = SpecificData.get().getSchema(type);
            assertThat(ForeignSchemas.parse(List.of(own.toString()))).isEqualTo(own);
        }
    }

    @Test
    void aRecordNestedWithoutEndIsRefused() {
        Schema nesting = ForeignSchemas.parse(List.of("""
                {"type": "record", "name": "io.swarf.schema.PartRelease", "fields": [
                  {"name": "extra", "type": {"type": "record", "name": "Link", "fields": [{"name": "next", "type": ["null", "Link"]}]}},
                  {"name": "releaseId", "type": "string"}, {"name": "partId", "type": "string"},
                  {"name": "revision", "type": "string"}]}"""));
        byte[] record = new byte[900_000];
        Arrays.fill(record, (byte) 2);
        ByteBuffer.wrap(record)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) 0x01C3)
                .putLong(SchemaNormalization.parsingFingerprint64(nesting));

        assertThatThrownBy(() -> new AvroCodec(new WriterSchemas(() -> List.of(nesting)))
                        .decodeAvroOrJson(record, PartRelease.class))
                .isInstanceOf(LastingFault.class)
                .hasMessageContaining("damaged");
    }

    /** The refusal's message, or nothing for a record. */
    private String outcomeOf(byte[] bytes, Class<? extends SpecificRecord> type) {
        // Reading the schemas allocates too, once.
        assertThatThrownBy(() -> codec.decode(HexFormat.of().parseHex("c3010000000000000000"), type));
        long before = THREADS.getCurrentThreadAllocatedBytes();
        String refusal = "";
        try {
            codec.decodeAvroOrJson(bytes, type);
        } catch (LastingFault fault) {
            assertThat(fault.code()).isEqualTo(FailureCodes.UNDECODABLE);
            refusal = fault.getMessage();
        }
        assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_ALLOCATED);
        return refusal;
    }

    private interface Writing {
        void to(BinaryEncoder encoder) throws IOException;
    }

    /** A release whose list of annotations starts with the given block. */
    private byte[] withAnnotations(Writing block) throws IOException {
        PartRelease release = PartRelease.newBuilder()
                .setReleaseId("r")
                .setPartId("p")
                .setRevision("A")
                .build();
        release.setPlanning(new PlanningInput(0.0, null, null, List.of()));
        byte[] empty = codec.encode(release);
        release.getPlanning()
                .setAnnotations(List.of(Annotation.newBuilder().setKind("NOTE").build()));
        int list = Arrays.mismatch(empty, codec.encode(release));
        return spliced(empty, list, 0, block);
    }

    private static byte[] mutated(byte[] sound, Random random) throws IOException {
        int at = random.nextInt(10, sound.length);
        long length = LENGTHS[random.nextInt(LENGTHS.length)];
        return switch (random.nextInt(5)) {
            case 0 -> Arrays.copyOf(sound, at);
            case 1 -> spliced(sound, at, 1, encoder -> encoder.writeFixed(new byte[] {(byte) random.nextInt()}));
            case 2 -> spliced(sound, at, 1, encoder -> encoder.writeLong(length));
            case 3 ->
                spliced(sound, at, 0, encoder -> {
                    encoder.writeLong(length);
                    encoder.writeLong(random.nextInt(3) - 1L);
                });
            default ->
                spliced(sound, 0, random.nextInt(10), encoder -> encoder.writeFixed(new byte[random.nextInt(3)]));
        };
    }

    private static byte[] spliced(byte[] bytes, int at, int removed, Writing inserted) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        inserted.to(EncoderFactory.get().directBinaryEncoder(out, null));
        out.write(bytes, at + removed, bytes.length - at - removed);
        return out.toByteArray();
    }

    /** A value with every optional part present, so that mutations reach every kind of field. */
    private static Object filled(Schema schema, Random random) {
        return switch (schema.getType()) {
            case RECORD -> {
                IndexedRecord record = (IndexedRecord) SpecificData.get().newRecord(null, schema);
                schema.getFields().forEach(field -> record.put(field.pos(), filled(field.schema(), random)));
                yield record;
            }
            case UNION -> filled(schema.getTypes().get(1), random);
            case ARRAY ->
                Stream.generate(() -> filled(schema.getElementType(), random))
                        .limit(random.nextInt(3))
                        .toList();
            case MAP -> Map.of("key", filled(schema.getValueType(), random));
            case ENUM -> SpecificData.get().createEnum(schema.getEnumSymbols().get(0), schema);
            case STRING -> "x".repeat(random.nextInt(3));
            case BYTES -> ByteBuffer.allocate(2);
            case INT -> Integer.valueOf(random.nextInt(99));
            case LONG -> Long.valueOf(random.nextInt(99));
            case DOUBLE -> Double.valueOf(random.nextInt(99));
            case BOOLEAN -> Boolean.valueOf(random.nextBoolean());
            default -> null;
        };
    }
}
