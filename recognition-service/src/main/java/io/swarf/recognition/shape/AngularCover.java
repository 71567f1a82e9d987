package io.swarf.recognition.shape;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The angles about an axis at which some faces are present. */
public final class AngularCover {
    private static final double TURN = 2 * Math.PI;

    /** Gaps below this are rounding, and half a turn is told from more by this much. */
    private static final double MARGIN = Math.toRadians(0.5);

    private final List<Interval> spans = new ArrayList<>(2);
    private double widestGap = Double.NaN;

    /** Adds the span that runs counter-clockwise from an angle. */
    public void add(double from, double length) {
        double start = Interval.TURN.wrap(from);
        spans.add(new Interval(start, start + Math.min(length, TURN)));
        widestGap = Double.NaN;
    }

    public void add(AngularCover other) {
        spans.addAll(other.spans);
        widestGap = Double.NaN;
    }

    /** Adds the angles at which a face's edges lie. */
    public void addBoundary(Solid solid, int face, Axis axis) {
        for (int edge : solid.edgesOf(face)) {
            List<Vec3> points = solid.edgePoints(edge);
            for (int i = 1; i < points.size(); i++) {
                Vec3 from = points.get(i - 1);
                Vec3 to = points.get(i);
                if (Math.min(axis.radius(from), axis.radius(to))
                        > solid.tolerance().linear()) {
                    double step = Math.IEEEremainder(axis.angle(to) - axis.angle(from), TURN);
                    add(axis.angle(step > 0 ? from : to), Math.abs(step));
                }
            }
        }
    }

    public boolean isFull() {
        return widestGap() < MARGIN;
    }

    /** Whether no half turn is empty, so that the faces hold the axis between them. */
    public boolean surroundsAxis() {
        return widestGap() < Math.PI - MARGIN;
    }

    public double widestGap() {
        if (Double.isNaN(widestGap)) {
            widestGap = spans.isEmpty() ? TURN : sweep();
        }
        return widestGap;
    }

    private double sweep() {
        spans.sort(Comparator.comparingDouble(Interval::min));
        double reached = Double.NEGATIVE_INFINITY;
        for (Interval span : spans) {
            reached = Math.max(reached, span.max() - TURN);
        }
        double widest = 0;
        for (Interval span : spans) {
            widest = Math.max(widest, span.min() - reached);
            reached = Math.max(reached, span.max());
        }
        return widest;
    }
}
