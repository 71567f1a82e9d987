package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Curvature;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.List;

/**
 * A point on an edge, as one of its two faces sees it.
 *
 * @param along the unit direction in which the edge runs with that face on its left
 */
public record EdgePoint(int face, int otherFace, Vec3 point, Vec3 along) {

    /** The point a share of the way along an edge that bounds the node. */
    public static EdgePoint at(Aag aag, Node node, int edgeIndex, double share) {
        Edge edge = aag.solid().edge(edgeIndex);
        return atParameter(aag, node, edgeIndex, edge.range().at(share));
    }

    /** The middle of an arc's longest edge. */
    public static EdgePoint middle(Aag aag, Node node, Arc arc) {
        Solid solid = aag.solid();
        int longest = arc.edges()[0];
        for (int edge : arc.edges()) {
            if (solid.length(edge) > solid.length(longest) + solid.tolerance().linear()) {
                longest = edge;
            }
        }
        return at(aag, node, longest, 0.5);
    }

    /** The point of an arc that is nearest to its centroid: dearer than the middle, but the same however it was split. */
    public static EdgePoint central(Aag aag, Node node, Arc arc) {
        return nearest(aag, node, arc, centroid(aag.solid(), List.of(arc)));
    }

    /** The mean of some arcs' points, by length. */
    public static Vec3 centroid(Solid solid, List<Arc> arcs) {
        Vec3 sum = Vec3.ZERO;
        double length = 0;
        for (Arc arc : arcs) {
            for (int edge : arc.edges()) {
                List<Vec3> points = solid.edgePoints(edge);
                for (int i = 1; i < points.size(); i++) {
                    double step = points.get(i).distance(points.get(i - 1));
                    sum = sum.plus(points.get(i).midpoint(points.get(i - 1)), step);
                    length += step;
                }
            }
        }
        return length > 0 ? sum.times(1 / length) : sum;
    }

    /** The point of an arc that is nearest to a given one. */
    public static EdgePoint nearest(Aag aag, Node node, Arc arc, Vec3 point) {
        int best = arc.edges()[0];
        double bestParameter = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int index : arc.edges()) {
            Edge edge = aag.solid().edge(index);
            Interval range = edge.range();
            double foot = edge.curve().parameter(point);
            if (edge.curve().isClosed()) {
                foot = new Interval(
                                range.min(), range.min() + edge.curve().domain().length())
                        .wrap(foot);
            }
            for (double t : new double[] {range.clamp(foot), range.min(), range.max()}) {
                double distance = edge.curve().point(t).distanceSquared(point);
                if (distance < least) {
                    least = distance;
                    best = index;
                    bestParameter = t;
                }
            }
        }
        return atParameter(aag, node, best, bestParameter);
    }

    public static double length(Solid solid, Arc arc) {
        double length = 0;
        for (int edge : arc.edges()) {
            length += solid.length(edge);
        }
        return length;
    }

    public Vec3 normal(Solid solid) {
        return solid.normalAt(face, point);
    }

    /** The unit tangent that leads from the edge into the face. */
    public Vec3 inward(Solid solid) {
        return normal(solid).cross(along).unit();
    }

    /** The face's curvature across the edge: positive where it bulges. */
    public double curvatureAcross(Solid solid) {
        Vec3 normal = normal(solid);
        return Curvature.along(solid, face, point, normal, normal.cross(along).unit());
    }

    /** The same point as the other face sees it. */
    public EdgePoint opposite() {
        return new EdgePoint(otherFace, face, point, along.negated());
    }

    private static EdgePoint atParameter(Aag aag, Node node, int edgeIndex, double t) {
        int left = aag.leftFace(edgeIndex);
        int right = aag.rightFace(edgeIndex);
        Curve curve = aag.solid().edge(edgeIndex).curve();
        EdgePoint joint = new EdgePoint(left, right, curve.point(t), curve.tangent(t));
        return aag.nodeOf(left).equals(node) ? joint : joint.opposite();
    }
}
