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
    static boolean liesWithin(Survey survey, Collection<Node> nodes, Axis axis, Interval radii) {
        double slack = survey.tolerance.linear();
        for (Node node : nodes) {
            if (node.isPlanar()
                    && node.area() * Math.abs(node.planeNormal().dot(axis.direction()))
                            > discArea(radii.max() + slack)) {
                return false;
            }
            for (Arc arc : survey.aag.arcsOf(node)) {
                for (int index : arc.edges()) {
                    Edge edge = survey.solid.edge(index);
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
    static Set<Node> withPieces(Survey survey, Band floor, Interval radii) {
        Set<Node> pieces = new LinkedHashSet<>(floor.nodes());
        Node first = floor.first();
        if (survey.aag.groupOf(first).size() == pieces.size() || isUncut(survey, floor)) {
            return pieces;
        }
        Vec3 centre = floor.axis().at(floor.heights().min());
        Vec3 reach = new Vec3(radii.max(), radii.max(), radii.max());
        int[] near =
                survey.solid.facesNear(centre.minus(reach), centre.plus(reach)).clone();
        Arrays.sort(near);
        for (int face : near) {
            Node node = survey.aag.nodeOf(face);
            if (node.group() == first.group()
                    && survey.isFree(node)
                    && liesWithin(survey, List.of(node), floor.axis(), radii)) {
                pieces.add(node);
            }
        }
        return pieces;
    }

    static double discArea(double radius) {
        return Math.PI * radius * radius;
    }

    private static boolean isUncut(Survey survey, Band floor) {
        for (Node node : floor.nodes()) {
            for (Arc arc : survey.aag.arcsOf(node)) {
                Band band = survey.bandOf(survey.aag.across(arc, node));
                if (band == null || !band.cover().isFull()) {
                    return false;
                }
            }
        }
        return true;
    }
}
