package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;

/** The branch {@code (semiAxis cosh t, semiImaginaryAxis sinh t)} in the frame's xy plane. */
public record Hyperbola(Frame frame, double semiAxis, double semiImaginaryAxis) implements Curve {
    private static final double STEP = 0.5;

    @Override
    public Vec3 point(double t) {
        return frame.toWorld(semiAxis * Math.cosh(t), semiImaginaryAxis * Math.sinh(t), 0);
    }

    @Override
    public Vec3 derivative(double t) {
        return frame.direction(semiAxis * Math.sinh(t), semiImaginaryAxis * Math.cosh(t), 0);
    }

    @Override
    public double parameter(Vec3 point) {
        double sinh = frame.toLocal(point).y() / semiImaginaryAxis;
        double guess = Math.copySign(Math.log(Math.abs(sinh) + Math.sqrt(sinh * sinh + 1)), sinh);
        return CurveProjection.refine(this, point, guess);
    }

    @Override
    public double[] breaks(Interval range) {
        return Breaks.even(range, STEP);
    }
}
