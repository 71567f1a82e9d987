package io.swarf.recognition.graph.type;

import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A floor from side to side under an oblique wall ({@code SLANT_STEP}) or a bent one (a {@code TWO_SIDED} step). A slant
 * step has no blind type, so it keeps its name and its angle where an end wall stops it.
 */
final class ObliqueStep implements SectionType {
    private static final List<Pattern> PATTERNS = List.of(new Pattern("F"), new Pattern("FvF"), new Pattern("F^F"));

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(SweptVolume cut, List<Side> sides) {
        if (!cut.isBlind() || !cut.sweep().isSquare()) {
            return null;
        }
        if (!cut.opening().isAcross()) {
            return cut.opening().isCorner()
                            && sides.size() == 2
                            && cut.section().convex()
                    ? stopped(cut, sides)
                    : null;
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

    /** An oblique wall that runs into an end wall, which is square to the stock. */
    private static @Nullable Fit stopped(SweptVolume cut, List<Side> sides) {
        boolean firstEnds = cut.sweep().isSquare(sides.get(0).normal());
        Side end = sides.get(firstEnds ? 0 : 1);
        Side wall = sides.get(firstEnds ? 1 : 0);
        if (!cut.sweep().isSquare(end.normal())
                || cut.sweep().isSquare(wall.normal())
                || Math.abs(wall.entry().dot(end.normal()))
                        < Math.abs(wall.entry().cross(end.normal()))) {
            return null;
        }
        Proposal shape = new Proposal(
                FeatureType.SLANT_STEP, "stopped-slant-step", "A floor and an oblique wall, up to an end wall");
        return new Fit(Fit.PLAIN, () -> slant(shape, cut, wall, end.normal()));
    }

    private static Proposal slant(SweptVolume cut, Side wall) {
        Proposal shape =
                new Proposal(FeatureType.SLANT_STEP, "slant-step", "A floor and an oblique wall, from side to side");
        return slant(shape, cut, wall, crossing(cut, wall.entry()));
    }

    private static Proposal slant(Proposal shape, SweptVolume cut, Side wall, Point2 crossing) {
        return Terrace.measure(shape, cut, crossing)
                .angle(
                        Dimension.ANGLE,
                        Math.atan2(
                                Math.abs(wall.entry().cross(crossing)),
                                Math.abs(wall.entry().dot(crossing))));
    }

    /** A step that is open on all four sides runs along the one of the stock's axes that its wall is nearer to. */
    private static Point2 crossing(SweptVolume cut, Point2 chord) {
        Point2 crossing = Terrace.crossing(cut);
        boolean turned =
                cut.opening().sides().size() > 3 && Math.abs(chord.dot(crossing)) < Math.abs(chord.cross(crossing));
        return turned ? crossing.left() : crossing;
    }

    private static Proposal twoSided(SweptVolume cut, List<Side> sides) {
        Point2 crossing = crossing(cut, sides.get(0).entry().plus(sides.get(1).entry()));
        double inner = Trough.angleBetween(sides.get(0), sides.get(1));
        return Terrace.measure(
                        new Proposal(FeatureType.STEP, "two-sided-step", "A floor and a bent wall, from side to side"),
                        cut,
                        crossing)
                .profile("TWO_SIDED")
                .angle(Dimension.ANGLE, cut.section().convex() ? inner : 2 * Math.PI - inner);
    }
}
