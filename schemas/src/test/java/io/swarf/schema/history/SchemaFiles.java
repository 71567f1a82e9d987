package io.swarf.schema.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaParser;

/** The schemas as they are now, and as each released version had them. */
final class SchemaFiles {
    static final String HISTORY = "META-INF/swarf/history";

    /** Records that are fields of others, and are also stored on their own. */
    private static final Set<String> STORED_ALONE = Set.of(
            "AnnotationChange",
            "BodyFeatures",
            "Failure",
            "PartRelease",
            "BodyResult",
            "Pmi",
            "PlanningInput",
            "BodyWork",
            "ReleaseInfo");

    /** One kept schema with its sample records. */
    record Kept(String version, Schema schema, Path samples) {
        @Override
        public String toString() {
            return version + " " + schema.getName();
        }
    }

    private final Path module;

    SchemaFiles(Path module) {
        this.module = module;
    }

    Path resources() {
        return module.resolve("src/main/resources");
    }

    Path history() {
        return resources().resolve(HISTORY);
    }

    Path fieldCounts() {
        return module.resolve("src/main/velocity/field-counts");
    }

    Path samples(String version) {
        return module.resolve("src/test/samples").resolve(version);
    }

    /** Every named type by its full name. */
    Map<String, Schema> current() {
        SchemaParser parser = new SchemaParser();
        for (Path file : schemasIn(module.resolve("src/main/avro"))) {
            try {
                parser.parse(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        Map<String, Schema> byName = new TreeMap<>();
        parser.getParsedNamedSchemas().forEach(schema -> byName.put(schema.getFullName(), schema));
        return byName;
    }

    /** The types that are written as whole records. They hold all the others. */
    List<Schema> roots() {
        Map<String, Schema> all = current();
        return all.values().stream()
                .filter(schema -> STORED_ALONE.contains(schema.getName())
                        || all.values().stream().noneMatch(other -> !other.equals(schema) && hasFieldOf(other, schema)))
                .toList();
    }

    List<Kept> kept() {
        return schemasIn(history()).stream().map(this::read).toList();
    }

    static List<Path> schemasIn(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".avsc"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The schema, if it is a record, and all the records within it. */
    static Stream<Schema> recordsIn(Schema schema) {
        SchemaParser parser = new SchemaParser();
        parser.parse(schema.toString());
        return parser.getParsedNamedSchemas().stream().filter(named -> named.getType() == Schema.Type.RECORD);
    }

    private Kept read(Path file) {
        try {
            String version = file.getParent().getFileName().toString();
            Schema schema = new Schema.Parser().parse(file.toFile());
            return new Kept(version, schema, samples(version).resolve(schema.getName() + ".bin"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean hasFieldOf(Schema owner, Schema type) {
        return owner.getType() == Schema.Type.RECORD
                && owner.getFields().stream().anyMatch(field -> holds(field.schema(), type));
    }

    private static boolean holds(Schema field, Schema type) {
        return switch (field.getType()) {
            case ARRAY -> holds(field.getElementType(), type);
            case MAP -> holds(field.getValueType(), type);
            case UNION -> field.getTypes().stream().anyMatch(branch -> holds(branch, type));
            default -> field.getFullName().equals(type.getFullName());
        };
    }
}
