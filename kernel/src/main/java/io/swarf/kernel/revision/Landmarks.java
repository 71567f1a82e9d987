package io.swarf.kernel.revision;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Gauss;
import io.swarf.kernel.math.Vec3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A body's arcs, each known by its length and its centre of gravity. Both move with the body, and neither depends on
 * where an exporter divided the edges or on the kind of curve that it wrote.
 */
final class Landmarks {
    private static final int GAUSS_POINTS = 5;

    /** A circle's length changes this much more than its radius. */
    private static final double LENGTH_SLACK = 2 * Math.PI;

    static final double OFF_MIDDLE = 0.3;

    private final Aag aag;
    private final double resolution;
    private final double[] lengths;
    private final Vec3[] centres;
    private final int[] byLength;
    private final BoxTree tree;

    Landmarks(Aag aag, double resolution) {
        this.aag = aag;
        this.resolution = resolution;
        int count = aag.arcs().size();
        lengths = new double[count];
        centres = new Vec3[count];
        double[] boxes = BoxTree.emptyBoxes(count);
        for (int arc = 0; arc < count; arc++) {
            Vec3 moment = Vec3.ZERO;
            for (int edge : aag.arcs().get(arc).edges()) {
                double length = aag.solid().length(edge);
                lengths[arc] += length;
                moment = moment.plus(centreOf(aag.solid().edge(edge)), length);
            }
            centres[arc] = lengths[arc] > 0
                    ? moment.times(1 / lengths[arc])
                    : aag.solid().edge(aag.arcs().get(arc).edges()[0]).pointAt(0);
            BoxTree.include(boxes, arc, centres[arc], resolution);
        }
        tree = new BoxTree(boxes);
        byLength = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(arc -> lengths[arc]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    Aag aag() {
        return aag;
    }

    double resolution() {
        return resolution;
    }

    int count() {
        return lengths.length;
    }

    double length(int arc) {
        return lengths[arc];
    }

    Vec3 centre(int arc) {
        return centres[arc];
    }

    /** The arc that another body's arc becomes under a motion, or -1. */
    int twinOf(Landmarks other, int arc, Motion motion) {
        Vec3 centre = motion.point(other.centres[arc]);
        for (int twin : count() == 0 ? new int[0] : tree.overlapping(centre, centre)) {
            if (Math.abs(lengths[twin] - other.lengths[arc]) <= LENGTH_SLACK * resolution
                    && passesThrough(twin, other, arc, motion)) {
                return twin;
            }
        }
        return -1;
    }

    /** Length and centre leave an arc free to turn, so one point off its middle is held too. */
    private boolean passesThrough(int twin, Landmarks other, int arc, Motion motion) {
        Edge source = other.aag.solid().edge(other.aag.arcs().get(arc).edges()[0]);
        Vec3 point = motion.point(source.pointAt(OFF_MIDDLE));
        for (int edge : aag.arcs().get(twin).edges()) {
            if (Skin.isOnEdge(aag.solid().edge(edge), source, point, resolution)) {
                return true;
            }
        }
        return false;
    }

    int countOfLength(double length) {
        return firstAbove(length + LENGTH_SLACK * resolution) - firstAbove(length - LENGTH_SLACK * resolution);
    }

    int[] ofLength(double length) {
        return Arrays.copyOfRange(
                byLength,
                firstAbove(length - LENGTH_SLACK * resolution),
                firstAbove(length + LENGTH_SLACK * resolution));
    }

    private int firstAbove(double length) {
        int low = 0;
        int high = byLength.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lengths[byLength[middle]] > length) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static Vec3 centreOf(Edge edge) {
        if (edge.curve() instanceof Line || edge.range().length() <= 0) {
            return edge.pointAt(0.5);
        }
        if (edge.curve() instanceof Circle circle) {
            double half = edge.range().length() / 2;
            Vec3 centre = circle.frame().origin();
            return centre.plus(edge.pointAt(0.5).minus(centre), Math.sin(half) / half);
        }
        Gauss gauss = Gauss.of(GAUSS_POINTS);
        double[] breaks = edge.curve().breaks(edge.range());
        Vec3 moment = Vec3.ZERO;
        double length = 0;
        for (int span = 1; span < breaks.length; span++) {
            double width = breaks[span] - breaks[span - 1];
            for (int i = 0; i < gauss.count(); i++) {
                double t = breaks[span - 1] + width * gauss.node(i);
                double step = edge.curve().derivative(t).length() * width * gauss.weight(i);
                moment = moment.plus(edge.curve().point(t), step);
                length += step;
            }
        }
        return length > 0 ? moment.times(1 / length) : edge.pointAt(0.5);
    }
}
