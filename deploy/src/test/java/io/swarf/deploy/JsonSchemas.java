package io.swarf.deploy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarf.messaging.Releases;
import io.swarf.schema.PartRelease;
import java.util.List;
import org.apache.avro.Schema;

/** Derives the JSON Schema (draft 7, which AsyncAPI takes) of the plain JSON form of a sender's record. */
final class JsonSchemas {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final ObjectNode definitions = JSON.objectNode();

    private JsonSchemas() {}

    static ObjectNode of(Schema record) {
        JsonSchemas schemas = new JsonSchemas();
        ObjectNode root = JSON.objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", record.getName());
        root.setAll(schemas.record(record));
        ObjectNode fields = root.withObjectProperty("properties");
        for (String name : List.of("releaseId", "changeId", "partId", "revision")) {
            if (fields.has(name)) {
                fields.withObjectProperty(name)
                        .put("minLength", name.equals("revision") ? 0 : 1)
                        .put("maxLength", Releases.LONGEST_NAME);
            }
        }
        if (record.equals(PartRelease.getClassSchema())) {
            fields.withObjectProperty("fileName").put("maxLength", Releases.LONGEST_FILE_NAME);
            ArrayNode ways = root.putArray("oneOf");
            for (String way : List.of("content", "uri", "stored")) {
                ObjectNode given = ways.addObject();
                given.putArray("required").add(way);
                given.putObject("properties").putObject(way).putObject("not").put("type", "null");
            }
        }
        return root.set("definitions", schemas.definitions);
    }

    private ObjectNode record(Schema record) {
        ObjectNode object = typed("object").put("description", record.getDoc()).put("additionalProperties", false);
        ArrayNode required = object.putArray("required");
        ObjectNode properties = object.putObject("properties");
        for (Schema.Field field : record.getFields()) {
            Schema type = field.schema().isUnion() ? field.schema().getTypes().get(1) : field.schema();
            boolean optional = field.hasDefaultValue() || field.schema().isNullable();
            properties
                    .putObject(field.name())
                    .put("description", field.doc())
                    .setAll(optional ? orNull(value(type)) : value(type));
            if (!optional) {
                required.add(field.name());
            }
        }
        return object;
    }

    private ObjectNode value(Schema type) {
        return switch (type.getType()) {
            case RECORD -> {
                definitions.set(type.getName(), record(type));
                yield JSON.objectNode().put("$ref", "#/definitions/" + type.getName());
            }
            case ARRAY -> typed("array").set("items", value(type.getElementType()));
            case MAP -> typed("object").set("additionalProperties", value(type.getValueType()));
            case ENUM -> typed("string").set("enum", Manifests.YAML.valueToTree(type.getEnumSymbols()));
            case STRING -> typed("string");
            case BYTES -> typed("string").put("contentEncoding", "base64");
            case INT -> typed("integer").put("minimum", Integer.MIN_VALUE).put("maximum", Integer.MAX_VALUE);
            case LONG -> typed("integer");
            case DOUBLE -> typed("number");
            case BOOLEAN -> typed("boolean");
            default -> throw new IllegalArgumentException("No plain JSON form for " + type);
        };
    }

    /** A field that may be left out may also be null. */
    private static ObjectNode orNull(ObjectNode value) {
        return value.has("type") && !value.has("enum")
                ? value.set("type", JSON.arrayNode().add(value.get("type")).add("null"))
                : JSON.objectNode().set("anyOf", JSON.arrayNode().add(value).add(typed("null")));
    }

    private static ObjectNode typed(String type) {
        return JSON.objectNode().put("type", type);
    }
}
