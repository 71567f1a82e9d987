package io.swarf.recognition.graph.type;

import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.shape.ContourShape;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code CURVED_SLOT}: an arc of at most half a turn in section, alone or as the bottom of a U. */
final class CurvedSlot implements SectionType {
    private static final List<Pattern> PATTERNS = List.of(new Pattern("A"), new Pattern("A~F"), new Pattern("F~A~F"));
    private static final double HALF_TURN = Math.toRadians(181);

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(SweptVolume cut, List<Side> sides) {
        Side arc = sides.get(sides.size() == 3 ? 1 : 0);
        if (arc.span() > HALF_TURN || !cut.section().convex()) {
            return null;
        }
        if (sides.size() > 1) {
            Side wall = sides.get(sides.size() - 1);
            Point2 mouth =
                    wall.start().plus(wall.end()).times(0.5).minus(arc.centre()).dot(wall.entry()) > 0
                            ? wall.entry()
                            : wall.entry().times(-1);
            boolean roundsCorner = arc.span() <= HALF_TURN / 2;
            return sides.size() == 2 && roundsCorner
                    ? null
                    : new Fit(sides.size() == 3 ? Fit.PLAIN : Cost.ASSUMED, () -> measure(cut, arc, mouth));
        }
        if (cut.opening().isOneSide()) {
            Point2 mouth =
                    cut.sweep().isRound() ? arc.normal() : cut.opening().sides().get(0);
            boolean even =
                    Math.abs(arc.normal().cross(mouth)) <= 2 * cut.sweep().angular();
            return new Fit(even ? Fit.PLAIN : Cost.UNUSUAL / 2, () -> measure(cut, arc, mouth));
        }
        boolean corner = cut.opening().isCorner() && cut.isBlind();
        return !corner && cut.sweep().isSquare(arc.normal())
                ? new Fit(Cost.ASSUMED, () -> measure(cut, arc, arc.normal()))
                : null;
    }

    private static Proposal measure(SweptVolume cut, Side arc, Point2 mouth) {
        Trough trough = Trough.of(cut, arc.centre().minus(mouth.times(arc.radius())), mouth);
        if (cut.isBlind()
                && cut.section().sides().size() > 1
                && trough.depth() > trough.along().length()) {
            return roundEnded(trough.depth(), 2 * arc.radius())
                    .size(Dimension.DEPTH, trough.along().length())
                    .mouth(
                            cut.at(
                                    trough.bottom().midpoint(trough.rim()),
                                    trough.along().max()),
                            cut.up())
                    .from(cut.sweep().liftDirection(mouth));
        }
        double belowCentre = Math.max(0, arc.radius() - trough.depth());
        double width = 2 * Math.sqrt(arc.radius() * arc.radius() - belowCentre * belowCentre);
        return trough.shape(FeatureType.CURVED_SLOT, "curved-slot", "An arc or a U in section", width)
                .profile("CIRCULAR")
                .size(Dimension.RADIUS, arc.radius());
    }

    /** A U that is taller than it is long is a slot seen from above: open at one end, and round at the other. */
    static Proposal roundEnded(double length, double width) {
        return new Proposal(
                        FeatureType.BLIND_SLOT,
                        "round-ended-slot",
                        "A floor between two parallel walls that meet in a round end")
                .profile(ContourShape.OBROUND)
                .size(Dimension.LENGTH, length)
                .size(Dimension.WIDTH, width);
    }
}
