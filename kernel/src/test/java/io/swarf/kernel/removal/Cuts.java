package io.swarf.kernel.removal;

import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.cut.RevolvedCut;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import java.util.ArrayList;
import java.util.List;

/** Cuts for tests, all in one skew frame. */
final class Cuts {
    static final Frame FRAME = Frame.of(new Vec3(300, -20, 7), new Vec3(1, 2, 3), Vec3.X);
    static final double QUARTER = Math.tan(Math.PI / 8);

    private Cuts() {}

    /** x, y and bulge of each vertex. */
    static Contour loop(double... vertices) {
        List<List<Double>> triples = new ArrayList<>();
        for (int i = 0; i < vertices.length; i += 3) {
            triples.add(List.of(vertices[i], vertices[i + 1], vertices[i + 2]));
        }
        return Contour.ofVertices(triples);
    }

    static Contour rectangle(double left, double right, double near, double far) {
        return Contour.rectangle(new Interval(left, right), new Interval(near, far));
    }

    static Contour circle(double x, double y, double radius) {
        return Contour.circle(new Point2(x, y), radius);
    }

    static PrismCut prism(double from, double to, Contour... loops) {
        return PrismCut.between(FRAME, Region.of(List.of(loops)), new Interval(from, to));
    }

    /** Inset, z and bulge of each vertex of the wall. */
    static PrismCut walled(List<Contour> loops, double... wall) {
        List<Span> spans = loop(wall).spans();
        return new PrismCut(FRAME, Region.of(loops), wall[wall.length - 2], spans.subList(0, spans.size() - 1));
    }

    static RevolvedCut turned(double degrees, Contour section) {
        return new RevolvedCut(FRAME, Region.of(section), Math.toRadians(degrees));
    }
}
