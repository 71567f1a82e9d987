package io.swarf.kernel.math;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A bounding-volume hierarchy over axis-aligned boxes, split at the middle of the widest spread of their centres.
 * Building takes n log n; a query takes log n plus what it finds.
 */
public final class BoxTree {
    private static final int LEAF_SIZE = 6;

    /** Below this depth sets are simply halved, which bounds the recursion whatever the boxes are. */
    private static final int DEEPEST_FREE_SPLIT = 40;

    private final double[] boxes;
    private final int[] order;
    private final Node root;

    /** Is shown each box that a ray meets. */
    public interface RayVisitor {
        /** Returns how far along the ray boxes are still of interest. */
        double visit(int box, double reach);
    }

    private static final class Node {
        final double[] box = emptyBoxes(1);
        int from;
        int to;
        int axis;

        @Nullable
        Node low;

        @Nullable
        Node high;
    }

    /** Indexes boxes given as six numbers each: the least corner, then the greatest. The array is not copied. */
    public BoxTree(double[] boxes) {
        this.boxes = boxes;
        this.order = new int[boxes.length / 6];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        this.root = build(0, order.length, 0);
    }

    /** Boxes that hold nothing yet. */
    public static double[] emptyBoxes(int count) {
        double[] boxes = new double[6 * count];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = i % 6 < 3 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return boxes;
    }

    /** Grows one of the boxes to hold a point, with a margin round it. */
    public static void include(double[] boxes, int box, Vec3 point, double margin) {
        include(boxes, 6 * box, point.x() - margin, point.x() + margin);
        include(boxes, 6 * box + 1, point.y() - margin, point.y() + margin);
        include(boxes, 6 * box + 2, point.z() - margin, point.z() + margin);
    }

    private static void include(double[] boxes, int at, double min, double max) {
        if (min < boxes[at]) {
            boxes[at] = min;
        }
        if (max > boxes[at + 3]) {
            boxes[at + 3] = max;
        }
    }

    private Node build(int from, int to, int depth) {
        Node node = new Node();
        node.from = from;
        node.to = to;
        double[] centres = emptyBoxes(1);
        for (int i = from; i < to; i++) {
            for (int axis = 0, at = 6 * order[i]; axis < 3; axis++, at++) {
                include(node.box, axis, boxes[at], boxes[at + 3]);
                include(centres, axis, boxes[at] + boxes[at + 3], boxes[at] + boxes[at + 3]);
            }
        }
        if (to - from > LEAF_SIZE) {
            for (int axis = 1; axis < 3; axis++) {
                if (centres[axis + 3] - centres[axis] > centres[node.axis + 3] - centres[node.axis]) {
                    node.axis = axis;
                }
            }
            int middle = partition(from, to, node.axis, (centres[node.axis] + centres[node.axis + 3]) / 2);
            if (middle == from || middle == to || depth > DEEPEST_FREE_SPLIT) {
                middle = (from + to) >>> 1;
            }
            node.low = build(from, middle, depth + 1);
            node.high = build(middle, to, depth + 1);
        }
        return node;
    }

    private int partition(int from, int to, int axis, double twiceSplit) {
        int middle = from;
        for (int i = from; i < to; i++) {
            int box = order[i];
            if (boxes[6 * box + axis] + boxes[6 * box + axis + 3] < twiceSplit) {
                order[i] = order[middle];
                order[middle++] = box;
            }
        }
        return middle;
    }

    public Vec3 min() {
        return Vec3.at(root.box, 0);
    }

    public Vec3 max() {
        return Vec3.at(root.box, 3);
    }

    /** The boxes that touch the given one, in rising order. */
    public int[] overlapping(Vec3 min, Vec3 max) {
        IntList found = new IntList();
        collect(root, min, max, found);
        int[] sorted = found.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private void collect(Node node, Vec3 min, Vec3 max, IntList found) {
        if (!overlaps(node.box, 0, min, max)) {
            return;
        }
        if (node.low != null && node.high != null) {
            collect(node.low, min, max, found);
            collect(node.high, min, max, found);
            return;
        }
        for (int i = node.from; i < node.to; i++) {
            if (overlaps(boxes, 6 * order[i], min, max)) {
                found.add(order[i]);
            }
        }
    }

    private static boolean overlaps(double[] box, int at, Vec3 min, Vec3 max) {
        return box[at] <= max.x()
                && box[at + 3] >= min.x()
                && box[at + 1] <= max.y()
                && box[at + 4] >= min.y()
                && box[at + 2] <= max.z()
                && box[at + 5] >= min.z();
    }

    /** Visits the boxes that a ray meets within its reach, roughly from near to far. */
    public void alongRay(Vec3 origin, Vec3 direction, double reach, RayVisitor visitor) {
        double[] ray = {origin.x(), origin.y(), origin.z(), 1 / direction.x(), 1 / direction.y(), 1 / direction.z()};
        walk(root, ray, reach, visitor);
    }

    private double walk(Node node, double[] ray, double reach, RayVisitor visitor) {
        if (!meets(node.box, 0, ray, reach)) {
            return reach;
        }
        if (node.low != null && node.high != null) {
            boolean rising = ray[3 + node.axis] > 0;
            double left = walk(rising ? node.low : node.high, ray, reach, visitor);
            return walk(rising ? node.high : node.low, ray, left, visitor);
        }
        double left = reach;
        for (int i = node.from; i < node.to; i++) {
            if (meets(boxes, 6 * order[i], ray, left)) {
                left = visitor.visit(order[i], left);
            }
        }
        return left;
    }

    private static boolean meets(double[] box, int at, double[] ray, double reach) {
        double near = 0;
        double far = reach;
        for (int axis = 0; axis < 3; axis++) {
            double inverse = ray[3 + axis];
            double enter = (box[at + axis + (inverse > 0 ? 0 : 3)] - ray[axis]) * inverse;
            double leave = (box[at + axis + (inverse > 0 ? 3 : 0)] - ray[axis]) * inverse;
            near = enter > near ? enter : near;
            far = leave < far ? leave : far;
        }
        return near <= far;
    }
}
