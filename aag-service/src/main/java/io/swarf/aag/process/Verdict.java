package io.swarf.aag.process;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.process.ProcessType;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well one process fits a body. The axis and the blank's nodes are the best on offer even where it does not fit,
 * since the planner may ask for it all the same.
 *
 * @param reason one sentence on what speaks for the process; not read where it does not fit
 */
record Verdict(
        ProcessType type, Fit fit, String reason, @Nullable Line axis, Collection<Node> blankNodes) {
    enum Fit {
        NONE,
        /** Worth naming as an alternative. */
        POSSIBLE,
        GOOD;

        static Fit of(boolean good, boolean possible) {
            return good ? GOOD : possible ? POSSIBLE : NONE;
        }
    }

    static Verdict none(ProcessType type) {
        return new Verdict(type, Fit.NONE, "", null, List.of());
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
