package io.swarf.kernel.stock;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import java.util.Arrays;
import java.util.Random;

/**
 * The convex outline of points seen along a direction, with its smallest rectangle and circle.
 *
 * <p>The outline is found by quickhull, in n log n on average, on plain arrays because a search casts hundreds of
 * shadows. The rectangle comes from rotating calipers, and the circle from Welzl's method.
 */
final class Shadow {
    /** Corners nearer to a side than this share of its length are rounding. */
    private static final double FLAT = 1e-9;

    private static final long SHUFFLE_SEED = 1;

    private final Frame frame;
    private final double[] xs;
    private final double[] ys;
    private final double height;
    private final int[] outline;
    private int corners;

    /** A rectangle round the outline, with one side along {@code side}. */
    record Rectangle(Vec3 side, double area) {}

    /** A circle round the outline; the centre is a point of its axis. */
    record Disc(Vec3 centre, double radius) {}

    Shadow(double[] points, Vec3 direction) {
        frame = Frame.of(Vec3.at(points, 0), direction);
        int count = points.length / 3;
        xs = new double[count];
        ys = new double[count];
        outline = new int[count + 1];
        int[] order = new int[count];
        Vec3 x = frame.x();
        Vec3 y = frame.y();
        double low = 0;
        double high = 0;
        for (int i = 0; i < count; i++) {
            double px = points[3 * i] - points[0];
            double py = points[3 * i + 1] - points[1];
            double pz = points[3 * i + 2] - points[2];
            xs[i] = px * x.x() + py * x.y() + pz * x.z();
            ys[i] = px * y.x() + py * y.y() + pz * y.z();
            double along = px * direction.x() + py * direction.y() + pz * direction.z();
            low = along < low ? along : low;
            high = along > high ? along : high;
            order[i] = i;
        }
        height = high - low;
        int first = farthestFrom(0);
        int second = farthestFrom(first);
        int split = keepRightOf(first, second, order, 0, count);
        wrap(first, second, order, 0, split);
        wrap(second, first, order, split, keepRightOf(second, first, order, split, count));
    }

    /** The length of the points along the direction. */
    double height() {
        return height;
    }

    Rectangle smallestRectangle() {
        double least = Double.POSITIVE_INFINITY;
        double bestX = 1;
        double bestY = 0;
        int ahead = 1;
        int above = 1;
        int behind = 1;
        for (int i = 0; i < corners; i++) {
            double dx = x(i + 1) - x(i);
            double dy = y(i + 1) - y(i);
            ahead = advance(Math.max(ahead, i + 1), dx, dy);
            above = advance(Math.max(above, ahead), -dy, dx);
            behind = advance(Math.max(behind, above), -dx, -dy);
            double length = (x(ahead) - x(behind)) * dx + (y(ahead) - y(behind)) * dy;
            double width = (y(above) - y(i)) * dx - (x(above) - x(i)) * dy;
            double area = length * width / (dx * dx + dy * dy);
            if (area < least) {
                least = area;
                bestX = dx;
                bestY = dy;
            }
        }
        return new Rectangle(frame.direction(bestX, bestY, 0).unit(), least);
    }

    Disc smallestDisc() {
        int[] order = Arrays.copyOf(outline, corners);
        Random random = new Random(SHUFFLE_SEED);
        for (int i = corners - 1; i > 0; i--) {
            swap(order, i, random.nextInt(i + 1));
        }
        double[] disc = {xs[order[0]], ys[order[0]], 0};
        for (int i = 1; i < corners; i++) {
            if (!holds(disc, order[i])) {
                disc = discThrough(order, i);
            }
        }
        return new Disc(frame.toWorld(disc[0], disc[1], 0), Math.sqrt(disc[2]));
    }

    /** The smallest disc with point {@code rim} on its rim that holds the earlier ones: x, y and squared radius. */
    private double[] discThrough(int[] order, int rim) {
        int a = order[rim];
        double[] disc = {xs[a], ys[a], 0};
        for (int j = 0; j < rim; j++) {
            if (holds(disc, order[j])) {
                continue;
            }
            double bx = xs[order[j]] - xs[a];
            double by = ys[order[j]] - ys[a];
            double b2 = bx * bx + by * by;
            disc = new double[] {xs[a] + bx / 2, ys[a] + by / 2, b2 / 4};
            for (int k = 0; k < j; k++) {
                double cx = xs[order[k]] - xs[a];
                double cy = ys[order[k]] - ys[a];
                double twice = 2 * (bx * cy - by * cx);
                if (twice != 0 && !holds(disc, order[k])) {
                    double c2 = cx * cx + cy * cy;
                    double ux = (cy * b2 - by * c2) / twice;
                    double uy = (bx * c2 - cx * b2) / twice;
                    disc = new double[] {xs[a] + ux, ys[a] + uy, ux * ux + uy * uy};
                }
            }
        }
        return disc;
    }

    private boolean holds(double[] disc, int point) {
        double dx = xs[point] - disc[0];
        double dy = ys[point] - disc[1];
        return dx * dx + dy * dy <= disc[2] * (1 + FLAT);
    }

    private double x(int corner) {
        return xs[outline[corner % corners]];
    }

    private double y(int corner) {
        return ys[outline[corner % corners]];
    }

    private int advance(int corner, double dx, double dy) {
        int at = corner;
        while ((x(at + 1) - x(at)) * dx + (y(at + 1) - y(at)) * dy > 0) {
            at++;
        }
        return at;
    }

    private int farthestFrom(int from) {
        int farthest = from;
        double most = 0;
        for (int i = 0; i < xs.length; i++) {
            double squared = (xs[i] - xs[from]) * (xs[i] - xs[from]) + (ys[i] - ys[from]) * (ys[i] - ys[from]);
            if (squared > most) {
                most = squared;
                farthest = i;
            }
        }
        return farthest;
    }

    /** Appends the corners from a up to but without b, given the points to the right of that chord. */
    private void wrap(int a, int b, int[] order, int from, int to) {
        if (from == to) {
            outline[corners++] = a;
            return;
        }
        double dx = xs[b] - xs[a];
        double dy = ys[b] - ys[a];
        int apex = order[from];
        double most = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double px = xs[order[i]] - xs[a];
            double py = ys[order[i]] - ys[a];
            // The slight lean picks an end of a side that is parallel to the chord, not a point within it.
            double reach = px * dy - py * dx + FLAT * (px * dx + py * dy);
            if (reach > most) {
                most = reach;
                apex = order[i];
            }
        }
        int split = keepRightOf(a, apex, order, from, to);
        int end = keepRightOf(apex, b, order, split, to);
        wrap(a, apex, order, from, split);
        wrap(apex, b, order, split, end);
    }

    /** Moves the points to the right of a chord to the front of a range, and returns where they end. */
    private int keepRightOf(int a, int b, int[] order, int from, int to) {
        double dx = xs[b] - xs[a];
        double dy = ys[b] - ys[a];
        double least = FLAT * (dx * dx + dy * dy + height * height);
        int end = from;
        for (int i = from; i < to; i++) {
            if ((xs[order[i]] - xs[a]) * dy - (ys[order[i]] - ys[a]) * dx > least) {
                swap(order, i, end++);
            }
        }
        return end;
    }

    private static void swap(int[] order, int i, int j) {
        int held = order[i];
        order[i] = order[j];
        order[j] = held;
    }
}
