package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;

/**
 * One nappe of a cone; v is the height along the axis and the normal points away from it. In a built body the half
 * angle is positive, so the cone always widens along z.
 *
 * @param radius at the frame's origin; may be zero
 */
public record Cone(Frame frame, double radius, double halfAngle) implements Axial {
    public Vec3 apex() {
        return frame.toWorld(0, 0, apexHeight());
    }

    public double apexHeight() {
        return -radius / Math.tan(halfAngle);
    }

    @Override
    public double radiusAt(double v) {
        return radius + v * Math.tan(halfAngle);
    }

    @Override
    public double heightAt(double v) {
        return v;
    }

    @Override
    public double radiusSlope(double v) {
        return Math.tan(halfAngle);
    }

    @Override
    public double heightSlope(double v) {
        return 1;
    }

    @Override
    public double profileParameter(double distance, double height) {
        double slope = Math.tan(halfAngle);
        double v = (height + (distance - radius) * slope) / (1 + slope * slope);
        return radius + v * slope < 0 ? -radius / slope : v;
    }

    @Override
    public Chart chart() {
        boolean widens = halfAngle > 0;
        Interval heights = widens
                ? new Interval(apexHeight(), Double.POSITIVE_INFINITY)
                : new Interval(Double.NEGATIVE_INFINITY, apexHeight());
        return new Chart(Chart.Span.TURN, new Chart.Span(heights, false, widens, !widens));
    }
}
