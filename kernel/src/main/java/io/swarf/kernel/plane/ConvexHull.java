package io.swarf.kernel.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The convex outline of points in a plane, with the least rectangle and circle round it.
 *
 * <p>The outline is found by quickhull, in n log n on average, on plain arrays because a search for the stock takes
 * hundreds of hulls. Unlike JTS's hull it drops corners that only rounding makes, so that the corners do not depend on
 * the pose. The rectangle comes from rotating calipers, and the circle from Welzl's method.
 */
public final class ConvexHull {
    /** Corners nearer to a side than this share of the points' span are rounding. */
    private static final double FLAT = 1e-9;

    /** Rectangles whose areas differ by less than this share are equal, as the three round a triangle may be. */
    private static final double SAME_AREA = 1e-6;

    private static final long SHUFFLE_SEED = 1;

    private final double[] xs;
    private final double[] ys;
    private final double spanSquared;
    private final int[] outline;
    private int corners;

    /** {@code along} is the unit direction of the length, which is no less than the width. */
    public record Rectangle(Point2 centre, Point2 along, double length, double width) {
        public double area() {
            return length * width;
        }
    }

    /** A circle with its inside. */
    public record Disc(Point2 centre, double radius) {}

    private ConvexHull(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
        int count = xs.length;
        outline = new int[count + 1];
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[i] = i;
        }
        int first = farthestFrom(0);
        int second = farthestFrom(first);
        double dx = xs[second] - xs[first];
        double dy = ys[second] - ys[first];
        spanSquared = dx * dx + dy * dy;
        int split = keepRightOf(first, second, order, 0, count);
        wrap(first, second, order, 0, split);
        if (second != first) {
            wrap(second, first, order, split, keepRightOf(second, first, order, split, count));
        }
    }

    /** The hull of at least one point. It keeps the arrays. */
    public static ConvexHull of(double[] xs, double[] ys) {
        if (xs.length == 0) {
            throw new IllegalArgumentException("A convex hull needs a point");
        }
        return new ConvexHull(xs, ys);
    }

    /** The hull of at least one point. */
    public static ConvexHull of(List<Point2> points) {
        double[] xs = new double[points.size()];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = points.get(i).x();
            ys[i] = points.get(i).y();
        }
        return of(xs, ys);
    }

    /** Anticlockwise; two where the points lie on a line, and one where they coincide. */
    public List<Point2> corners() {
        List<Point2> points = new ArrayList<>(corners);
        for (int i = 0; i < corners; i++) {
            points.add(corner(i));
        }
        return points;
    }

    public double area() {
        double twice = 0;
        for (int i = 1; i + 1 < corners; i++) {
            twice += corner(i).minus(corner(0)).cross(corner(i + 1).minus(corner(0)));
        }
        return twice / 2;
    }

    /** The rectangle of least area, and of equal ones the longest. */
    public Rectangle leastRectangle() {
        Rectangle best = new Rectangle(corner(0), new Point2(1, 0), 0, 0);
        int ahead = 1;
        int above = 1;
        int behind = 1;
        for (int i = 0; i < corners && corners > 1; i++) {
            Point2 side = corner(i + 1).minus(corner(i)).unit();
            ahead = advance(Math.max(ahead, i + 1), side.x(), side.y());
            above = advance(Math.max(above, ahead), -side.y(), side.x());
            behind = advance(Math.max(behind, above), -side.x(), -side.y());
            double length = corner(ahead).minus(corner(behind)).dot(side);
            double width = side.cross(corner(above).minus(corner(i)));
            double longer = Math.max(length, width);
            if (i == 0 || length * width < best.area() * (longer > best.length ? 1 + SAME_AREA : 1 - SAME_AREA)) {
                double middle = corner(ahead).minus(corner(i)).dot(side) - length / 2;
                Point2 centre = corner(i).plus(side, middle).plus(side.left(), width / 2);
                best = new Rectangle(centre, length >= width ? side : side.left(), longer, Math.min(length, width));
            }
        }
        return best;
    }

    public Disc leastDisc() {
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
        return new Disc(new Point2(disc[0], disc[1]), Math.sqrt(disc[2]));
    }

    private Point2 corner(int corner) {
        return new Point2(x(corner), y(corner));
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
        double least = FLAT * (dx * dx + dy * dy + spanSquared);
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
