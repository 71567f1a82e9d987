package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The degree and knot vector of a B-spline in one direction, with its basis functions (Cox-de Boor). */
public final class Knots {
    public static final int HIGHEST_DEGREE = 32;

    /** Knots closer to the end of a range than this share of it do not cut it. */
    private static final double SLIVER = 1e-9;

    /** Bounds the laps of a closed spline that one range is cut into. */
    private static final int MOST_BREAKS = 100_000;

    private final int degree;
    private final double[] values;
    private final Interval domain;
    private final int lastSpan;

    /**
     * Takes every knot as often as its multiplicity; the ends need not be clamped.
     *
     * @throws IllegalArgumentException if the degree or the knots cannot belong to a B-spline
     */
    public Knots(int degree, double[] values) {
        if (degree < 1 || degree > HIGHEST_DEGREE) {
            throw new IllegalArgumentException("B-spline degree " + degree + " is not from 1 to " + HIGHEST_DEGREE);
        }
        if (values.length < 2 * degree + 2) {
            throw new IllegalArgumentException("a B-spline has too few knots for degree " + degree);
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i]) || (i > 0 && values[i] < values[i - 1])) {
                throw new IllegalArgumentException("a B-spline's knots are not in rising order");
            }
        }
        this.degree = degree;
        this.values = values.clone();
        this.domain = new Interval(values[degree], values[values.length - degree - 1]);
        if (domain.length() <= 0) {
            throw new IllegalArgumentException("a B-spline's knots span nothing");
        }
        int last = count() - 1;
        while (values[last] >= domain.max()) {
            last--;
        }
        this.lastSpan = last;
    }

    public int degree() {
        return degree;
    }

    public double[] values() {
        return values.clone();
    }

    /** The number of control points these knots call for. */
    public int count() {
        return values.length - degree - 1;
    }

    public Interval domain() {
        return domain;
    }

    /** The index of the knot that starts the non-empty span holding t. */
    int span(double t) {
        int low = degree;
        int high = lastSpan + 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (t < values[middle]) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    /** The {@code degree + 1} basis functions that are not zero in a span, followed by their derivatives. */
    double[] basis(int span, double t) {
        if (degree == 3) {
            return cubicBasis(span, t);
        }
        int order = degree + 1;
        double[] basis = new double[2 * order];
        basis[0] = 1;
        for (int j = 1; j <= degree; j++) {
            double carried = 0;
            double previous = 0;
            for (int r = 0; r < j; r++) {
                double right = values[span + r + 1];
                double left = values[span + r + 1 - j];
                double share = basis[r] / (right - left);
                basis[r] = carried + (right - t) * share;
                carried = (t - left) * share;
                basis[order + r] = degree * (previous - share);
                previous = share;
            }
            basis[j] = carried;
            basis[order + j] = degree * previous;
        }
        return basis;
    }

    /** The recurrence written out for the degree that most splines have. */
    private double[] cubicBasis(int span, double t) {
        double left1 = t - values[span];
        double left2 = t - values[span - 1];
        double left3 = t - values[span - 2];
        double right1 = values[span + 1] - t;
        double right2 = values[span + 2] - t;
        double right3 = values[span + 3] - t;
        double linear = 1 / (right1 + left1);
        double first = right1 * linear / (right1 + left2);
        double second = left1 * linear / (right2 + left1);
        double a = right1 * first / (right1 + left3);
        double b = (left2 * first + right2 * second) / (right2 + left2);
        double c = left1 * second / (right3 + left1);
        return new double[] {
            right1 * a,
            left3 * a + right2 * b,
            left2 * b + right3 * c,
            left1 * c,
            -3 * a,
            3 * (a - b),
            3 * (b - c),
            3 * c
        };
    }

    /** The range's ends and the distinct knots between them, repeated by period where the spline is closed. */
    double[] breaks(Interval range, boolean closed) {
        double period = domain.length();
        int firstLap = closed ? (int) Math.floor((range.min() - domain.min()) / period) : 0;
        int mostLaps = Math.max(2, MOST_BREAKS / count());
        int laps = closed ? (int) Math.max(1, Math.min(mostLaps, Math.ceil(range.length() / period) + 1)) : 1;
        double margin = SLIVER * range.length();
        double[] breaks = new double[laps * (count() - degree + 1) + 2];
        int size = 0;
        breaks[size++] = range.min();
        for (int lap = 0; lap < laps; lap++) {
            for (int i = degree; i <= count(); i++) {
                double knot = values[i] + (firstLap + lap) * period;
                if (knot > breaks[size - 1] + margin && knot < range.max() - margin) {
                    breaks[size++] = knot;
                }
            }
        }
        breaks[size++] = range.max();
        return Arrays.copyOf(breaks, size);
    }

    /** Parameters over the whole domain, {@code perSpan} to each span, ends included. */
    double[] samples(int perSpan) {
        double[] breaks = breaks(domain, false);
        double[] samples = new double[(breaks.length - 1) * perSpan + 1];
        for (int i = 0; i < samples.length - 1; i++) {
            int span = i / perSpan;
            samples[i] = breaks[span] + (breaks[span + 1] - breaks[span]) * (i % perSpan) / perSpan;
        }
        samples[samples.length - 1] = domain.max();
        return samples;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Knots that && degree == that.degree && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * degree + Arrays.hashCode(values);
    }
}
