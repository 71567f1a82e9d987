package io.swarf.parser.shape;

import io.swarf.kernel.geometry.BSplineCurve;
import io.swarf.kernel.geometry.BSplineSurface;
import io.swarf.kernel.geometry.Knots;
import io.swarf.kernel.math.Vec3;
import io.swarf.parser.ErrorCode;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads every B-spline form: with knots, Bézier, uniform and quasi-uniform, each rational or not, and polylines. */
final class SplineReader {
    /** The forms whose knots are implied. */
    private enum Form {
        BEZIER,
        UNIFORM,
        QUASI_UNIFORM
    }

    private final Placements placements;

    SplineReader(Placements placements) {
        this.placements = placements;
    }

    BSplineCurve curve(Entity entity) {
        Attributes attributes = entity.attributes(EntityType.B_SPLINE_CURVE, 1);
        int degree = degree(attributes, entity);
        List<Vec3> points = new ArrayList<>();
        addPoints(attributes, points);
        double[] knots;
        if (entity.is(EntityType.B_SPLINE_CURVE_WITH_KNOTS)) {
            Attributes given = entity.isComplex()
                    ? entity.attributes(EntityType.B_SPLINE_CURVE_WITH_KNOTS, 0)
                    : attributes.skip(3);
            knots = repeated(given.numbers(), given.numbers(), points.size() + degree + 1, entity);
        } else {
            knots = implied(formOf(entity), degree, points.size(), entity);
        }
        double[] weights = entity.is(EntityType.RATIONAL_B_SPLINE_CURVE)
                ? entity.attributes(EntityType.RATIONAL_B_SPLINE_CURVE, 6).numbers()
                : null;
        return new BSplineCurve(new Knots(degree, knots), points, weights);
    }

    BSplineCurve polyline(Entity entity) {
        List<Vec3> points = new ArrayList<>();
        addPoints(entity.attributes(EntityType.POLYLINE, 1), points);
        return new BSplineCurve(new Knots(1, implied(Form.QUASI_UNIFORM, 1, points.size(), entity)), points, null);
    }

    BSplineSurface surface(Entity entity) {
        Attributes attributes = entity.attributes(EntityType.B_SPLINE_SURFACE, 1);
        int uDegree = degree(attributes, entity);
        int vDegree = degree(attributes, entity);
        List<Vec3> points = new ArrayList<>();
        int rows = 0;
        int columns = 0;
        attributes.open();
        while (attributes.more()) {
            addPoints(attributes, points);
            columns = ++rows == 1 ? points.size() : columns;
            if (points.size() != (long) rows * columns) {
                throw entity.fault(ErrorCode.INVALID_GEOMETRY, "has rows of control points that differ in length");
            }
        }
        double[] uKnots;
        double[] vKnots;
        if (entity.is(EntityType.B_SPLINE_SURFACE_WITH_KNOTS)) {
            Attributes given = entity.isComplex()
                    ? entity.attributes(EntityType.B_SPLINE_SURFACE_WITH_KNOTS, 0)
                    : attributes.skip(4);
            double[] uMultiplicities = given.numbers();
            double[] vMultiplicities = given.numbers();
            uKnots = repeated(uMultiplicities, given.numbers(), rows + uDegree + 1, entity);
            vKnots = repeated(vMultiplicities, given.numbers(), columns + vDegree + 1, entity);
        } else {
            uKnots = implied(formOf(entity), uDegree, rows, entity);
            vKnots = implied(formOf(entity), vDegree, columns, entity);
        }
        double[] weights = surfaceWeights(entity, rows, columns);
        return new BSplineSurface(new Knots(uDegree, uKnots), new Knots(vDegree, vKnots), points, weights);
    }

    private static double @Nullable [] surfaceWeights(Entity entity, int rows, int columns) {
        if (!entity.is(EntityType.RATIONAL_B_SPLINE_SURFACE)) {
            return null;
        }
        Attributes attributes =
                entity.attributes(EntityType.RATIONAL_B_SPLINE_SURFACE, 8).open();
        double[] weights = new double[rows * columns];
        for (int row = 0; row < rows; row++) {
            double[] ofRow = attributes.numbers();
            if (ofRow.length != columns) {
                throw entity.fault(ErrorCode.INVALID_GEOMETRY, "has weights that do not match its control points");
            }
            System.arraycopy(ofRow, 0, weights, row * columns, columns);
        }
        return weights;
    }

    private void addPoints(Attributes attributes, List<Vec3> points) {
        attributes.open();
        while (attributes.more()) {
            points.add(placements.point(attributes.reference()));
        }
    }

    private static int degree(Attributes attributes, Entity entity) {
        int degree = attributes.integer();
        if (degree < 1 || degree > Knots.HIGHEST_DEGREE) {
            throw entity.fault(
                    ErrorCode.INVALID_GEOMETRY, "has degree " + degree + ", not from 1 to " + Knots.HIGHEST_DEGREE);
        }
        return degree;
    }

    private static double[] repeated(double[] multiplicities, double[] distinct, int expected, Entity entity) {
        double[] knots = new double[expected];
        int count = 0;
        boolean fits = multiplicities.length == distinct.length;
        for (int i = 0; fits && i < distinct.length; i++) {
            int times = (int) multiplicities[i];
            fits = times >= 1 && times <= expected - count;
            if (fits) {
                Arrays.fill(knots, count, count + times, distinct[i]);
                count += times;
            }
        }
        if (!fits || count != expected) {
            throw entity.fault(ErrorCode.INVALID_GEOMETRY, "has knots that do not match its degree and control points");
        }
        return knots;
    }

    private static Form formOf(Entity entity) {
        if (entity.isAny(EntityType.BEZIER_CURVE, EntityType.BEZIER_SURFACE)) {
            return Form.BEZIER;
        }
        if (entity.isAny(EntityType.UNIFORM_CURVE, EntityType.UNIFORM_SURFACE)) {
            return Form.UNIFORM;
        }
        if (entity.isAny(EntityType.QUASI_UNIFORM_CURVE, EntityType.QUASI_UNIFORM_SURFACE)) {
            return Form.QUASI_UNIFORM;
        }
        throw entity.fault(ErrorCode.INVALID_GEOMETRY, "is a B-spline without knots");
    }

    private static double[] implied(Form form, int degree, int points, Entity entity) {
        if (points <= degree || (form == Form.BEZIER && (points - 1) % degree != 0)) {
            throw entity.fault(ErrorCode.INVALID_GEOMETRY, "has a number of points that does not suit its degree");
        }
        double[] knots = new double[points + degree + 1];
        for (int i = 0; i < knots.length; i++) {
            int knot = switch (form) {
                case UNIFORM -> i - degree;
                case QUASI_UNIFORM -> Math.max(0, Math.min(i, points) - degree);
                case BEZIER -> Math.max(0, Math.min(i, points) - 1) / degree;
            };
            knots[i] = knot;
        }
        return knots;
    }
}
