package io.swarf.messaging.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.schema.PartRelease;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;

/**
 * Finds the schema that a record was written with by its fingerprint: among those of every released version, which
 * the schemas jar holds, and then in the cluster's catalog, where a newer worker may have put it.
 */
public final class WriterSchemas {
    private static final String HISTORY_INDEX = "META-INF/swarf/history/index";

    private final Map<Long, Schema> known = new ConcurrentHashMap<>();
    private final Supplier<List<Schema>> catalog;

    public WriterSchemas(Supplier<List<Schema>> catalog) {
        this.catalog = catalog;
    }

    synchronized Optional<Schema> find(long fingerprint) {
        if (known.isEmpty()) {
            resource(HISTORY_INDEX)
                    .lines()
                    .filter(path -> !path.isBlank())
                    .forEach(path -> add(new Schema.Parser().parse(resource(path))));
        }
        if (!known.containsKey(fingerprint)) {
            catalog.get().forEach(this::add);
        }
        return Optional.ofNullable(known.get(fingerprint));
    }

    /** The fingerprint as its eight bytes stand in a record, in hex. */
    public static String hex(long fingerprint) {
        return HexFormat.of().toHexDigits(Long.reverseBytes(fingerprint));
    }

    private void add(Schema schema) {
        known.put(SchemaNormalization.parsingFingerprint64(schema), schema);
    }

    private static String resource(String path) {
        try (InputStream in = PartRelease.class.getClassLoader().getResourceAsStream(path)) {
            return in == null ? "" : new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
