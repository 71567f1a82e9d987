package io.swarf.messaging.codec;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.Schema;

/** Parses schemas that anyone may have put in the catalog or the registry. */
public final class ForeignSchemas {
    /** In one record, with the records that it holds outright written out. Several times what Swarf's own have. */
    private static final int MOST_FIELDS = 1_000;

    private ForeignSchemas() {}

    /**
     * Parses the last text, which may use the names that the earlier ones define.
     *
     * @throws IllegalArgumentException when it is no schema, or one that could keep a reader busy without using up
     *     any bytes, as a record that holds itself does. Recursion through a union or a list uses them up.
     */
    public static Schema parse(List<String> texts) {
        try {
            Schema.Parser parser = new Schema.Parser();
            texts.subList(0, texts.size() - 1).forEach(parser::parse);
            Schema schema = parser.parse(texts.get(texts.size() - 1));
            check(schema, new HashSet<>());
            return schema;
        } catch (RuntimeException | StackOverflowError e) {
            throw new IllegalArgumentException("it is no usable Avro schema: " + e.getMessage(), e);
        }
    }

    private static void check(Schema schema, Set<String> checked) {
        switch (schema.getType()) {
            case RECORD -> {
                if (checked.add(schema.getFullName())) {
                    countFields(schema, 0);
                    schema.getFields().forEach(field -> check(field.schema(), checked));
                }
            }
            case UNION -> schema.getTypes().forEach(branch -> check(branch, checked));
            case ARRAY -> check(schema.getElementType(), checked);
            case MAP -> check(schema.getValueType(), checked);
            default -> {}
        }
    }

    private static int countFields(Schema record, int before) {
        int count = before;
        for (Schema.Field field : record.getFields()) {
            if (++count > MOST_FIELDS) {
                throw new IllegalArgumentException("a record holds itself, or more than " + MOST_FIELDS + " fields");
            }
            if (field.schema().getType() == Schema.Type.RECORD) {
                count = countFields(field.schema(), count);
            }
        }
        return count;
    }
}
