package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;

/** The shape of a surface's parameter plane: how far each parameter runs, and what happens at its ends. */
public record Chart(Span u, Span v) {
    /**
     * One parameter's range.
     *
     * @param closed whether the surface repeats past the range
     * @param poleAtMin whether the surface shrinks to a point where the parameter is least
     * @param poleAtMax the same where it is greatest
     */
    public record Span(Interval range, boolean closed, boolean poleAtMin, boolean poleAtMax) {
        static final Span ENDLESS = new Span(Interval.ALL, false, false, false);
        static final Span TURN = new Span(Interval.TURN, true, false, false);

        /** The length of one lap, or 0 where the surface does not repeat. */
        public double period() {
            return closed ? range.length() : 0;
        }

        /** The value in the range that names the same point, or else the nearest one. */
        public double inRange(double value) {
            return closed ? range.wrap(value) : range.clamp(value);
        }

        /** The value moved by whole laps to lie nearest to {@code other}. */
        public double near(double value, double other) {
            return closed ? value + range.length() * Math.rint((other - value) / range.length()) : value;
        }

        public boolean hasPole() {
            return poleAtMin || poleAtMax;
        }
    }
}
