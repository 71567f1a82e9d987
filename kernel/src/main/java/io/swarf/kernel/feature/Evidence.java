package io.swarf.kernel.feature;

/**
 * Why a candidate was proposed.
 *
 * @param recognizer {@link #RULE} or {@link #GRAPH}
 * @param rule the rule's stable name, such as {@code coaxial-stack}
 * @param reason one sentence for a person
 */
public record Evidence(String recognizer, String rule, String reason) {
    public static final String RULE = "RULE";
    public static final String GRAPH = "GRAPH";
}
