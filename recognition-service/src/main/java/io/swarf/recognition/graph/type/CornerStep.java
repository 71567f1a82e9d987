package io.swarf.recognition.graph.type;

import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A floor cut from a corner under oblique or round walls: a {@code BLIND_STEP} that is not rectangular. */
final class CornerStep implements SectionType {
    private static final List<Pattern> PATTERNS = List.of(new Pattern("F"), new Pattern("A"), new Pattern("FvF"));
    private static final double HALF_TURN = Math.toRadians(179);
    private static final double QUARTER_TURN = Math.toRadians(91);

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(SweptVolume cut, List<Side> sides) {
        Side wall = sides.get(0);
        if (!cut.isBlind() || !cut.sweep().isSquare() || wall.span() >= HALF_TURN) {
            return null;
        }
        if (sides.size() > 1) {
            boolean square = cut.sweep().isSquare(wall.normal())
                    && cut.sweep().isSquare(sides.get(1).normal());
            return cut.opening().isCorner() && !square
                    ? new Fit(
                            Cost.UNUSUAL,
                            () -> measure(cut, wall, cut.opening().sides().get(0))
                                    .profile("POLYGONAL"))
                    : null;
        }
        if (cut.opening().isCorner()) {
            return new Fit(
                    Fit.PLAIN, () -> measure(cut, wall, cut.opening().sides().get(0)));
        }
        // A quarter turn that is square to the stock takes off a corner that another cut made.
        boolean quarter = wall.isArc()
                && wall.span() <= QUARTER_TURN
                && (cut.sweep().isSquare(wall.entry()) || cut.sweep().isSquare(wall.exit()));
        return quarter && !cut.opening().isClosed()
                ? new Fit(
                        Fit.PLAIN,
                        () -> measure(cut, wall, cut.opening().sides().get(0)))
                : null;
    }

    private static Proposal measure(SweptVolume cut, Side wall, Point2 side) {
        Point2 lengthwise = cut.widthAlong(side) >= cut.widthAlong(side.left()) ? side : side.left();
        Proposal shape =
                new Proposal(FeatureType.BLIND_STEP, "corner-step", "A floor under a wall that cuts off a corner");
        return Terrace.measure(shape, cut, lengthwise)
                .profile(wall.isArc() ? "CIRCULAR" : "TRIANGULAR")
                .optional(Dimension.RADIUS, wall.radius());
    }
}
