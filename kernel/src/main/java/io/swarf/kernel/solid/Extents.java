package io.swarf.kernel.solid;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.BSplineSurface;
import io.swarf.kernel.geometry.Chart;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Ellipse;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Tight extents along a direction. The extreme is at a vertex, where an edge turns back, at an apex, or inside a doubly
 * curved face where its normal is along the direction; each is only worked out if it could beat what is known.
 */
final class Extents {
    /** A bulge of less than this share of the tolerance is not searched for. */
    static final double NEGLIGIBLE = 1e-4;

    private static final int MOST_REMEMBERED = 12;

    private final Body body;
    private final Shapes shapes;
    private final int[] curvedEdges;
    private final int[] bulgingFaces;

    /** The ends of edges; a file may list other vertices that are not on the body. */
    private final double[] corners;

    private final @Nullable Known[] remembered;

    /** A face's extent along an axis, and those that were asked for before it. */
    private record Known(
            Vec3 axis, Interval extent, @Nullable Known earlier) {}

    Extents(Body body, Shapes shapes) {
        this.body = body;
        this.shapes = shapes;
        this.remembered = new Known[body.faces().size()];
        IntList curved = new IntList();
        BitSet used = new BitSet();
        for (int i = 0; i < body.edges().size(); i++) {
            Edge edge = body.edges().get(i);
            used.set(edge.start());
            used.set(edge.end());
            if (!(edge.curve() instanceof Line)) {
                curved.add(i);
            }
        }
        IntList bulging = new IntList();
        for (int i = 0; i < body.faces().size(); i++) {
            Surface surface = body.faces().get(i).surface();
            if (!(surface instanceof Plane || surface instanceof Cylinder || surface instanceof Extrusion)) {
                bulging.add(i);
            }
        }
        curvedEdges = curved.toArray();
        bulgingFaces = bulging.toArray();
        corners = new double[3 * used.cardinality()];
        for (int vertex = used.nextSetBit(0), at = 0; vertex >= 0; vertex = used.nextSetBit(vertex + 1), at += 3) {
            body.vertices().get(vertex).copyTo(corners, at);
        }
    }

    Interval ofBody(Vec3 direction) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        double x = direction.x();
        double y = direction.y();
        double z = direction.z();
        for (int at = 0; at < corners.length; at += 3) {
            double height = corners[at] * x + corners[at + 1] * y + corners[at + 2] * z;
            min = height < min ? height : min;
            max = height > max ? height : max;
        }
        Interval extent = new Interval(min, max);
        for (int edge : curvedEdges) {
            extent = widenByCurve(extent, edge, direction);
        }
        for (int face : bulgingFaces) {
            extent = widenByInterior(extent, face, direction);
        }
        return extent;
    }

    Interval ofFace(int face, int[] edges, Vec3 direction) {
        if (curvedEdges.length + bulgingFaces.length == 0) {
            return ofEdges(edges, direction);
        }
        // Callers come back to a few axes, in both senses.
        boolean turned =
                direction.x() != 0 ? direction.x() < 0 : direction.y() != 0 ? direction.y() < 0 : direction.z() < 0;
        Vec3 axis = turned ? direction.negated() : direction;
        Known known = remembered[face];
        int count = 0;
        for (; known != null && known.axis().distanceSquared(axis) != 0; known = known.earlier()) {
            count++;
        }
        if (known == null) {
            Interval extent = widenByInterior(ofEdges(edges, axis), face, axis);
            known = new Known(axis, extent, count < MOST_REMEMBERED ? remembered[face] : null);
            remembered[face] = known;
        }
        return turned ? new Interval(-known.extent().max(), -known.extent().min()) : known.extent();
    }

    Interval ofEdges(int[] edges, Vec3 direction) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int index : edges) {
            Edge edge = body.edges().get(index);
            double start = body.vertices().get(edge.start()).dot(direction);
            double end = body.vertices().get(edge.end()).dot(direction);
            min = start < min ? start : min;
            min = end < min ? end : min;
            max = start > max ? start : max;
            max = end > max ? end : max;
        }
        Interval extent = new Interval(min, max);
        for (int i = 0; i < edges.length && curvedEdges.length > 0; i++) {
            extent = widenByCurve(extent, edges[i], direction);
        }
        return extent;
    }

    private Interval widenByCurve(Interval known, int index, Vec3 direction) {
        Edge edge = body.edges().get(index);
        if (edge.curve() instanceof Circle circle) {
            return EdgeShape.widenByConic(
                    known, circle.frame(), circle.radius(), circle.radius(), edge.range(), direction);
        }
        if (edge.curve() instanceof Ellipse ellipse) {
            return EdgeShape.widenByConic(
                    known, ellipse.frame(), ellipse.xRadius(), ellipse.yRadius(), edge.range(), direction);
        }
        return edge.curve() instanceof Line ? known : shapes.edge(index).widen(known, direction);
    }

    private Interval widenByInterior(Interval known, int face, Vec3 direction) {
        Surface surface = body.faces().get(face).surface();
        if (surface instanceof Plane || surface instanceof Cylinder || surface instanceof Extrusion) {
            return known;
        }
        if (surface instanceof Cone cone) {
            return widenAt(known, face, 0, cone.apexHeight(), direction);
        }
        if (surface instanceof Axial round) {
            return widenByRound(known, face, round, direction);
        }
        Interval hull = surface instanceof BSplineSurface spline ? spline.hullExtent(direction) : Interval.ALL;
        double slack = NEGLIGIBLE * body.tolerance().linear();
        return new Interval(
                hull.min() > known.min() - slack
                        ? known.min()
                        : -shapes.grid(face).highest(direction.negated(), -known.min()),
                hull.max() < known.max() + slack
                        ? known.max()
                        : shapes.grid(face).highest(direction, known.max()));
    }

    private Interval widenByRound(Interval known, int face, Axial surface, Vec3 direction) {
        Vec3 local = surface.frame().directionToLocal(direction);
        double outward = Math.sqrt(local.x() * local.x() + local.y() * local.y());
        double tube = surface.heightSlope(0);
        double reach = Math.abs(surface.radiusAt(0) - tube) * outward + tube * direction.length();
        double middle = surface.frame().origin().dot(direction);
        if (known.contains(middle - reach) && known.contains(middle + reach)) {
            return known;
        }
        double u = Axial.angle(local);
        double v = Math.atan2(local.z(), outward);
        Chart.Span span = surface.chart().v();
        Interval extent = widenAt(known, face, u, span.inRange(v), direction);
        return widenAt(extent, face, u + Math.PI, span.inRange(-v), direction);
    }

    private Interval widenAt(Interval known, int face, double u, double v, Vec3 direction) {
        double height = body.faces().get(face).surface().point(u, v).dot(direction);
        return known.contains(height) || !body.region(face).contains(u, v) ? known : known.including(height);
    }
}
