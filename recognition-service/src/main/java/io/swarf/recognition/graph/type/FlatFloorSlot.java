package io.swarf.recognition.graph.type;

import io.swarf.kernel.feature.Cost;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.shape.Walls;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A floor between two walls that lean alike: {@code SLOT}, {@code DOVETAIL} or {@code INVERTED_DOVETAIL}. */
final class FlatFloorSlot implements SectionType {
    private static final List<Pattern> PATTERNS = List.of(new Pattern("FvFvF"));

    /** Either end face of a blind slot could be its floor; the reading in which it is longer than deep goes first. */
    private static final double DEEPER_THAN_LONG = 0.01;

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(SweptVolume cut, List<Side> sides) {
        Side floor = sides.get(1);
        double angle = Trough.angleBetween(sides.get(0), floor);
        double otherAngle = Trough.angleBetween(floor, sides.get(2));
        if (!cut.section().convex()) {
            return null;
        }
        boolean level = cut.sweep().isSquare(floor.normal());
        if (Math.abs(angle - otherAngle) > 2 * cut.sweep().angular()) {
            return level && isGibbed(cut, sides) ? new Fit(Cost.ASSUMED, () -> measureGibbed(cut, sides)) : null;
        }
        if (Trough.isSquare(cut, sides.get(0), floor)) {
            double depth = Math.max(
                    floor.heightOf(sides.get(0).start()),
                    floor.heightOf(sides.get(2).end()));
            depth = Math.max(
                    depth,
                    Math.max(
                            floor.heightOf(sides.get(0).end()),
                            floor.heightOf(sides.get(2).start())));
            double doubt =
                    cut.isBlind() && depth > cut.piece().top() - cut.piece().bottom() ? DEEPER_THAN_LONG : Fit.PLAIN;
            return new Fit(level ? doubt : Cost.ASSUMED, () -> measure(cut, sides, Math.PI / 2));
        }
        if (!level) {
            return cut.opening().isOneSide() ? new Fit(Cost.ASSUMED, () -> measure(cut, sides, angle)) : null;
        }
        return new Fit(cut.opening().isClosed() ? Cost.UNUSUAL : Fit.PLAIN, () -> measure(cut, sides, angle));
    }

    /** A slide with one square wall, for a gib or a clamp, and one that leans in. */
    private static boolean isGibbed(SweptVolume cut, List<Side> sides) {
        Side floor = sides.get(1);
        return (Trough.isSquare(cut, sides.get(0), floor) || Trough.isSquare(cut, floor, sides.get(2)))
                && leastAngle(sides) < Math.PI / 2 - Walls.DRAFT
                && !cut.section().bridged();
    }

    private static double leastAngle(List<Side> sides) {
        return Math.min(
                Trough.angleBetween(sides.get(0), sides.get(1)), Trough.angleBetween(sides.get(1), sides.get(2)));
    }

    private static Proposal measureGibbed(SweptVolume cut, List<Side> sides) {
        Trough trough = troughOf(cut, sides);
        double angle = leastAngle(sides);
        double mouthWidth = floorWidth(sides) - trough.depth() / Math.tan(angle);
        return trough.shape(
                        FeatureType.DOVETAIL,
                        "half-dovetail",
                        "A floor between a square wall and one that leans in",
                        mouthWidth)
                .size(Dimension.FLOOR_WIDTH, floorWidth(sides))
                .angle(Dimension.ANGLE, angle)
                .angle(Dimension.OTHER_ANGLE, Math.PI / 2);
    }

    private static double floorWidth(List<Side> sides) {
        return sides.get(0).cornerWith(sides.get(1)).distance(sides.get(1).cornerWith(sides.get(2)));
    }

    private static Trough troughOf(SweptVolume cut, List<Side> sides) {
        Side floor = sides.get(1);
        return Trough.of(
                cut,
                sides.get(0)
                        .cornerWith(floor)
                        .plus(floor.cornerWith(sides.get(2)))
                        .times(0.5),
                floor.normal());
    }

    private static Proposal measure(SweptVolume cut, List<Side> sides, double angle) {
        double floorWidth = floorWidth(sides);
        Trough trough = troughOf(cut, sides);
        double draft = angle - Math.PI / 2;
        if (draft >= 0 && draft <= Walls.DRAFT) {
            return trough.shape(
                            FeatureType.SLOT,
                            "slot",
                            draft > 0 ? "A floor between two walls with draft" : "A floor between two parallel walls",
                            floorWidth)
                    .profile("RECTANGULAR")
                    .optional(Dimension.DRAFT_ANGLE, Math.toDegrees(draft));
        }
        double mouthWidth = floorWidth - 2 * trough.depth() / Math.tan(angle);
        Proposal shape = angle < Math.PI / 2
                ? trough.shape(
                        FeatureType.DOVETAIL, "dovetail", "A floor between two walls that lean in alike", mouthWidth)
                : trough.shape(
                        FeatureType.INVERTED_DOVETAIL,
                        "dovetail",
                        "A floor between two walls that lean out alike",
                        mouthWidth);
        return shape.size(Dimension.FLOOR_WIDTH, floorWidth).angle(Dimension.ANGLE, angle);
    }
}
