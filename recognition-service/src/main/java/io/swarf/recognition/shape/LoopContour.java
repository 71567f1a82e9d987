package io.swarf.recognition.shape;

import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.ArcFit;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** A flat's loop as lines and arcs in a frame's plane. */
public final class LoopContour {
    private static final int STEPS_PER_BREAK = 24;

    private LoopContour() {}

    /** It runs anticlockwise, whichever loop it is. */
    public static Contour of(Solid solid, NodeLoop loop, Frame frame) {
        Contour contour = Contour.joining(
                spans(solid, loop.edges(), frame), 4 * solid.tolerance().linear());
        return contour.area() < 0 ? contour.reversed() : contour;
    }

    /** Some edges in a row, in their own sense. */
    public static List<Span> spans(Solid solid, List<Coedge> edges, Frame frame) {
        List<Span> spans = new ArrayList<>();
        for (Coedge coedge : edges) {
            Edge edge = solid.edge(coedge.edge());
            DoubleFunction<Point2> at = share -> {
                Vec3 local = frame.toLocal(edge.pointAt(coedge.forward() ? share : 1 - share));
                return new Point2(local.x(), local.y());
            };
            if (edge.curve() instanceof Line) {
                spans.add(Span.line(at.apply(0), at.apply(1)));
            } else if (edge.curve() instanceof Circle) {
                spans.add(Span.through(at.apply(0), at.apply(0.25), at.apply(0.5)));
                spans.add(Span.through(at.apply(0.5), at.apply(0.75), at.apply(1)));
            } else {
                int steps = STEPS_PER_BREAK * edge.curve().breaks(edge.range()).length;
                List<Point2> points = new ArrayList<>(steps + 1);
                for (int i = 0; i <= steps; i++) {
                    points.add(at.apply((double) i / steps));
                }
                spans.addAll(ArcFit.of(
                        points, Math.max(solid.tolerance().linear(), solid.length(coedge.edge()) / steps / steps)));
            }
        }
        return spans;
    }
}
