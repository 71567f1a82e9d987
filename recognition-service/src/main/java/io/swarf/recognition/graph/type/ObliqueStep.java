package io.swarf.recognition.graph.type;

import io.swarf.recognition.graph.cut.Cut;
import io.swarf.recognition.graph.section.Point2;
import io.swarf.recognition.graph.section.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A floor from side to side under an oblique wall ({@code SLANT_STEP}) or a bent one (a {@code TWO_SIDED} step). */
final class ObliqueStep implements CutType {
    private static final List<Pattern> PATTERNS = List.of(new Pattern("F"), new Pattern("FvF"), new Pattern("F^F"));

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(Cut cut, List<Side> sides) {
        if (!cut.isBlind() || !cut.sweep().isSquare() || !cut.opening().isAcross()) {
            return null;
        }
        boolean allSquare = true;
        for (Side side : sides) {
            allSquare &= cut.sweep().isSquare(side.normal());
        }
        if (allSquare) {
            return null;
        }
        return new Fit(Fit.PLAIN, () -> sides.size() == 1 ? slant(cut, sides.get(0)) : twoSided(cut, sides));
    }

    private static Shape slant(Cut cut, Side wall) {
        Point2 crossing = Terrace.crossing(cut);
        return Terrace.measure(
                        new Shape("SLANT_STEP", "slant-step", "A floor and an oblique wall, from side to side"),
                        cut,
                        crossing)
                .angle(
                        "angle",
                        Math.atan2(
                                Math.abs(wall.entry().cross(crossing)),
                                Math.abs(wall.entry().dot(crossing))));
    }

    private static Shape twoSided(Cut cut, List<Side> sides) {
        Point2 crossing = Terrace.crossing(cut);
        double inner = Trough.angleBetween(sides.get(0), sides.get(1));
        if (cut.opening().sides().size() > 3) {
            Point2 chord = sides.get(0).entry().plus(sides.get(1).entry());
            crossing = Math.abs(chord.dot(crossing)) >= Math.abs(chord.cross(crossing)) ? crossing : crossing.left();
        }
        return Terrace.measure(
                        new Shape("STEP", "two-sided-step", "A floor and a bent wall, from side to side"),
                        cut,
                        crossing)
                .profile("TWO_SIDED")
                .angle("angle", cut.section().convex() ? inner : 2 * Math.PI - inner);
    }
}
