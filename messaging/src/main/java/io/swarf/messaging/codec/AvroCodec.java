package io.swarf.messaging.codec;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.schema.PartRelease;
import io.swarf.schema.json.PlainJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads Avro in two framings: the single-object encoding (the bytes C3 01, the schema's fingerprint, the
 * record) and a schema registry's (a zero byte, the schema's id in four bytes, the record). Whatever the bytes, reading
 * gives a record, a {@link LastingFault} or, while a schema cannot be fetched, a {@link PassingFault}. Thread-safe.
 */
public final class AvroCodec {
    private static final byte[] MARKER = {(byte) 0xC3, 0x01};
    private static final int HEADER_BYTES = MARKER.length + Long.BYTES;
    private static final int FRAME_BYTES = 1 + Integer.BYTES;

    /**
     * The list items, or JSON values, in a sender's record. No record that fits a broker's default limit uncompressed
     * has more, and it keeps one that was compressed from filling the heap.
     */
    private static final int MOST_SENT_ITEMS = 1 << 20;

    private record ReadingKey(Class<?> type, long fingerprintOrId, boolean framed) {}

    private record Writing(long fingerprint, DatumWriter<Object> writer) {}

    private final SpecificData model = new SpecificData(PartRelease.class.getClassLoader());
    private final Map<ReadingKey, DatumReader<Object>> readers = new ConcurrentHashMap<>();
    private final Map<Class<?>, Writing> writings = new ConcurrentHashMap<>();
    private final Map<String, Integer> outcomeIds = new ConcurrentHashMap<>();
    private final WriterSchemas schemas;

    public AvroCodec(WriterSchemas schemas) {
        this.schemas = schemas;
    }

    /** A codec that knows the released schemas and asks no catalog. */
    public static AvroCodec offline() {
        return new AvroCodec(new WriterSchemas(List::of));
    }

    /** Writes the single-object encoding. */
    public byte[] encode(SpecificRecord record) {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        return write(header.put(MARKER).putLong(writingOf(record).fingerprint()), record);
    }

    /** Writes a result or a failure for its public topic: in the registry's framing once it has an id there. */
    public byte[] encodeOutcome(SpecificRecord record) {
        Integer id = outcomeIds.get(record.getSchema().getFullName());
        return id == null
                ? encode(record)
                : write(ByteBuffer.allocate(FRAME_BYTES).put((byte) 0).putInt(id), record);
    }

    public void frameOutcomes(Schema schema, int id) {
        outcomeIds.put(schema.getFullName(), id);
    }

    /** Reads a sender's record: Avro or plain JSON, each with or without a registry's framing. */
    public <T extends SpecificRecord> T decodeAvroOrJson(byte @Nullable [] bytes, Class<T> type) {
        if (bytes == null || isAvro(bytes)) {
            return readSingleObject(bytes, type, MOST_SENT_ITEMS);
        }
        if (!isFramed(bytes) || isWideJson(bytes)) {
            return readJson(bytes, type);
        }
        int id = idOf(bytes);
        Schema writer;
        try {
            writer = schemas.inRegistry(id).avro();
        } catch (IllegalArgumentException e) {
            throw undecodable(type, "it names the schema id " + id + ", but " + e.getMessage(), e);
        }
        return writer == null
                ? readJson(Arrays.copyOfRange(bytes, FRAME_BYTES, bytes.length), type)
                : read(new ReadingKey(type, id, true), () -> writer, bytes, type, MOST_SENT_ITEMS);
    }

    /** Reads what a worker should have written: a record of a topic, a payload or the join's state. */
    public <T extends SpecificRecord> T decode(byte @Nullable [] bytes, Class<T> type) {
        if (bytes == null || !isFramed(bytes)) {
            return readSingleObject(bytes, type, Integer.MAX_VALUE);
        }
        int id = idOf(bytes);
        Supplier<Schema> writer = () -> schemas.ofOutcome(id)
                .orElseThrow(() -> undecodable(type, "no worker has announced the schema id " + id, null));
        return read(new ReadingKey(type, id, true), writer, bytes, type, Integer.MAX_VALUE);
    }

    /** Whether the bytes are single-object Avro of some version of a schema, for topics that carry several. */
    public boolean holds(byte @Nullable [] bytes, Class<? extends SpecificRecord> type) {
        if (bytes == null || !isAvro(bytes)) {
            return false;
        }
        long fingerprint = fingerprintOf(bytes);
        return readers.containsKey(new ReadingKey(type, fingerprint, false))
                || writerOf(type, fingerprint)
                        .filter(writer -> writer.getFullName().equals(type.getName()))
                        .isPresent();
    }

