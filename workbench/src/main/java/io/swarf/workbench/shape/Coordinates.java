package io.swarf.workbench.shape;

import io.swarf.kernel.math.Vec3;

/** Rounds numbers for drawing, which makes their JSON less than half as long. */
final class Coordinates {
    private static final double STEPS_PER_UNIT = 1e4;

    private Coordinates() {}

    static double[] rounded(double... values) {
        double[] rounded = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            rounded[i] = Math.round(values[i] * STEPS_PER_UNIT) / STEPS_PER_UNIT;
        }
        return rounded;
    }

    static double[] of(Vec3 vector) {
        return rounded(vector.x(), vector.y(), vector.z());
    }

    static void put(Vec3 vector, double[] into, int point) {
        System.arraycopy(of(vector), 0, into, 3 * point, 3);
    }
}
