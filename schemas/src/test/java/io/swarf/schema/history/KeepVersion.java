package io.swarf.schema.history;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaFormatter;

/** Adds today's schemas to the history under a version's name, with sample records. schemas/keep-version runs it. */
public final class KeepVersion {
    private KeepVersion() {}

    public static void main(String[] args) throws IOException {
        SchemaFiles files = new SchemaFiles(Path.of(args[0]));
        Path schemas = Files.createDirectories(files.history().resolve(args[1]));
        Path samples = Files.createDirectories(files.samples(args[1]));
        for (Schema schema : files.roots()) {
            Files.writeString(
                    schemas.resolve(schema.getName() + ".avsc"), SchemaFormatter.format("json/inline", schema) + "\n");
            Files.write(samples.resolve(schema.getName() + ".bin"), Samples.of(schema));
        }
        Files.writeString(files.history().resolve("index"), String.join("\n", index(files)) + "\n");
        Files.writeString(files.fieldCounts(), String.join("\n", fieldCounts(files)) + "\n");
    }

    /** How many fields each kept version gave each record. The generator keeps a constructor for each count. */
    static List<String> fieldCounts(SchemaFiles files) {
        return files.kept().stream()
                .flatMap(kept -> SchemaFiles.recordsIn(kept.schema())
                        .map(record -> kept.version() + " " + record.getFullName() + " "
                                + record.getFields().size()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The kept schemas' resource names, since a jar's folders cannot be listed. */
    static List<String> index(SchemaFiles files) {
        return SchemaFiles.schemasIn(files.history()).stream()
                .map(file -> files.resources().relativize(file).toString().replace(File.separatorChar, '/'))
                .toList();
    }
}
