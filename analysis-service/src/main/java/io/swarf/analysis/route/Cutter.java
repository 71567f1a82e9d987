package io.swarf.analysis.route;

import io.swarf.analysis.shop.Size;
import java.util.Locale;

/**
 * A tool as it is chosen, before its step gives it a number and a reach.
 *
 * @param diameter 0 where it has none
 */
record Cutter(Kind kind, double diameter, double cornerRadius, String designation) {
    /** The names are those of a result. */
    enum Kind {
        FACE_MILL,
        END_MILL,
        BALL_END_MILL,
        CHAMFER_MILL,
        CORNER_ROUNDER,
        ENGRAVER,
        SPOT_DRILL,
        DRILL,
        REAMER,
        TAPER_REAMER,
        COUNTERSINK,
        BORING_BAR,
        TAP,
        THREAD_MILL,
        T_SLOT_CUTTER,
        DOVETAIL_CUTTER,
        SLITTING_SAW,
        UNDERCUT_MILL,
        BACK_SPOT_FACER,
        BROACH,
        GEAR_CUTTER,
        TURNING_TOOL,
        GROOVING_TOOL,
        THREADING_TOOL,
        PARTING_TOOL,
        GRINDING_WHEEL,
        HONE,
        BAND_SAW,
        BEAM,
        PUNCH_AND_DIE;

        String words() {
            return this == T_SLOT_CUTTER
                    ? "T-slot cutter"
                    : name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    static Cutter of(Kind kind, Size size) {
        return new Cutter(
                kind,
                size.value(),
                kind == Kind.BALL_END_MILL ? size.value() / 2 : 0,
                size.text() + " " + kind.words());
    }

    /** A tool without a diameter; the detail follows its name. */
    static Cutter of(Kind kind, String detail) {
        return new Cutter(kind, 0, 0, detail.isEmpty() ? kind.words() : kind.words() + ", " + detail);
    }

    Cutter withDetail(String detail) {
        return new Cutter(kind, diameter, cornerRadius, designation + ", " + detail);
    }

    Cutter withCornerRadius(Size radius) {
        return new Cutter(kind, diameter, radius.value(), designation + ", corner radius " + radius.text());
    }
}
