package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;

/**
 * A torus; v is the angle round the tube from its outer equator, and the normal points away from the tube's centre.
 * Where the tube crosses the axis only the part on this side of it counts: that is the outer "apple" for a positive
 * major radius, and the inner "lemon" for a negative one.
 */
public record Torus(Frame frame, double majorRadius, double minorRadius) implements Axial {
    private static final Chart RING = new Chart(Chart.Span.TURN, Chart.Span.TURN);

    /** A hole narrower than this share of the tube is rounding: the tube touches the axis. */
    private static final double PINHOLE = 1e-7;

    /** Whether the tube stays clear of the axis. */
    public boolean isRing() {
        return majorRadius > minorRadius * (1 + PINHOLE);
    }

    @Override
    public double radiusAt(double v) {
        return majorRadius + minorRadius * Math.cos(v);
    }

    @Override
    public double heightAt(double v) {
        return minorRadius * Math.sin(v);
    }

    @Override
    public double radiusSlope(double v) {
        return -heightAt(v);
    }

    @Override
    public double heightSlope(double v) {
        return minorRadius * Math.cos(v);
    }

    @Override
    public double profileParameter(double distance, double height) {
        return chart().v().inRange(Math.atan2(height, distance - majorRadius));
    }

    @Override
    public Chart chart() {
        if (isRing()) {
            return RING;
        }
        double pole = Math.acos(Math.max(-1, Math.min(1, -majorRadius / minorRadius)));
        return new Chart(Chart.Span.TURN, new Chart.Span(new Interval(-pole, pole), false, true, true));
    }
}
