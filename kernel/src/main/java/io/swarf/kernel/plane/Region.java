package io.swarf.kernel.plane;

import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The part of a plane that some contours enclose, by the even-odd rule. It lies to the left of each contour.
 *
 * <p>Spans are filed in strips of y, so that a point's query sees only those near its own height.
 */
public final class Region {
    public static final Region EMPTY = new Region(List.of());

    private static final Point2 X = new Point2(1, 0);
    private static final Point2 Y = new Point2(0, 1);
    private static final int SPANS_PER_STRIP = 6;
    private static final int MOST_STRIPS = 256;

    private final List<Contour> contours;
    private final Span[] spans;
    /** For each span its least and greatest x, then y. */
    private final double[] boxes;

    private final int[][] strips;
    private final Interval xs;
    private final Interval ys;
    /** Whether it fills the rectangle round it, as most sections do. */
    private final boolean rectangle;

    /** Trusts that outer contours run anticlockwise and inner ones clockwise. */
    Region(List<Contour> contours) {
        this.contours = List.copyOf(contours);
        List<Span> all = new ArrayList<>();
        for (Contour contour : contours) {
            all.addAll(contour.spans());
        }
        spans = all.toArray(new Span[0]);
        boxes = new double[4 * spans.length];
        Interval allX = Interval.EMPTY;
        Interval allY = Interval.EMPTY;
        for (int i = 0; i < spans.length; i++) {
            Interval x = spans[i].extent(X);
            Interval y = spans[i].extent(Y);
            boxes[4 * i] = x.min();
            boxes[4 * i + 1] = x.max();
            boxes[4 * i + 2] = y.min();
            boxes[4 * i + 3] = y.max();
            allX = allX.union(x);
            allY = allY.union(y);
        }
        xs = allX;
        ys = allY;
        rectangle = spans.length == 4 && Math.abs(area() / (xs.length() * ys.length()) - 1) < 1e-12;
        strips = new int[Math.min(MOST_STRIPS, 1 + spans.length / SPANS_PER_STRIP)][];
        fileSpans();
    }

    public static Region of(Contour contour) {
        return new Region(List.of(contour.area() < 0 ? contour.reversed() : contour));
    }

    /** The region of contours that do not cross, whichever way they run. Quadratic in their number. */
    public static Region of(List<Contour> contours) {
        List<Contour> oriented = new ArrayList<>(contours.size());
        for (int i = 0; i < contours.size(); i++) {
            Contour contour = contours.get(i);
            Point2 point = contour.span(0).pointAt(0.5);
            boolean inner = false;
            for (int j = 0; j < contours.size(); j++) {
                inner ^= j != i && contours.get(j).encloses(point);
            }
            oriented.add(inner == contour.area() < 0 ? contour : contour.reversed());
        }
        return new Region(oriented);
    }

    /** Regions that do not overlap, as one. */
    public static Region together(List<Region> regions) {
        List<Contour> contours = new ArrayList<>();
        for (Region region : regions) {
            contours.addAll(region.contours);
        }
        return regions.size() == 1 ? regions.get(0) : new Region(contours);
    }

    public List<Contour> contours() {
        return contours;
    }

    public List<Span> spans() {
        return Collections.unmodifiableList(Arrays.asList(spans));
    }

    public boolean isEmpty() {
        return contours.isEmpty();
    }

    public Interval xs() {
        return xs;
    }

    public Interval ys() {
        return ys;
    }

    public double area() {
        double area = 0;
        for (Contour contour : contours) {
            area += contour.area();
        }
        return area;
    }

    public double perimeter() {
        double length = 0;
        for (Contour contour : contours) {
            length += contour.length();
        }
        return length;
    }

    /** The integral of x over it: turned about the y axis, it sweeps this volume in each radian. */
    public double moment() {
        double moment = 0;
        for (Span span : spans) {
            moment += span.moment();
        }
        return moment;
    }

    /** The range that it covers along a unit direction. */
    public Interval extent(Point2 direction) {
        Interval extent = Interval.EMPTY;
        for (Contour contour : contours) {
            extent = extent.union(contour.extent(direction));
        }
        return extent;
    }

    public boolean contains(Point2 point) {
        return contains(point.x(), point.y());
    }

    public boolean contains(double x, double y) {
        if (!xs.contains(x) || !ys.contains(y)) {
            return false;
        }
        if (rectangle) {
            return true;
        }
        boolean odd = false;
        for (int i : strips[stripOf(y)]) {
            odd ^= x <= boxes[4 * i + 1] && spans[i].isCrossedFrom(x, y);
        }
        return odd;
    }

    /** How far a point lies inside, negative outside, cut off at plus or minus {@code reach}. */
    public double depth(double x, double y, double reach) {
        return depth(x, y, reach, Double.NEGATIVE_INFINITY);
    }

    /** As {@link #depth(double, double, double)}, where spans that stay at or below {@code ignoredX} bound nothing. */
    public double depth(double x, double y, double reach, double ignoredX) {
        if (x < xs.min() - reach || x > xs.max() + reach || y < ys.min() - reach || y > ys.max() + reach) {
            return -reach;
        }
        double nearest = reach;
        for (int strip = stripOf(y - reach), last = stripOf(y + reach); strip <= last; strip++) {
            for (int i : strips[strip]) {
                if (x > boxes[4 * i] - nearest
                        && x < boxes[4 * i + 1] + nearest
                        && y > boxes[4 * i + 2] - nearest
                        && y < boxes[4 * i + 3] + nearest
                        && boxes[4 * i + 1] > ignoredX) {
                    nearest = Math.min(nearest, spans[i].distance(x, y));
                }
            }
        }
        return contains(x, y) ? nearest : -nearest;
    }

    /** Its image under a move that keeps lengths. */
    public Region moved(UnaryOperator<Point2> move) {
        List<Contour> moved = new ArrayList<>(contours.size());
        for (Contour contour : contours) {
            Contour image = contour.moved(move);
            moved.add(image.area() * contour.area() < 0 ? image.reversed() : image);
        }
        return new Region(moved);
    }

    private void fileSpans() {
        IntList[] filed = new IntList[strips.length];
        Arrays.setAll(filed, unused -> new IntList());
        for (int i = 0; i < spans.length; i++) {
            for (int strip = stripOf(boxes[4 * i + 2]); strip <= stripOf(boxes[4 * i + 3]); strip++) {
                filed[strip].add(i);
            }
        }
        Arrays.setAll(strips, strip -> filed[strip].toArray());
    }

    private int stripOf(double y) {
        return strips.length == 1
                ? 0
                : Math.max(0, Math.min(strips.length - 1, (int) ((y - ys.min()) / ys.length() * strips.length)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region that && contours.equals(that.contours);
    }

    @Override
    public int hashCode() {
        return contours.hashCode();
    }

    @Override
    public String toString() {
        return contours.toString();
    }
}
