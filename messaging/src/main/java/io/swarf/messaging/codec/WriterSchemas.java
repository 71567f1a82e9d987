package io.swarf.messaging.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.messaging.Setting;
import io.swarf.schema.PartRelease;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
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
 * the schemas jar holds, and then in the cluster's catalog, where a newer worker may have put it. A registry's
 * id is looked up in the registry or, for an outcome, in the catalog, so that our own clients need no registry.
 */
public final class WriterSchemas {
    private static final String HISTORY_INDEX = "META-INF/swarf/history/index";

    /** A sender that is ahead of the workers repeats one fingerprint, and each look reads the whole catalog. */
    private static final Duration ASK_AGAIN_AFTER = Duration.ofSeconds(2);

    private final Map<Long, Schema> known = new ConcurrentHashMap<>();
    private final Supplier<List<Schema>> catalog;

    private final Supplier<Map<Integer, Schema>> outcomeIds;
    private final Optional<SchemaRegistry> registry;
    private long lastMissed;
    private Instant missedUntil = Instant.MIN;

    public WriterSchemas(Supplier<List<Schema>> catalog) {
        this(catalog, Map::of, Optional.empty());
    }

    public WriterSchemas(
            Supplier<List<Schema>> catalog,
            Supplier<Map<Integer, Schema>> outcomeIds,
            Optional<SchemaRegistry> registry) {
        this.catalog = catalog;
        this.outcomeIds = outcomeIds;
        this.registry = registry;
    }

    /** The schema with which a worker framed an outcome. */
    Optional<Schema> ofOutcome(int id) {
        return Optional.ofNullable(outcomeIds.get().get(id));
    }

    /** As {@link SchemaRegistry#find}. */
    SchemaRegistry.Entry inRegistry(int id) {
        return registry.orElseThrow(() -> new IllegalArgumentException(
                        "no registry is given (see the setting " + Setting.REGISTRY_URL.key() + ")"))
                .find(id);
    }

    synchronized Optional<Schema> find(long fingerprint) {
        if (known.isEmpty()) {
            resource(HISTORY_INDEX)
                    .lines()
                    .filter(path -> !path.isBlank())
                    .forEach(path -> add(new Schema.Parser().parse(resource(path))));
        }
        if (!known.containsKey(fingerprint)
                && (fingerprint != lastMissed || Instant.now().isAfter(missedUntil))) {
            catalog.get().forEach(this::add);
            lastMissed = fingerprint;
            missedUntil = Instant.now().plus(ASK_AGAIN_AFTER);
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