    public static boolean isAvro(byte[] bytes) {
        return bytes.length >= HEADER_BYTES && bytes[0] == MARKER[0] && bytes[1] == MARKER[1];
    }

    public static byte[] bytesOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return bytes;
    }

    private <T extends SpecificRecord> T readSingleObject(byte @Nullable [] bytes, Class<T> type, int mostItems) {
        if (bytes == null || !isAvro(bytes)) {
            throw undecodable(type, bytes == null ? "it has no value" : "it is not single-object Avro", null);
        }
        long fingerprint = fingerprintOf(bytes);
        Supplier<Schema> writer = () -> writerOf(type, fingerprint)
                .orElseThrow(() -> undecodable(
                        type, "no known schema has the fingerprint " + WriterSchemas.hex(fingerprint), null));
        return read(new ReadingKey(type, fingerprint, false), writer, bytes, type, mostItems);
    }

    private <T> T read(ReadingKey key, Supplier<Schema> writer, byte[] bytes, Class<T> type, int mostItems) {
        DatumReader<Object> reader = readers.get(key);
        if (reader == null) {
            reader = readerOf(writer.get(), type);
            readers.put(key, reader);
        }
        try {
            BoundedDecoder in = new BoundedDecoder(bytes, key.framed() ? FRAME_BYTES : HEADER_BYTES, mostItems);
            T record = type.cast(reader.read(null, in));
            if (!in.isEnd()) {
                throw new IOException("bytes are left over");
            }
            return record;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw undecodable(type, "its Avro data is damaged (" + e + ")", e);
        }
    }

    private DatumReader<Object> readerOf(Schema writer, Class<?> type) {
        if (!writer.getFullName().equals(type.getName())) {
            throw undecodable(type, "it is a " + writer.getFullName(), null);
        }
        return new SpecificDatumReader<>(writer, model.getSchema(type), model);
    }

    private Optional<Schema> writerOf(Class<?> type, long fingerprint) {
        Schema current = model.getSchema(type);
        return writingOf(type, current).fingerprint() == fingerprint ? Optional.of(current) : schemas.find(fingerprint);
    }

    private static <T extends SpecificRecord> T readJson(byte[] bytes, Class<T> type) {
        try {
            return PlainJson.read(parseJson(bytes), type);
        } catch (IllegalArgumentException e) {
            throw undecodable(type, "it is not Avro, and as JSON: " + e.getMessage(), e);
        }
    }

    /**
     * Parses a sender's JSON.
     *
     * @throws IllegalArgumentException when it is none, or has too many values
     */
    public static JsonNode parseJson(byte[] bytes) {
        int values = 0;
        for (byte character : bytes) {
            values += character == ',' || character == '[' || character == '{' ? 1 : 0;
        }
        if (values > MOST_SENT_ITEMS) {
            throw new IllegalArgumentException("it has more than " + MOST_SENT_ITEMS + " values");
        }
        return PlainJson.parse(bytes);
    }

    /** JSON in big-endian UTF-16 or UTF-32 starts with a zero byte too. */
    private static boolean isWideJson(byte[] bytes) {
        try {
            return parseJson(bytes).isObject();
        } catch (IllegalArgumentException notJson) {
            return false;
        }
    }

    private static boolean isFramed(byte[] bytes) {
        return bytes.length >= FRAME_BYTES && bytes[0] == 0;
    }

    private static int idOf(byte[] framed) {
        return ByteBuffer.wrap(framed).getInt(1);
    }

    private static long fingerprintOf(byte[] singleObject) {
        return ByteBuffer.wrap(singleObject).order(ByteOrder.LITTLE_ENDIAN).getLong(MARKER.length);
    }

    private byte[] write(ByteBuffer header, SpecificRecord record) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(bytesOf(header.flip()));
        try {
            BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
            writingOf(record).writer().write(record, encoder);
            encoder.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private Writing writingOf(SpecificRecord record) {
        return writingOf(record.getClass(), record.getSchema());
    }

    private Writing writingOf(Class<?> type, Schema schema) {
        return writings.computeIfAbsent(
                type,
                unused -> new Writing(
                        SchemaNormalization.parsingFingerprint64(schema), new SpecificDatumWriter<>(schema, model)));
    }

    private static LastingFault undecodable(Class<?> type, String why, @Nullable Throwable cause) {
        return new LastingFault(
                FailureCodes.UNDECODABLE, "The record is no " + type.getSimpleName() + ": " + why, cause);
    }
}
