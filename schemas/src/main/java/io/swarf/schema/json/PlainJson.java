package io.swarf.schema.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Reads ordinary JSON into an Avro record. Unlike Avro's own JSON encoding, unions carry no type tag, bytes are
 * Base64 and fields with a default may be left out. An unknown field is refused, since a misspelt tolerance must not
 * vanish silently. Unions other than "null or one type" are not supported.
 */
public final class PlainJson {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final SpecificData model;

    private PlainJson(SpecificData model) {
        this.model = model;
    }

    /**
     * Reads one record from JSON in UTF-8, UTF-16 or UTF-32.
     *
     * @throws IllegalArgumentException naming the line or the field that is wrong
     */
    public static <T extends SpecificRecord> T read(byte[] json, Class<T> type) {
        return read(parse(json), type);
    }

    /** Reads one record from a parsed tree. */
    public static <T extends SpecificRecord> T read(JsonNode json, Class<T> type) {
        SpecificData model = new SpecificData(type.getClassLoader());
        return type.cast(new PlainJson(model).record(json, model.getSchema(type), "$"));
    }

    /** Parses JSON, for callers that accept more than one shape. */
    public static JsonNode parse(byte[] json) {
        try {
            return MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new IllegalArgumentException("invalid JSON" + where + ": " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new IllegalArgumentException("invalid JSON: " + e.getMessage(), e);
        }
    }

    private Object record(JsonNode node, Schema schema, String path) {
        require(node.isObject(), path, "an object");
        for (Map.Entry<String, JsonNode> property : node.properties()) {
            if (schema.getField(property.getKey()) == null) {
                throw new IllegalArgumentException(path + " has no field \"" + property.getKey()
                        + "\"; its fields are "
                        + schema.getFields().stream().map(Schema.Field::name).toList());
            }
        }
        Object record = model.newRecord(null, schema);
        for (Schema.Field field : schema.getFields()) {
            model.setField(record, field.name(), field.pos(), field(node.get(field.name()), field, path));
        }
        return record;
    }

    private @Nullable Object field(@Nullable JsonNode node, Schema.Field field, String parent) {
        String path = parent + "." + field.name();
        if (node != null && !node.isNull()) {
            return value(node, field.schema(), path);
        }
        if (field.schema().isNullable()) {
            return null;
        }
        if (!field.hasDefaultValue()) {
            throw new IllegalArgumentException(path + " is missing");
        }
        return model.deepCopy(field.schema(), model.getDefaultValue(field));
    }

    private @Nullable Object value(JsonNode node, Schema schema, String path) {
        switch (schema.getType()) {
            case RECORD -> {
                return record(node, schema, path);
            }
            case UNION -> {
                return node.isNull() && schema.isNullable() ? null : value(node, branch(schema), path);
            }
            case ARRAY -> {
                require(node.isArray(), path, "an array");
                List<@Nullable Object> items = new ArrayList<>();
                for (JsonNode item : node) {
                    items.add(value(item, schema.getElementType(), path + "[" + items.size() + "]"));
                }
                return items;
            }
            case MAP -> {
                require(node.isObject(), path, "an object");
                Map<String, @Nullable Object> entries = new LinkedHashMap<>();
                for (Map.Entry<String, JsonNode> entry : node.properties()) {
                    String key = entry.getKey();
                    entries.put(key, value(entry.getValue(), schema.getValueType(), path + "." + key));
                }
                return entries;
            }
            case ENUM -> {
                String symbol = node.asText().toUpperCase(Locale.ROOT);
                require(schema.hasEnumSymbol(symbol), path, "one of " + schema.getEnumSymbols());
                return model.createEnum(symbol, schema);
            }
            default -> {
                return scalar(node, schema.getType(), path);
            }
        }
    }

    private static Object scalar(JsonNode node, Schema.Type type, String path) {
        switch (type) {
            case STRING -> {
                require(node.isTextual(), path, "a string");
                return node.textValue();
            }
            case BOOLEAN -> {
                require(node.isBoolean(), path, "true or false");
                return node.booleanValue();
            }
            case INT -> {
                require(node.canConvertToExactIntegral() && node.canConvertToInt(), path, "a whole number");
                return node.intValue();
            }
            case LONG -> {
                require(node.canConvertToExactIntegral() && node.canConvertToLong(), path, "a whole number");
                return node.longValue();
            }
            case DOUBLE -> {
                require(node.isNumber() && Double.isFinite(node.doubleValue()), path, "a number");
                return node.doubleValue();
            }
            case BYTES -> {
                require(node.isTextual(), path, "a Base64 string");
                return base64(node.textValue(), path);
            }
            default -> {
                throw new IllegalStateException("No plain JSON form for " + type + " at " + path);
            }
        }
    }

    private static ByteBuffer base64(String text, String path) {
        try {
            // The base64 tool wraps its lines unless told not to.
            return ByteBuffer.wrap(
                    Base64.getDecoder().decode(text.replace("\n", "").replace("\r", "")));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(path + " must be a Base64 string: " + e.getMessage(), e);
        }
    }

    private static Schema branch(Schema union) {
        List<Schema> types = union.getTypes();
        return types.get(0).getType() == Schema.Type.NULL ? types.get(1) : types.get(0);
    }

    private static void require(boolean holds, String path, String expected) {
        if (!holds) {
            throw new IllegalArgumentException(path + " must be " + expected);
        }
    }
}
