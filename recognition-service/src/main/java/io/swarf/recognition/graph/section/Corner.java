package io.swarf.recognition.graph.section;

/** How one side of a section meets the next, or would if no other cut had taken their corner. */
public enum Corner {
    CONCAVE,
    CONVEX,
    TANGENT;

    /** Walls that a CAD system fitted to each other still count as tangent within this angle. */
    static final double TANGENT_ANGLE = Math.toRadians(1);

    static Corner between(Side side, Side next) {
        double turn = side.exit().turnTo(next.entry());
        if (Math.abs(turn) < TANGENT_ANGLE && !(side.isFlat() && next.isFlat())) {
            return TANGENT;
        }
        return turn > 0 ? CONCAVE : CONVEX;
    }
}
