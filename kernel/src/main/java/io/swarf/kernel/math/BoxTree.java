package io.swarf.kernel.math;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A bounding-volume hierarchy over axis-aligned boxes, split at the middle of the widest spread of their centres.
 * Building takes n log n; a query takes log n plus what it finds.
 */
public final class BoxTree {
    private static final int LEAF_SIZE = 6;

    /** A box with more than this share of its node's surface is large. */
    private static final double LARGE_SHARE = 0.2;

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
        widen(boxes, 6 * box, point.x() - margin, point.x() + margin);
        widen(boxes, 6 * box + 1, point.y() - margin, point.y() + margin);
        widen(boxes, 6 * box + 2, point.z() - margin, point.z() + margin);
    }

    /** Grows one of the boxes to hold a point of the plane z = 0. */
    public static void include(double[] boxes, int box, double x, double y) {
        widen(boxes, 6 * box, x, x);
        widen(boxes, 6 * box + 1, y, y);
        widen(boxes, 6 * box + 2, 0, 0);
    }

    private static void widen(double[] boxes, int at, double min, double max) {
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
                widen(node.box, axis, boxes[at], boxes[at + 3]);
                widen(centres, axis, boxes[at] + boxes[at + 3], boxes[at] + boxes[at + 3]);
            }
        }
        if (to - from > LEAF_SIZE) {
            for (int axis = 1; axis < 3; axis++) {
                if (centres[axis + 3] - centres[axis] > centres[node.axis + 3] - centres[node.axis]) {
                    node.axis = axis;
                }
            }
            int middle = separateLarge(from, to, LARGE_SHARE * halfSurface(node.box, 0));
            if (middle == to || 2 * (middle - from) < to - from) {
                middle = partition(from, to, node.axis, (centres[node.axis] + centres[node.axis + 3]) / 2);
            }
            if (middle == from || middle == to || depth > DEEPEST_FREE_SPLIT) {
                middle = (from + to) >>> 1;
            }
            node.low = build(from, middle, depth + 1);
            node.high = build(middle, to, depth + 1);
        }
        return node;
    }

    /** Moves large boxes to the end, since one of them among small ones would swell every node above it. */
    private int separateLarge(int from, int to, double limit) {
        int middle = from;
        for (int i = from; i < to; i++) {
            int box = order[i];
            if (halfSurface(boxes, 6 * box) <= limit) {
                order[i] = order[middle];
                order[middle++] = box;
            }
        }
        return middle;
    }

    private static double halfSurface(double[] box, int at) {
        double x = box[at + 3] - box[at];
        double y = box[at + 4] - box[at + 1];
        double z = box[at + 5] - box[at + 2];
        return x * y + y * z + z * x;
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
        if (node.low != null && node.high != null) {
            if (overlaps(node.low.box, 0, min, max)) {
                collect(node.low, min, max, found);
            }
            if (overlaps(node.high.box, 0, min, max)) {
                collect(node.high, min, max, found);
            }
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
        Slabs ray = new Slabs(origin, direction);
        if (ray.meets(root.box, 0, reach)) {
            walk(root, ray, reach, visitor);
        }
    }

    private double walk(Node node, Slabs ray, double reach, RayVisitor visitor) {
        double left = reach;
        if (node.low != null && node.high != null) {
            boolean rising = ray.rises(node.axis);
            Node first = rising ? node.low : node.high;
            Node second = rising ? node.high : node.low;
            if (ray.meets(first.box, 0, left)) {
                left = walk(first, ray, left, visitor);
            }
            return ray.meets(second.box, 0, left) ? walk(second, ray, left, visitor) : left;
        }
        for (int i = node.from; i < node.to; i++) {
            if (ray.meets(boxes, 6 * order[i], left)) {
                left = visitor.visit(order[i], left);
            }
        }
        return left;
    }
}
