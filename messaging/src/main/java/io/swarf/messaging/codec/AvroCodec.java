package io.swarf.messaging.codec;

import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.schema.PartRelease;
import io.swarf.schema.json.PlainJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Writes and reads Avro's single-object encoding: the bytes C3 01, the schema's fingerprint, the record. Thread-safe. */
public final class AvroCodec {
    private static final byte[] MARKER = {(byte) 0xC3, 0x01};
    private static final int HEADER_BYTES = MARKER.length + Long.BYTES;

    private record Reading(Schema writer, DatumReader<Object> reader) {}

    private record ReadingKey(Class<?> type, long fingerprint) {}

    private record Writing(long fingerprint, DatumWriter<Object> writer) {}

    private final SpecificData model = new SpecificData(PartRelease.class.getClassLoader());
    private final Map<ReadingKey, Reading> readings = new ConcurrentHashMap<>();
    private final Map<Class<?>, Writing> writings = new ConcurrentHashMap<>();
    private final WriterSchemas schemas;

    public AvroCodec(WriterSchemas schemas) {
        this.schemas = schemas;
    }

    /** A codec that knows the released schemas and asks no catalog. */
    public static AvroCodec offline() {
        return new AvroCodec(new WriterSchemas(List::of));
    }

    public byte[] encode(SpecificRecord record) {
        Writing writing = writings.computeIfAbsent(record.getClass(), type -> writing(record.getSchema()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MARKER)
                .putLong(writing.fingerprint())
                .array());
        try {
            BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
            writing.writer().write(record, encoder);
            encoder.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /**
     * Reads a record that anyone may have written, as Avro or as plain JSON.
     *
     * @throws LastingFault when it is neither
     */
    public <T extends SpecificRecord> T decodeAvroOrJson(byte @Nullable [] bytes, Class<T> type) {
        if (bytes == null || isAvro(bytes)) {
            return decode(bytes, type);
        }
        try {
            return PlainJson.read(bytes, type);
        } catch (IllegalArgumentException e) {
            throw undecodable(type, "it is not single-object Avro, and as JSON: " + e.getMessage(), e);
        }
    }

    /**
     * Reads a record from a topic. It is first walked without allocating, so that a damaged length cannot ask for
     * gigabytes.
     */
    public <T extends SpecificRecord> T decode(byte @Nullable [] bytes, Class<T> type) {
        return read(bytes, type, true);
    }

    /** Reads bytes that a stage encoded and that arrived inside a sound record or under a checksum. */
    public <T extends SpecificRecord> T decodeTrusted(byte[] bytes, Class<T> type) {
        return read(bytes, type, false);
    }

    public static boolean isAvro(byte[] bytes) {
        return bytes.length >= HEADER_BYTES && bytes[0] == MARKER[0] && bytes[1] == MARKER[1];
    }

    public static byte[] bytesOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return bytes;
    }

    private <T extends SpecificRecord> T read(byte @Nullable [] bytes, Class<T> type, boolean walkFirst) {
        if (bytes == null || !isAvro(bytes)) {
            throw undecodable(type, bytes == null ? "it has no value" : "it is not single-object Avro", null);
        }
        long fingerprint = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getLong(MARKER.length);
        Reading reading = readings.computeIfAbsent(new ReadingKey(type, fingerprint), this::reading);
        try {
            if (walkFirst) {
                BinaryDecoder walk = decoder(bytes);
                GenericDatumReader.skip(reading.writer(), walk);
                if (!walk.isEnd()) {
                    throw new IOException("bytes are left over");
                }
            }
            return type.cast(reading.reader().read(null, decoder(bytes)));
        } catch (IOException | RuntimeException e) {
            throw undecodable(type, "its Avro data is damaged (" + e + ")", e);
        }
    }

    private static BinaryDecoder decoder(byte[] bytes) {
        return DecoderFactory.get().binaryDecoder(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES, null);
    }

    private Reading reading(ReadingKey key) {
        Schema current = model.getSchema(key.type());
        Schema writer = SchemaNormalization.parsingFingerprint64(current) == key.fingerprint()
                ? current
                : schemas.find(key.fingerprint())
                        .orElseThrow(() -> undecodable(
                                key.type(),
                                "no known schema has the fingerprint " + WriterSchemas.hex(key.fingerprint()),
                                null));
        if (!writer.getFullName().equals(current.getFullName())) {
            throw undecodable(key.type(), "it is a " + writer.getName(), null);
        }
        return new Reading(writer, new SpecificDatumReader<>(writer, current, model));
    }

    private Writing writing(Schema schema) {
        return new Writing(SchemaNormalization.parsingFingerprint64(schema), new SpecificDatumWriter<>(schema, model));
    }

    private static LastingFault undecodable(Class<?> type, String why, @Nullable Throwable cause) {
        return new LastingFault(
                FailureCodes.UNDECODABLE, "The record is no " + type.getSimpleName() + ": " + why, cause);
    }
}
