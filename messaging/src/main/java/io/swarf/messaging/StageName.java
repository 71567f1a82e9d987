package io.swarf.messaging;

import java.util.Locale;

/** The stages, each with its consumer group. */
public enum StageName {
    PARSER("swarf.parser"),
    AAG("swarf.aag"),
    RULE("swarf.recognizer.rule"),
    GRAPH("swarf.recognizer.graph"),
    JOIN("swarf.join"),
    ANALYSIS("swarf.analysis");

    private final String group;

    StageName(String group) {
        this.group = group;
    }

    public String group() {
        return group;
    }

    /** The name in failure records, metrics and channels. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
