package io.swarf.parser.shape;

import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Ellipse;
import io.swarf.kernel.geometry.Hyperbola;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Parabola;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.parser.ErrorCode;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.Nesting;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads curves in space. An edge's vertices bound it, so a trimmed curve stands for its basis, and a surface curve for
 * its 3D curve. A composite curve becomes one exact rational B-spline.
 */
public final class CurveReader {
    /** Trims of a closed curve that are closer than this share of its period mean all of it. */
    private static final double FULL_TURN_SHARE = 1e-9;

    private static final int COST_OF_A_POINT = 256;

    private static final EntityType[] KINDS_OF_COMPLEX = {
        EntityType.B_SPLINE_CURVE,
        EntityType.SURFACE_CURVE,
        EntityType.TRIMMED_CURVE,
        EntityType.COMPOSITE_CURVE,
        EntityType.POLYLINE
    };

    private final Placements placements;
    private final SplineReader splines;
    private final Map<Entity, DirectedCurve> freeform = new HashMap<>();

    public CurveReader(Placements placements) {
        this.placements = placements;
        this.splines = new SplineReader(placements);
    }

    /** A bounded curve between its own ends, for curves that no edge bounds. */
    public Curve bounded(Entity entity) {
        BezierChain chain = new BezierChain();
        try {
            append(entity, true, chain, Nesting.TOP);
            return chain.toCurve();
        } catch (IllegalArgumentException invalid) {
            throw entity.fault(ErrorCode.INVALID_GEOMETRY, "is invalid: " + invalid.getMessage());
        }
    }

    /** The curve without any trim. */
    public Curve whole(Entity entity) {
        return read(entity, Nesting.TOP).curve();
    }

    DirectedCurve read(Entity entity, Nesting nesting) {
        EntityType kind = kindOf(entity);
        return switch (kind) {
            case LINE -> {
                Attributes attributes = entity.attributes().skip(1);
                Line line = new Line(
                        placements.point(attributes.reference()), placements.orientation(attributes.reference()));
                yield new DirectedCurve(line, true);
            }
            case CIRCLE, ELLIPSE, HYPERBOLA, PARABOLA -> {
                Attributes attributes = entity.attributes().skip(1);
                Curve conic = conic(entity, kind, attributes);
                attributes.end();
                yield new DirectedCurve(conic, true);
            }
            case SURFACE_CURVE -> read(spaceCurveOf(entity), nesting.enter(entity));
            case TRIMMED_CURVE -> {
                Attributes attributes = entity.attributes(EntityType.TRIMMED_CURVE, 1);
                DirectedCurve basis = read(attributes.reference(), nesting.enter(entity));
                yield new DirectedCurve(
                        basis.curve(), basis.forward() == attributes.skip(2).bool());
            }
            case B_SPLINE_CURVE, POLYLINE, COMPOSITE_CURVE -> freeform(entity, kind, nesting);
            default -> throw entity.unexpected("a curve in space");
        };
    }

    private static EntityType kindOf(Entity entity) {
        EntityType type = entity.isComplex() ? entity.firstOf(KINDS_OF_COMPLEX) : entity.type();
        return switch (type) {
            case SEAM_CURVE, INTERSECTION_CURVE, BOUNDED_SURFACE_CURVE -> EntityType.SURFACE_CURVE;
            case B_SPLINE_CURVE_WITH_KNOTS, BEZIER_CURVE, UNIFORM_CURVE, QUASI_UNIFORM_CURVE ->
                EntityType.B_SPLINE_CURVE;
            case COMPOSITE_CURVE_ON_SURFACE -> EntityType.COMPOSITE_CURVE;
            default -> type;
        };
    }

    private static Entity spaceCurveOf(Entity surfaceCurve) {
        return surfaceCurve.attributes(EntityType.SURFACE_CURVE, 1).reference();
    }

    private Curve conic(Entity entity, EntityType kind, Attributes attributes) {
        Frame frame = placements.frame(attributes.reference());
        if (kind == EntityType.PARABOLA) {
            double focalDistance = placements.length(attributes, entity);
            if (focalDistance == 0) {
                throw entity.fault(ErrorCode.INVALID_GEOMETRY, "has no focal distance");
            }
            return focalDistance > 0
                    ? new Parabola(frame, focalDistance)
                    : new Parabola(
                            new Frame(
                                    frame.origin(),
                                    frame.x().negated(),
                                    frame.y().negated(),
                                    frame.z()),
                            -focalDistance);
        }
        if (kind == EntityType.CIRCLE) {
            // Some exporters close a face at its apex with a circle of no size.
            double radius = placements.length(attributes, entity);
            if (radius < 0) {
                throw entity.fault(ErrorCode.INVALID_GEOMETRY, "has a negative radius");
            }
            return new Circle(frame, radius);
        }
        double first = placements.positiveLength(attributes, entity);
        double second = placements.positiveLength(attributes, entity);
        return kind == EntityType.ELLIPSE ? new Ellipse(frame, first, second) : new Hyperbola(frame, first, second);
    }

