package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;

/** Feet and normals on surfaces that have no closed form for them. Feet are found by damped Gauss-Newton steps. */
final class SurfaceProjection {
    private static final int MOST_STEPS = 40;
    private static final int MOST_HALVINGS = 6;

    /** A step shorter than this, in millimetres, is taken unchecked and ends the search. */
    private static final double CONVERGED = 1e-7;

    /** So is one shorter than this share of the distance to the surface. */
    private static final double CONVERGED_SHARE = 1e-4;

    /** Keeps the normal equations solvable at a pole. */
    private static final double DAMPING = 1e-12;

    /** The share of the way to the chart's middle at which a normal is taken where the surface has none. */
    private static final double NUDGE = 1e-5;

    private SurfaceProjection() {}

    static Uv refine(Surface surface, Vec3 target, Uv guess) {
        Chart chart = surface.chart();
        double[] at = new double[9];
        double u = chart.u().inRange(guess.u());
        double v = chart.v().inRange(guess.v());
        surface.evaluate(u, v, at);
        for (int i = 0; i < MOST_STEPS; i++) {
            Vec3 miss = target.minus(Vec3.at(at, 0));
            Vec3 alongU = Vec3.at(at, 3);
            Vec3 alongV = Vec3.at(at, 6);
            Uv step = step(chart, u, v, miss, alongU, alongV);
            double du = step.u();
            double dv = step.v();
            double distance = miss.length();
            double length = alongU.times(du).plus(alongV, dv).length();
            if (!(length > Math.max(CONVERGED, CONVERGED_SHARE * distance))) {
                boolean tame = Math.abs(du) * alongU.length() <= 2 * length && Double.isFinite(length);
                return tame ? new Uv(chart.u().inRange(u + du), chart.v().inRange(v + dv)) : new Uv(u, v);
            }
            for (int halvings = 0; ; halvings++) {
                surface.evaluate(u + du, v + dv, at);
                if (Vec3.at(at, 0).distance(target) < distance) {
                    break;
                }
                if (halvings == MOST_HALVINGS) {
                    return new Uv(u, v);
                }
                du /= 3;
                dv /= 3;
            }
            u = chart.u().inRange(u + du);
            v = chart.v().inRange(v + dv);
        }
        return new Uv(u, v);
    }

    /** The least-squares step; where it would leave the chart it slides along the border instead. */
    private static Uv step(Chart chart, double u, double v, Vec3 miss, Vec3 alongU, Vec3 alongV) {
        double e = alongU.dot(alongU) * (1 + DAMPING) + DAMPING * DAMPING;
        double g = alongV.dot(alongV) * (1 + DAMPING) + DAMPING * DAMPING;
        double f = alongU.dot(alongV);
        double a = miss.dot(alongU);
        double b = miss.dot(alongV);
        double du = (a * g - b * f) / (e * g - f * f);
        double dv = (b * e - a * f) / (e * g - f * f);
        double allowedU = allowed(chart.u(), u, du);
        if (allowedU != du) {
            dv = (b - f * allowedU) / g;
        }
        double allowedV = allowed(chart.v(), v, dv);
        if (allowedV != dv) {
            allowedU = allowed(chart.u(), u, (a - f * allowedV) / e);
        }
        return new Uv(allowedU, allowedV);
    }

    private static double allowed(Chart.Span span, double from, double step) {
        if (span.closed()) {
            return Math.copySign(Math.min(Math.abs(step), span.period() / 4), step);
        }
        return span.range().contains(from + step) ? step : span.range().clamp(from + step) - from;
    }

    static Vec3 normal(Surface surface, double u, double v) {
        double[] at = new double[9];
        surface.evaluate(u, v, at);
        Vec3 alongU = Vec3.at(at, 3);
        Vec3 alongV = Vec3.at(at, 6);
        Vec3 normal = alongU.cross(alongV);
        if (normal.length() > NUDGE * NUDGE * (alongU.dot(alongU) + alongV.dot(alongV))) {
            return normal.unit();
        }
        surface.evaluate(nudged(surface.chart().u(), u), nudged(surface.chart().v(), v), at);
        return Vec3.at(at, 3).cross(Vec3.at(at, 6)).unit();
    }

    private static double nudged(Chart.Span span, double value) {
        return span.range().isBounded() ? value + NUDGE * (span.range().mid() - value) : value;
    }
}
