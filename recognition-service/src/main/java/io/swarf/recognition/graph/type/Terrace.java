package io.swarf.recognition.graph.type;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import io.swarf.schema.type.Dimension;

/** Measures a step that is swept up from its floor, whatever the course of its wall. */
final class Terrace {
    private Terrace() {}

    /** Its length runs along {@code lengthwise}. */
    static Proposal measure(Proposal shape, SweptVolume cut, Point2 lengthwise) {
        Interval along = cut.alongSweep();
        shape.size(Dimension.LENGTH, cut.widthAlong(lengthwise))
                .size(Dimension.WIDTH, cut.widthAlong(lengthwise.left()))
                .size(Dimension.DEPTH, along.length())
                .mouth(cut.at(cut.outline().centre(), along.max()), cut.up());
        if (cut.section().sides().size() == 1) {
            Side wall = cut.section().sides().get(0);
            if (wall.isFlat()) {
                shape.from(cut.sweep().liftDirection(wall.normal()));
            }
        }
        return shape;
    }

    /** The direction from one side of the stock to the other, along which a step runs. */
    static Point2 crossing(SweptVolume cut) {
        Point2 best = cut.opening().sides().get(0);
        for (Point2 side : cut.opening().sides()) {
            for (Point2 other : cut.opening().sides()) {
                best = side.plus(other).length() < 1 ? side : best;
            }
        }
        return best;
    }
}
