package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the faces that close a round cavity. */
final class Floors {
    private Floors() {}

    /** Whether the nodes lie wholly between two radii about an axis. */
    static boolean liesWithin(PartShapes part, Collection<Node> nodes, Axis axis, Interval radii) {
        for (Node node : nodes) {
            double slack = part.tolerance.linear();
            for (Arc arc : part.aag.arcsOf(node)) {
                Band wall = part.bandOf(part.aag.across(arc, node));
                slack = wall == null ? slack : Math.max(slack, wall.bulge());
            }
            if (node.isPlanar()
                    && node.area() * Math.abs(node.planeNormal().dot(axis.direction()))
                            > discArea(radii.max() + slack)) {
                return false;
            }
            for (Arc arc : part.aag.arcsOf(node)) {
                for (int index : arc.edges()) {
                    Edge edge = part.solid.edge(index);
                    for (int step = 0; step <= 2; step++) {
                        double radius = axis.radius(edge.pointAt(step / 2.0));
                        if (radius > radii.max() + slack || radius < radii.min() - slack) {
                            return false;
                        }
                    }
                }
            }
        }
        return true;
    }

    /** A flat floor's nodes, with the pieces of it that other cuts have parted from the wall. */
    static Set<Node> withPieces(PartShapes part, Band floor, Interval radii) {
        Set<Node> pieces = new LinkedHashSet<>(floor.nodes());
        Node first = floor.first();
        if (part.aag.groupOf(first).size() == pieces.size() || isUncut(part, floor)) {
            return pieces;
        }
        Vec3 centre = floor.axis().at(floor.heights().min());
        Vec3 reach = new Vec3(radii.max(), radii.max(), radii.max());
        int[] near =
                part.solid.facesNear(centre.minus(reach), centre.plus(reach)).clone();
        Arrays.sort(near);
        for (int face : near) {
            Node node = part.aag.nodeOf(face);
            if (node.group() == first.group()
                    && part.isFree(node)
                    && liesWithin(part, List.of(node), floor.axis(), radii)) {
                pieces.add(node);
            }
        }
        return pieces;
    }

    static double discArea(double radius) {
        return Math.PI * radius * radius;
    }

    private static boolean isUncut(PartShapes part, Band floor) {
        for (Node node : floor.nodes()) {
            for (Arc arc : part.aag.arcsOf(node)) {
                Band band = part.bandOf(part.aag.across(arc, node));
                if (band == null || !band.cover().isFull()) {
                    return false;
                }
            }
        }
        return true;
    }
}