    private DirectedCurve freeform(Entity entity, EntityType kind, Nesting nesting) {
        DirectedCurve known = freeform.get(entity);
        if (known != null) {
            return known;
        }
        Curve curve;
        try {
            if (kind == EntityType.COMPOSITE_CURVE) {
                BezierChain chain = new BezierChain();
                Nesting inner = nesting.enter(entity);
                for (Entity segment :
                        entity.attributes(EntityType.COMPOSITE_CURVE, 1).references()) {
                    Attributes attributes = segment.attributes(EntityType.COMPOSITE_CURVE_SEGMENT, 0)
                            .skip(1);
                    boolean sameSense = attributes.bool();
                    append(attributes.reference(), sameSense, chain, inner);
                }
                curve = chain.toCurve();
            } else {
                curve = kind == EntityType.POLYLINE ? splines.polyline(entity) : splines.curve(entity);
            }
        } catch (IllegalArgumentException invalid) {
            throw entity.fault(ErrorCode.INVALID_GEOMETRY, "is invalid: " + invalid.getMessage());
        }
        DirectedCurve directed = new DirectedCurve(curve, true);
        freeform.put(entity, directed);
        return directed;
    }

    private void append(Entity entity, boolean sameSense, BezierChain chain, Nesting nesting) {
        if (kindOf(entity) == EntityType.SURFACE_CURVE) {
            append(spaceCurveOf(entity), sameSense, chain, nesting.enter(entity));
            return;
        }
        DirectedCurve directed = read(entity, nesting);
        Interval range = entity.is(EntityType.TRIMMED_CURVE)
                ? trimmedRange(entity, directed)
                : directed.curve().domain();
        if (!Double.isFinite(range.length())) {
            throw entity.fault(ErrorCode.INVALID_GEOMETRY, "has no ends where a bounded curve is needed");
        }
        long before = chain.pointCount();
        chain.append(directed.curve(), range, directed.forward() == sameSense);
        entity.file().charge((chain.pointCount() - before) * COST_OF_A_POINT);
    }

    private Interval trimmedRange(Entity trimmed, DirectedCurve directed) {
        Attributes attributes = trimmed.attributes(EntityType.TRIMMED_CURVE, 1);
        Entity basis = attributes.reference();
        Curve curve = directed.curve();
        double first = trim(attributes, basis, curve, trimmed);
        double second = trim(attributes, basis, curve, trimmed);
        if (!curve.isClosed()) {
            return new Interval(Math.min(first, second), Math.max(first, second));
        }
        double period = curve.domain().length();
        double from = directed.forward() ? first : second;
        double laps = ((directed.forward() ? second : first) - from) / period;
        double share = laps - Math.floor(laps);
        double lap = Math.floor((from - curve.domain().min()) / period);
        double start = from - lap * period;
        return new Interval(start, start + (share < FULL_TURN_SHARE ? 1 : share) * period);
    }

    /** A trim is a point, a parameter or both. The point wins: exporters disagree on the unit of a parameter. */
    private double trim(Attributes attributes, Entity basis, Curve curve, Entity trimmed) {
        double byPoint = Double.NaN;
        double byParameter = Double.NaN;
        attributes.open();
        while (attributes.more()) {
            if (attributes.atReference()) {
                byPoint = curve.parameter(placements.point(attributes.reference()));
            } else {
                byParameter = attributes.number() * parameterUnit(basis);
            }
        }
        double parameter = Double.isNaN(byPoint) ? byParameter : byPoint;
        if (!Double.isFinite(parameter)) {
            throw trimmed.fault(ErrorCode.INVALID_GEOMETRY, "has a trim that cannot be placed on its curve");
        }
        return parameter;
    }

    /** NaN for curves whose own parameter is not the kernel's. */
    private double parameterUnit(Entity curve) {
        return switch (kindOf(curve)) {
            case LINE -> placements.magnitude(curve.attributes().skip(2).reference());
            case CIRCLE, ELLIPSE -> placements.units().radians();
            case HYPERBOLA, PARABOLA, B_SPLINE_CURVE, POLYLINE -> 1;
            case SURFACE_CURVE -> parameterUnit(spaceCurveOf(curve));
            default -> Double.NaN;
        };
    }
}
