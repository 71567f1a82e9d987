package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;

/** A sphere; v is the latitude and the normal points outwards. */
public record Sphere(Frame frame, double radius) implements Axial {
    private static final Chart CHART =
            new Chart(Chart.Span.TURN, new Chart.Span(new Interval(-Math.PI / 2, Math.PI / 2), false, true, true));

    @Override
    public double radiusAt(double v) {
        return radius * Math.cos(v);
    }

    @Override
    public double heightAt(double v) {
        return radius * Math.sin(v);
    }

    @Override
    public double radiusSlope(double v) {
        return -heightAt(v);
    }

    @Override
    public double heightSlope(double v) {
        return radiusAt(v);
    }

    @Override
    public double profileParameter(double distance, double height) {
        return Math.atan2(height, distance);
    }

    @Override
    public Chart chart() {
        return CHART;
    }
}
