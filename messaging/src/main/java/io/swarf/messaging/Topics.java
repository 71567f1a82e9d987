package io.swarf.messaging;

import java.time.Duration;
import java.util.List;

/** The topics' names. */
public final class Topics {
    public static final String RELEASES = "swarf.part-releases";
    public static final String ANNOTATIONS = "swarf.annotations";
    public static final String FEATURES = "swarf.features";
    public static final String FAILURES = "swarf.failures";
    public static final String COMPARISONS = "swarf.comparisons";
    public static final String CATALOG = "swarf.catalog";
    public static final String REPLAYS = "swarf.replays";
    public static final String BREPS = "swarf.breps";
    public static final String AAGS = "swarf.aags";
    public static final String CANDIDATES = "swarf.candidates";
    public static final String ANALYSES = "swarf.analyses";

    /** The join's state. Kafka Streams names and creates this and the next. */
    public static final String LEDGER = "swarf.join-ledger-changelog";

    /** Annotation changes, keyed by their part. */
    public static final String ROUTED_CHANGES = "swarf.join-changes-repartition";

    /** The topics that only the stages write. */
    public static final List<String> INTERNAL = List.of(BREPS, AAGS, CANDIDATES, ANALYSES);

    public static final List<String> WRITTEN_BY_STAGES = List.of(BREPS, AAGS, CANDIDATES, ANALYSES, FEATURES, FAILURES);

    /** How long work may wait between two stages. */
    public static final Duration INTERNAL_RETENTION = Duration.ofDays(7);

    private Topics() {}
}
