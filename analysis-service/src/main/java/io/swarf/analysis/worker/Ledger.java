package io.swarf.analysis.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLimits;
import io.swarf.messaging.codec.AvroCodec;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * The join's memory: sections of one key-value store. Entries that expire are also indexed by the time of writing, so
 * finding the expired ones costs only their number.
 */
final class Ledger {
    /** The letters are stored data and never change. */
    enum Section {
        /** One recognizer's half of a body. */
        WAITING("w", true),
        /** A body or release that has had its outcome. */
        DONE("d", true),
        REVISIONS("r", true),
        /** A joined body, kept so that annotations can republish it. */
        BODIES("b", true),
        /** Annotation changes that came before their release. */
        PENDING("p", true),
        ANNOTATIONS("a", false),
        /** What annotations are checked against, of a body whose payloads lie in the store. */
        OUTLINES("o", true),
        /** A part's steps that wait for such an outline. */
        HELD("h", false),
        /** How many bodies a forgotten revision had, if more than one. */
        BODY_COUNTS("c", false),
        /** Each part's last release, so that a comparison can say which revision has expired. */
        LATEST("l", false),
        /** Comparisons that are under way or have been asked for. */
        COMPARISONS("m", true);

        private final String prefix;
        private final boolean expires;

        Section(String letter, boolean expires) {
            this.prefix = letter + "/";
            this.expires = expires;
        }
    }

    private static final String INDEX = "x/";
    private static final byte[] NOTHING = new byte[0];

    private final KeyValueStore<String, byte[]> store;
    private final AvroCodec codec;
    private final LongSupplier clock;
    private final TopicLimits limits;

    /** Where the last search of each index ended; searching from the start would walk over all deleted entries. */
    private final Map<Section, Long> searched = new EnumMap<>(Section.class);

    Ledger(KeyValueStore<String, byte[]> store, AvroCodec codec, LongSupplier clock, TopicLimits limits) {
        this.limits = limits;
        this.store = store;
        this.codec = codec;
        this.clock = clock;
    }

    boolean has(Section section, String key) {
        return store.get(section.prefix + key) != null;
    }

    <T extends SpecificRecord> Optional<T> get(Section section, String key, Class<T> type) {
        return Optional.ofNullable(store.get(section.prefix + key))
                .map(stamped -> codec.decode(unstamped(stamped), type));
    }

    /** An entry that is a text and no record. */
    Optional<String> note(Section section, String key) {
        return Optional.ofNullable(store.get(section.prefix + key))
                .map(stamped -> new String(unstamped(stamped), UTF_8));
    }

    private static byte[] unstamped(byte[] stamped) {
        return Arrays.copyOfRange(stamped, Long.BYTES, stamped.length);
    }

    void put(Section section, String key, SpecificRecord value) {
        put(section, key, codec.encode(value));
    }

    void putNote(Section section, String key, String note) {
        put(section, key, note.getBytes(UTF_8));
    }

    private void put(Section section, String key, byte[] bytes) {
        limits.requireFit(Topics.LEDGER, key.getBytes(UTF_8).length, bytes);
        unindex(section, key);
        long now = clock.getAsLong();
        store.put(
                section.prefix + key,
                ByteBuffer.allocate(Long.BYTES + bytes.length)
                        .putLong(now)
                        .put(bytes)
                        .array());
        if (section.expires) {
            store.put(indexPrefix(section, now) + key, NOTHING);
        }
    }

    /** True when there was such an entry. */
    boolean remove(Section section, String key) {
        boolean present = unindex(section, key);
        if (present) {
            store.put(section.prefix + key, null);
        }
        return present;
    }

    /** The keys that start with a prefix, in order. */
    List<String> keys(Section section, String prefix) {
        List<String> keys = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> entries =
                store.prefixScan(section.prefix + prefix, new StringSerializer())) {
            entries.forEachRemaining(entry -> keys.add(entry.key.substring(section.prefix.length())));
        }
        return keys;
    }

    /** At most so many keys that were written longer ago than the age, oldest first. The caller removes them. */
    List<String> olderThan(Section section, Duration age, int most) {
        long before = clock.getAsLong() - age.toMillis();
        long from = searched.getOrDefault(section, 0L);
        List<String> keys = new ArrayList<>();
        if (before <= from) {
            return keys;
        }
        String start = indexPrefix(section, from);
        try (KeyValueIterator<String, byte[]> entries = store.range(start, indexPrefix(section, before))) {
            while (keys.size() < most && entries.hasNext()) {
                keys.add(entries.next().key.substring(start.length()));
            }
        }
        if (keys.isEmpty()) {
            searched.put(section, before);
        }
        return keys;
    }

    private boolean unindex(Section section, String key) {
        byte[] stamped = store.get(section.prefix + key);
        if (stamped != null && section.expires) {
            store.put(indexPrefix(section, ByteBuffer.wrap(stamped).getLong()) + key, null);
        }
        return stamped != null;
    }

    private static String indexPrefix(Section section, long time) {
        return INDEX + section.prefix + HexFormat.of().toHexDigits(time) + "/";
    }
}
