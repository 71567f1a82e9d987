package io.swarf.kernel.solid;

import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Vec3;
import java.util.Arrays;

/** Where a line crosses a whole cylinder, cone, sphere or torus: the real roots of a quadratic or a quartic. */
final class AxialCrossings {
    private static final double[] NONE = {};
    private static final int MOST_STEPS = 80;

    /** A root is found to this share of the range that is searched. */
    private static final double PRECISION = 1e-14;

    /** A sine this small is rounding. */
    private static final double ALONG_AXIS = 1e-12;

    private AxialCrossings() {}

    /** Distances along a unit direction, in no order. Some may lie on the other nappe or sheet: callers check. */
    static double[] of(Axial surface, Vec3 origin, Vec3 direction) {
        Vec3 d = surface.frame().directionToLocal(direction);
        if (surface instanceof Cylinder && d.x() * d.x() + d.y() * d.y() < ALONG_AXIS * ALONG_AXIS) {
            return NONE;
        }
        Vec3 start = surface.frame().toLocal(origin);
        // Measuring from the point nearest the frame's origin keeps the coefficients small.
        double shift = -start.dot(d);
        Vec3 p = start.plus(d, shift);
        double[] roots;
        if (surface instanceof Torus torus) {
            roots = torus(torus, p, d);
        } else if (surface instanceof Sphere sphere) {
            roots = quadratic(1, 0, p.dot(p) - sphere.radius() * sphere.radius());
        } else {
            double radius = surface.radiusAt(p.z());
            double growth = surface.radiusSlope(0) * d.z();
            roots = quadratic(
                    d.x() * d.x() + d.y() * d.y() - growth * growth,
                    p.x() * d.x() + p.y() * d.y() - radius * growth,
                    p.x() * p.x() + p.y() * p.y() - radius * radius);
        }
        for (int i = 0; i < roots.length; i++) {
            roots[i] += shift;
        }
        return roots;
    }

    /** The roots of {@code a t^2 + 2 half t + c}. A near miss counts as a double root, so that a ray finds an apex. */
    private static double[] quadratic(double a, double half, double c) {
        double discriminant = half * half - a * c;
        if (discriminant <= 0) {
            return a < 0 ? new double[] {-half / a} : NONE;
        }
        double q = -(half + Math.copySign(Math.sqrt(discriminant), half));
        return new double[] {q / a, c / q};
    }

    private static double[] torus(Torus torus, Vec3 p, Vec3 d) {
        double major = torus.majorRadius();
        double bound = 2 * (Math.abs(major) + torus.minorRadius());
        double k = p.dot(p) + major * major - torus.minorRadius() * torus.minorRadius();
        double ring = 4 * major * major;
        double[] quartic = {
            k * k - ring * (p.x() * p.x() + p.y() * p.y()),
            -2 * ring * (p.x() * d.x() + p.y() * d.y()),
            2 * k - ring * (d.x() * d.x() + d.y() * d.y()),
            0,
            1
        };
        return 2 * p.length() > bound ? NONE : roots(quartic, bound);
    }

    /** The roots within a bound, rising; each lies between two roots of the derivative. */
    private static double[] roots(double[] powers, double bound) {
        if (powers.length == 1) {
            return NONE;
        }
        double[] slopes = new double[powers.length - 1];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = (i + 1) * powers[i + 1];
        }
        double[] turns = roots(slopes, bound);
        double[] roots = new double[turns.length + 1];
        int count = 0;
        for (int i = 0; i <= turns.length; i++) {
            double low = i == 0 ? -bound : turns[i - 1];
            double high = i == turns.length ? bound : turns[i];
            if ((value(powers, low) < 0) != (value(powers, high) < 0)) {
                roots[count++] = root(powers, slopes, low, high, PRECISION * bound);
            }
        }
        return Arrays.copyOf(roots, count);
    }

    /** Newton's method, falling back on bisection whenever it would leave the bracket. */
    private static double root(double[] powers, double[] slopes, double from, double to, double precision) {
        boolean rising = value(powers, from) < 0;
        double low = from;
        double high = to;
        double t = (low + high) / 2;
        for (int i = 0; i < MOST_STEPS; i++) {
            double value = value(powers, t);
            if ((value < 0) == rising) {
                low = t;
            } else {
                high = t;
            }
            double next = t - value / value(slopes, t);
            if (Math.abs(next - t) <= precision || high - low <= precision) {
                break;
            }
            t = next > low && next < high ? next : (low + high) / 2;
        }
        return t;
    }

    private static double value(double[] powers, double t) {
        double sum = 0;
        for (int i = powers.length - 1; i >= 0; i--) {
            sum = sum * t + powers[i];
        }
        return sum;
    }
}
