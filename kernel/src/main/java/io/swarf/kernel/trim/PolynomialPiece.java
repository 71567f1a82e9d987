package io.swarf.kernel.trim;

import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Gauss;
import io.swarf.kernel.math.Interval;

/** The polynomial of degree six through a boundary's points at the Chebyshev-Lobatto nodes. */
final class PolynomialPiece extends Piece {
    static final int DEGREE = 6;

    private static final int BOX_STEPS = 12;
    private static final double[] COSINES = new double[2 * DEGREE];

    static {
        for (int i = 0; i < COSINES.length; i++) {
            COSINES[i] = Math.cos(Math.PI * i / DEGREE);
        }
    }

    /** Coefficients of rising powers of x = 1 - 2s. */
    private final double[] us;

    private final double[] vs;

    private PolynomialPiece(double u0, double v0, double u1, double v1, double[] us, double[] vs) {
        super(u0, v0, u1, v1, bend(us), bend(vs));
        this.us = us;
        this.vs = vs;
    }

    static PolynomialPiece through(double[] u, double[] v) {
        return new PolynomialPiece(u[0], v[0], u[DEGREE], v[DEGREE], powers(u), powers(v));
    }

    /** The s of a node. */
    static double node(int index) {
        return (1 - COSINES[index]) / 2;
    }

    /** An estimate of the interpolation error: the size of the two highest Chebyshev terms. */
    static double tail(double[] values) {
        return Math.abs(chebyshev(values, DEGREE)) + Math.abs(chebyshev(values, DEGREE - 1)) / 2;
    }

    private static double chebyshev(double[] values, int term) {
        double sum = (values[0] + (term % 2 == 0 ? values[DEGREE] : -values[DEGREE])) / 2;
        for (int i = 1; i < DEGREE; i++) {
            sum += values[i] * COSINES[i * term % COSINES.length];
        }
        return sum * (term == 0 || term == DEGREE ? 1 : 2) / DEGREE;
    }

    private static double[] powers(double[] values) {
        double[] c = new double[DEGREE + 1];
        for (int term = 0; term <= DEGREE; term++) {
            c[term] = chebyshev(values, term);
        }
        return new double[] {
            c[0] - c[2] + c[4] - c[6],
            c[1] - 3 * c[3] + 5 * c[5],
            2 * c[2] - 8 * c[4] + 18 * c[6],
            4 * c[3] - 20 * c[5],
            8 * c[4] - 48 * c[6],
            16 * c[5],
            32 * c[6]
        };
    }

    private static double bend(double[] powers) {
        double curvature = 0;
        for (int k = 2; k <= DEGREE; k++) {
            curvature += k * (k - 1) * Math.abs(powers[k]);
        }
        return curvature / 2;
    }

    private static double value(double[] powers, double s) {
        double x = 1 - 2 * s;
        double sum = 0;
        for (int k = DEGREE; k >= 0; k--) {
            sum = sum * x + powers[k];
        }
        return sum;
    }

    private static double slope(double[] powers, double s) {
        double x = 1 - 2 * s;
        double sum = 0;
        for (int k = DEGREE; k >= 1; k--) {
            sum = sum * x + k * powers[k];
        }
        return -2 * sum;
    }

    @Override
    double u(double s) {
        return value(us, s);
    }

    @Override
    double v(double s) {
        return value(vs, s);
    }

    @Override
    double du(double s) {
        return slope(us, s);
    }

    @Override
    double dv(double s) {
        return slope(vs, s);
    }

    @Override
    Piece shifted(double du, double dv) {
        double[] movedU = us.clone();
        double[] movedV = vs.clone();
        movedU[0] += du;
        movedV[0] += dv;
        return new PolynomialPiece(u0 + du, v0 + dv, u1 + du, v1 + dv, movedU, movedV);
    }

    @Override
    double area(double level) {
        Gauss rule = Gauss.of(DEGREE);
        double area = 0;
        for (int i = 0; i < rule.count(); i++) {
            area += rule.weight(i) * (level - v(rule.node(i))) * du(rule.node(i));
        }
        return area;
    }

    @Override
    void addTo(double[] boxes, int box) {
        Interval u = range(us);
        Interval v = range(vs);
        BoxTree.include(boxes, box, u.min(), v.min());
        BoxTree.include(boxes, box, u.max(), v.max());
    }

    /** The values taken: those at the ends, and where the slope changes sign. */
    private static Interval range(double[] powers) {
        Interval range = Interval.EMPTY.including(value(powers, 0)).including(value(powers, 1));
        double before = slope(powers, 0);
        for (int i = 1; i <= BOX_STEPS; i++) {
            double after = slope(powers, (double) i / BOX_STEPS);
            if (before * after <= 0 && before != after) {
                range = range.including(value(powers, (i - after / (after - before)) / BOX_STEPS));
            }
            before = after;
        }
        return range;
    }
}
