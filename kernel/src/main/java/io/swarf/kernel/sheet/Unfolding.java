package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Node;
import java.util.List;
import java.util.Set;

/** What comes of unfolding a sheet: its flat pattern, or the reason why it has none. */
public sealed interface Unfolding permits FlatPattern, Unfolding.Failure {
    /**
     * A sheet without a true flat pattern.
     *
     * @param code that of its finding
     * @param reason one sentence for a person
     * @param nodes the faces concerned; may be empty
     */
    record Failure(String code, String reason, List<Node> nodes) implements Unfolding {
        public static final String CANNOT_UNFOLD = "CANNOT_UNFOLD";
        public static final String PATTERN_OVERLAPS = "PATTERN_OVERLAPS";
        public static final Set<String> CODES = Set.of(CANNOT_UNFOLD, PATTERN_OVERLAPS);
    }
}
