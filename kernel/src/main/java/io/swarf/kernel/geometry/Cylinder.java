package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Frame;

/** A cylinder; v is the height along the axis and the normal points away from it. */
public record Cylinder(Frame frame, double radius) implements Axial {
    private static final Chart CHART = new Chart(Chart.Span.TURN, Chart.Span.ENDLESS);

    @Override
    public double radiusAt(double v) {
        return radius;
    }

    @Override
    public double heightAt(double v) {
        return v;
    }

    @Override
    public double radiusSlope(double v) {
        return 0;
    }

    @Override
    public double heightSlope(double v) {
        return 1;
    }

    @Override
    public double profileParameter(double distance, double height) {
        return height;
    }

    @Override
    public Chart chart() {
        return CHART;
    }
}
