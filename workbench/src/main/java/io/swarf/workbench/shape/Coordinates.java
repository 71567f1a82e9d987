package io.swarf.workbench.shape;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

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

    /** Its origin and its three axes, not rounded, since they multiply other coordinates. */
    static double[] of(Frame frame) {
        double[] numbers = new double[12];
        frame.origin().copyTo(numbers, 0);
        frame.x().copyTo(numbers, 3);
        frame.y().copyTo(numbers, 6);
        frame.z().copyTo(numbers, 9);
        return numbers;
    }

    static double[] of(Stream<Vec3> vectors) {
        return vectors.flatMapToDouble(vector -> Arrays.stream(of(vector))).toArray();
    }

    static Vec3 vector(List<Double> xyz) {
        return new Vec3(xyz.get(0), xyz.get(1), xyz.get(2));
    }

    static void put(Vec3 vector, double[] into, int point) {
        System.arraycopy(of(vector), 0, into, 3 * point, 3);
    }
}
