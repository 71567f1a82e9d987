package io.swarf.kernel.math;

/** A Gauss-Legendre quadrature rule on the range from 0 to 1: n points integrate degree 2n - 1 exactly. */
public final class Gauss {
    public static final int MOST_POINTS = 12;

    private static final int NEWTON_STEPS = 6;
    private static final Gauss[] RULES = new Gauss[MOST_POINTS];

    static {
        for (int i = 0; i < MOST_POINTS; i++) {
            RULES[i] = new Gauss(i + 1);
        }
    }

    private final double[] nodes;
    private final double[] weights;

    private Gauss(int count) {
        nodes = new double[count];
        weights = new double[count];
        for (int i = 0; i < count; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope = 1;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double legendre = x;
                double previous = 1;
                for (int k = 2; k <= count; k++) {
                    double next = ((2 * k - 1) * x * legendre - (k - 1) * previous) / k;
                    previous = legendre;
                    legendre = next;
                }
                slope = count * (x * legendre - previous) / (x * x - 1);
                x -= legendre / slope;
            }
            nodes[i] = (1 - x) / 2;
            weights[i] = 1 / ((1 - x * x) * slope * slope);
        }
    }

    public static Gauss of(int count) {
        return RULES[count - 1];
    }

    public int count() {
        return nodes.length;
    }

    public double node(int index) {
        return nodes[index];
    }

    public double weight(int index) {
        return weights[index];
    }
}
