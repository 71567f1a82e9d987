package io.swarf.messaging;

import java.util.Locale;

/** Every setting with its default; an empty default means unset. docs/operations.md explains each. */
public enum Setting {
    INSTANCE("swarf.instance", ""),
    RETENTION("swarf.retention", "30d"),
    TOPICS_CREATE("swarf.topics.create", "true"),
    TOPICS_PARTITIONS("swarf.topics.partitions", "6"),
    TOPICS_REPLICAS("swarf.topics.replicas", "-1"),
    STORE_LOCATION("swarf.store.location", ""),
    S3_ENDPOINT("swarf.s3.endpoint", ""),
    S3_REGION("swarf.s3.region", "us-east-1"),
    S3_ACCESS_KEY("swarf.s3.access-key", ""),
    S3_SECRET_KEY("swarf.s3.secret-key", ""),
    REFERENCE_ROOTS("swarf.references.roots", ""),
    REFERENCE_HOSTS("swarf.references.hosts", ""),
    REFERENCE_S3_PREFIXES("swarf.references.s3-prefixes", ""),
    REFERENCE_CREDENTIALS("swarf.references.credentials", ""),
    REFERENCE_RETRY_FOR("swarf.references.retry-for", "2m"),
    REGISTRY_URL("swarf.registry.url", ""),
    REGISTRY_AUTHORIZATION("swarf.registry.authorization", ""),
    REGISTRY_FRAME_OUTCOMES("swarf.registry.frame-outcomes", "false"),
    MAX_BYTES("swarf.limits.max-bytes", ""),
    MAX_ENTITIES("swarf.limits.max-entities", ""),
    MAX_NESTING("swarf.limits.max-nesting", ""),
    WORKER_THREADS("swarf.worker.threads", ""),
    TIME_LIMIT("swarf.worker.time-limit", "10m"),
    STUCK_AFTER("swarf.worker.stuck-after", "5m"),
    TRANSACTION_TIMEOUT("swarf.worker.transaction-timeout", "60s"),
    RULE_ENABLED("swarf.recognizer.rule.enabled", "true"),
    GRAPH_ENABLED("swarf.recognizer.graph.enabled", "true"),
    ANALYSIS_ENABLED("swarf.analysis.enabled", "true"),
    JOIN_ENABLED("swarf.join.enabled", "true"),
    JOIN_STANDBYS("swarf.join.standbys", "0"),
    JOIN_TIMEOUT("swarf.join.timeout", "1h"),
    JOIN_STATE_DIR("swarf.join.state-dir", ""),
    ANNOTATIONS_WAIT("swarf.annotations.wait", "1m"),
    ANNOTATIONS_WINDOW("swarf.annotations.window", "30d"),
    TRACES_ENDPOINT("swarf.traces.endpoint", "");

    private final String key;
    private final String fallback;

    Setting(String key, String fallback) {
        this.key = key;
        this.fallback = fallback;
    }

    public String key() {
        return key;
    }

    String fallback() {
        return fallback;
    }

    public String environmentName() {
        return key.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
    }
}
