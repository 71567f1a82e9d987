package io.swarf.analysis.route;

/**
 * One tool's work on one feature, or on the blank. Like passes of a set-up are joined into one operation.
 *
 * @param reach how far the tool must stand out; 0 where that means nothing
 */
record Pass(Kind kind, Cutter cutter, double reach, double seconds, String reason) {
    /** The names are those of a result. Within a set-up the kinds come in this order, as far as precedence allows. */
    enum Kind {
        SAW,
        FACE,
        TURN,
        ROUGH,
        SPOT,
        DRILL,
        COUNTERBORE,
        FINISH,
        GROOVE,
        FORM,
        COUNTERSINK,
        CHAMFER,
        ENGRAVE,
        BORE,
        REAM,
        TAP,
        THREAD,
        BROACH,
        GEAR_CUT,
        PART_OFF,
        GRIND,
        CUT,
        BEND
    }
}
