package io.swarf.kernel.math;

/** A closed range of numbers. */
public record Interval(double min, double max) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    public static final Interval TURN = new Interval(0, 2 * Math.PI);

    public double length() {
        return max - min;
    }

    public double mid() {
        return (min + max) / 2;
    }

    /** The value a given fraction of the way from min to max. */
    public double at(double fraction) {
        return fraction == 1 ? max : min + fraction * (max - min);
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    public double clamp(double value) {
        return value < min ? min : value > max ? max : value;
    }

    /** The value moved into this range by whole multiples of its length. */
    public double wrap(double value) {
        return contains(value) ? value : clamp(value - length() * Math.floor((value - min) / length()));
    }

    public Interval including(double value) {
        return contains(value) ? this : new Interval(Math.min(min, value), Math.max(max, value));
    }

    public Interval union(Interval other) {
        return new Interval(Math.min(min, other.min), Math.max(max, other.max));
    }

    public boolean isBounded() {
        return Double.isFinite(min) && Double.isFinite(max);
    }

    public Interval grown(double margin) {
        return new Interval(min - margin, max + margin);
    }

    public Interval shifted(double by) {
        return new Interval(min + by, max + by);
    }

    /** What both hold; its length is negative where they are apart. */
    public Interval intersection(Interval other) {
        return new Interval(/* min= */ Math.max(min, other.min), /* max= */ Math.min(max, other.max));
    }

    /** The values of t at which {@code start + t * step} lies in this range. */
    public Interval crossedBy(double start, double step) {
        if (step == 0 || min > max) {
            return contains(start) ? ALL : EMPTY;
        }
        double first = (min - start) / step;
        double second = (max - start) / step;
        return new Interval(Math.min(first, second), Math.max(first, second));
    }
}
