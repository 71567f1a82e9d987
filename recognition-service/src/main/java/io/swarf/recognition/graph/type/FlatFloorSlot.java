package io.swarf.recognition.graph.type;

import io.swarf.recognition.graph.cut.Cut;
import io.swarf.recognition.graph.section.Point2;
import io.swarf.recognition.graph.section.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A floor between two walls that lean alike: {@code SLOT}, {@code DOVETAIL} or {@code INVERTED_DOVETAIL}. */
final class FlatFloorSlot implements CutType {
    private static final List<Pattern> PATTERNS = List.of(new Pattern("FvFvF"));

    /** Either end face of a blind slot could be its floor; the reading in which it is longer than deep goes first. */
    private static final double DEEPER_THAN_LONG = 0.01;

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(Cut cut, List<Side> sides) {
        Side floor = sides.get(1);
        double angle = Trough.angleBetween(sides.get(0), floor);
        if (!cut.section().convex()
                || Math.abs(angle - Trough.angleBetween(floor, sides.get(2)))
                        > 2 * cut.sweep().angular()) {
            return null;
        }
        boolean level = cut.sweep().isSquare(floor.normal());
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
            return new Fit(level ? doubt : Fit.ASSUMED, () -> measure(cut, sides, Math.PI / 2));
        }
        if (!level) {
            return cut.opening().isOneSide() ? new Fit(Fit.ASSUMED, () -> measure(cut, sides, angle)) : null;
        }
        return new Fit(cut.opening().isClosed() ? Fit.UNUSUAL : Fit.PLAIN, () -> measure(cut, sides, angle));
    }

    private static Shape measure(Cut cut, List<Side> sides, double angle) {
        Side floor = sides.get(1);
        Point2 left = sides.get(0).cornerWith(floor);
        Point2 right = floor.cornerWith(sides.get(2));
        double floorWidth = left.distance(right);
        Trough trough = Trough.of(cut, left.plus(right).times(0.5), floor.normal());
        if (angle == Math.PI / 2) {
            return trough.shape("SLOT", "slot", "A floor between two parallel walls", floorWidth)
                    .profile("RECTANGULAR");
        }
        double mouthWidth = floorWidth - 2 * trough.depth() / Math.tan(angle);
        Shape shape = angle < Math.PI / 2
                ? trough.shape("DOVETAIL", "dovetail", "A floor between two walls that lean in alike", mouthWidth)
                : trough.shape(
                        "INVERTED_DOVETAIL", "dovetail", "A floor between two walls that lean out alike", mouthWidth);
        return shape.size("floorWidth", floorWidth).angle("angle", angle);
    }
}
