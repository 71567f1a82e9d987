package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.EdgePoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Like nodes that stand at equal steps round an axis.
 *
 * @param count how many steps make a turn; a few places may be empty where another cut took them
 */
record Orbit(Axis axis, int count, List<Node> nodes) {
    static final int FEWEST = 8;

    /** The share of the nodes that must lie on the circle, and of the places that must be filled. */
    private static final double QUORUM = 0.75;

    /** Centres keep to the circle within this share of its radius, and to their steps within this share of a step. */
    private static final double ON_CIRCLE = 2e-3;

    private static final double ON_STEP = 0.05;

    /** The nodes of an area class as an orbit. Mirrored flanks have equal areas, so a step may hold two nodes. */
    static @Nullable Orbit of(PartShapes part, List<Node> nodes) {
        List<Vec3> centres = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            centres.add(centre(part, node));
        }
        Vec3 first = centres.get(0);
        Vec3 second = farthest(centres, first, Vec3.ZERO);
        Vec3 third = farthest(centres, first, second.minus(first).unit());
        Vec3 a = second.minus(first);
        Vec3 b = third.minus(first);
        Vec3 normal = a.cross(b);
        if (!(normal.length() > ON_STEP * a.dot(a))) {
            return null;
        }
        Vec3 toCentre =
                normal.cross(a).times(b.dot(b)).plus(b.cross(normal), a.dot(a)).times(0.5 / normal.dot(normal));
        Axis axis = new Axis(Frame.of(first.plus(toCentre), normal, toCentre));
        double radius = toCentre.length();
        List<Node> members = new ArrayList<>();
        List<Double> angles = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Vec3 centre = centres.get(i);
            if (Math.hypot(axis.radius(centre) - radius, axis.height(centre)) <= ON_CIRCLE * radius) {
                members.add(nodes.get(i));
                angles.add(axis.angle(centre));
            }
        }
        int count = members.size() < Math.max(FEWEST, QUORUM * nodes.size()) ? 0 : count(angles);
        return count < FEWEST ? null : new Orbit(axis, count, members);
    }

    /** The mean of a node's boundary, which does not depend on how its faces were split. */
    static Vec3 centre(PartShapes part, Node node) {
        return EdgePoint.centroid(part.solid, part.aag.arcsOf(node));
    }

    private static Vec3 farthest(List<Vec3> points, Vec3 from, Vec3 ignoring) {
        Vec3 farthest = from;
        double most = 0;
        for (Vec3 point : points) {
            double distance = point.minus(from).across(ignoring).length();
            if (Ties.exceeds(distance, most)) {
                most = distance;
                farthest = point;
            }
        }
        return farthest;
    }

    private static int count(List<Double> angles) {
        Collections.sort(angles);
        int size = angles.size();
        for (int stride = 1; stride <= 2; stride++) {
            double[] steps = new double[size];
            for (int i = 0; i < size; i++) {
                steps[i] = Interval.TURN.wrap(angles.get((i + stride) % size) - angles.get(i));
            }
            Arrays.sort(steps);
            double step = steps[size / 2];
            int even = 0;
            for (double each : steps) {
                even += Math.abs(each - step) <= ON_STEP * step ? 1 : 0;
            }
            int count = (int) Math.round(2 * Math.PI / step);
            if (step > 0 && even >= QUORUM * size && size >= QUORUM * count * stride) {
                return count;
            }
        }
        return 0;
    }
}
