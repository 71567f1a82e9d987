package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.solid.Solid;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.graph.section.Sweep;
import io.swarf.recognition.shape.NodeLoop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** A floor's outer edges, seen from above it. */
final class FloorContour {
    private FloorContour() {}

    /** One side for each straight or round run along one neighbour, and for each other edge; the floor is on its left. */
    static List<Side> sides(Aag aag, Node floor, Sweep sweep) {
        List<Side> sides = new ArrayList<>();
        for (Coedge coedge : outerRim(aag, floor)) {
            List<Point2> points = points(aag.solid(), coedge, sweep);
            if (points.size() > 1) {
                int beyond = coedge.forward() ? aag.rightFace(coedge.edge()) : aag.leftFace(coedge.edge());
                sides.add(side(
                        aag.solid().edge(coedge.edge()),
                        points,
                        aag.nodeOf(beyond).group(),
                        sweep));
            }
        }
        return joined(sides, sweep);
    }

    private static List<Side> joined(List<Side> pieces, Sweep sweep) {
        List<Side> sides = new ArrayList<>();
        for (Side piece : pieces) {
            int last = sides.size() - 1;
            if (last >= 0 && sides.get(last).continuesAs(piece, sweep)) {
                sides.set(last, sides.get(last).joinedWith(piece, sweep.angular()));
            } else {
                sides.add(piece);
            }
        }
        int last = sides.size() - 1;
        if (last > 0 && sides.get(last).continuesAs(sides.get(0), sweep)) {
            Side closing = sides.remove(last);
            sides.set(0, closing.joinedWith(sides.get(0), sweep.angular()));
        }
        return sides;
    }

    /** How far the contour turns to the left, in all, where it runs along {@code risers}. */
    static double turnAlong(Aag aag, Node floor, Set<Node> risers, Sweep sweep) {
        double turn = 0;
        List<Coedge> loop = outerRim(aag, floor);
        for (int i = 0; i < loop.size(); i++) {
            if (borders(aag, loop.get(i), risers)) {
                List<Point2> points = points(aag.solid(), loop.get(i), sweep);
                Coedge next = loop.get((i + 1) % loop.size());
                List<Point2> onward = points(aag.solid(), next, sweep);
                if (borders(aag, next, risers) && onward.size() > 1) {
                    points.add(onward.get(1));
                }
                for (int p = 2; p < points.size(); p++) {
                    turn += points.get(p - 1)
                            .minus(points.get(p - 2))
                            .turnTo(points.get(p).minus(points.get(p - 1)));
                }
            }
        }
        return turn;
    }

    private static List<Coedge> outerRim(Aag aag, Node floor) {
        NodeLoop outer = NodeLoop.outer(NodeLoop.of(aag, floor));
        return outer == null ? List.of() : outer.edges();
    }

    private static boolean borders(Aag aag, Coedge coedge, Set<Node> nodes) {
        for (int face : aag.solid().facesOf(coedge.edge())) {
            if (nodes.contains(aag.nodeOf(face))) {
                return true;
            }
        }
        return false;
    }

    private static List<Point2> points(Solid solid, Coedge coedge, Sweep sweep) {
        List<Point2> points = new ArrayList<>();
        for (Vec3 point : solid.edgePoints(coedge.edge())) {
            Point2 projected = sweep.project(point);
            if (points.isEmpty() || !projected.equals(points.get(points.size() - 1))) {
                points.add(projected);
            }
        }
        if (!coedge.forward()) {
            Collections.reverse(points);
        }
        return points;
    }

    private static Side side(Edge edge, List<Point2> points, int number, Sweep sweep) {
        if (edge.curve() instanceof Line) {
            return Side.flat(
                    number,
                    points.get(0),
                    points.get(1),
                    points.get(1).minus(points.get(0)).unit());
        }
        if (edge.curve() instanceof Circle circle) {
            Point2 centre = sweep.project(circle.frame().origin());
            Point2 first = points.get(0).minus(centre);
            if (first.cross(points.get(1).minus(centre)) > 0) {
                return Side.arc(
                        number,
                        centre,
                        circle.radius(),
                        first.angle(),
                        edge.range().length());
            }
        }
        return Side.free(number, points);
    }
}
