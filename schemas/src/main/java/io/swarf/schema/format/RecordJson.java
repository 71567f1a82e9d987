package io.swarf.schema.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Writes a generated Avro record as ordinary JSON, field for field. Unions carry no type tag, bytes are Base64, and
 * a number that is not finite is null. Map keys are sorted, so that a record prints the same after it was decoded.
 */
public final class RecordJson {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    private static final Map<Class<?>, SerializableString[]> FIELD_NAMES = new ConcurrentHashMap<>();
    private static final int USUAL_BYTES = 16_384;

    private RecordJson() {}

    /** The record on one line, with its line end. */
    public static byte[] line(SpecificRecord record) {
        return write(record, false);
    }

    /** The record over indented lines. */
    public static byte[] indented(SpecificRecord record) {
        return write(record, true);
    }

    private static byte[] write(SpecificRecord record, boolean indented) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(USUAL_BYTES);
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            if (indented) {
                json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator("")));
            }
            record(json, record);
            if (!indented) {
                json.writeRaw('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void record(JsonGenerator json, SpecificRecord record) throws IOException {
        SerializableString[] names = fieldNames(record);
        json.writeStartObject();
        for (int i = 0; i < names.length; i++) {
            json.writeFieldName(names[i]);
            value(json, record.get(i));
        }
        json.writeEndObject();
    }

    private static void value(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Double number) {
            number(json, number);
        } else if (value instanceof Integer number) {
            json.writeNumber(number.intValue());
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (int i = 0; i < items.size(); i++) {
                value(json, items.get(i));
            }
            json.writeEndArray();
        } else if (value instanceof SpecificRecord record) {
            record(json, record);
        } else {
            rarerValue(json, value);
        }
    }

    private static void rarerValue(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> entries) {
            List<Map.Entry<?, ?>> sorted = new ArrayList<>(entries.entrySet());
            sorted.sort(DimensionOrder.INSTANCE);
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : sorted) {
                json.writeFieldName(entry.getKey().toString());
                value(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Number number) {
            json.writeNumber(number.toString());
        } else if (value instanceof ByteBuffer buffer) {
            byte[] bytes = new byte[buffer.remaining()];
            buffer.duplicate().get(bytes);
            json.writeBinary(bytes);
        } else {
            json.writeString(value.toString());
        }
    }

    private static void number(JsonGenerator json, double number) throws IOException {
        if (!Double.isFinite(number)) {
            json.writeNull();
        } else {
            // Adding zero turns -0.0 into 0.0.
            json.writeNumber(number + 0.0);
        }
    }

    private static SerializableString[] fieldNames(SpecificRecord record) {
        SerializableString[] names = FIELD_NAMES.get(record.getClass());
        if (names == null) {
            List<Schema.Field> fields = record.getSchema().getFields();
            names = new SerializableString[fields.size()];
            for (Schema.Field field : fields) {
                names[field.pos()] = new SerializedString(field.name());
            }
            FIELD_NAMES.put(record.getClass(), names);
        }
        return names;
    }
}
