package io.swarf.schema.outcome;

import io.swarf.schema.BodyResult;

/** How the analysis of one body ended. */
public sealed interface BodyOutcome {
    /** The body was analysed. */
    record Analysed(BodyResult body) implements BodyOutcome {}

    /** The body gave no result; the message names it and the cause. */
    record Refused(String code, String message) implements BodyOutcome {}
}
