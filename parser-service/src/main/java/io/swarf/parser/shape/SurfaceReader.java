package io.swarf.parser.shape;

import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.geometry.Offset;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.parser.ErrorCode;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.Nesting;
import java.util.HashMap;
import java.util.Map;

/** Reads surfaces. A face's loops bound it, so a trimmed or bounded surface stands for its basis. */
final class SurfaceReader {
    /** A surface entity as the kernel's surface, and whether their normals agree. */
    record Sided(Surface surface, boolean sameSense) {}

    private static final EntityType[] KINDS_OF_COMPLEX = {
        EntityType.B_SPLINE_SURFACE, EntityType.RECTANGULAR_TRIMMED_SURFACE, EntityType.CURVE_BOUNDED_SURFACE
    };

    private final Placements placements;
    private final CurveReader curves;
    private final SplineReader splines;
    private final Map<Entity, Sided> freeform = new HashMap<>();

    SurfaceReader(Placements placements, CurveReader curves) {
        this.placements = placements;
        this.curves = curves;
        this.splines = new SplineReader(placements);
    }

    Sided read(Entity entity, Nesting nesting) {
        EntityType kind = entity.isComplex() ? entity.firstOf(KINDS_OF_COMPLEX) : entity.type();
        return switch (kind) {
            case PLANE,
                    CYLINDRICAL_SURFACE,
                    CONICAL_SURFACE,
                    SPHERICAL_SURFACE,
                    TOROIDAL_SURFACE,
                    DEGENERATE_TOROIDAL_SURFACE -> new Sided(elementary(entity, kind), true);
            case B_SPLINE_SURFACE,
                    B_SPLINE_SURFACE_WITH_KNOTS,
                    BEZIER_SURFACE,
                    UNIFORM_SURFACE,
                    QUASI_UNIFORM_SURFACE -> spline(entity);
            case SURFACE_OF_LINEAR_EXTRUSION, SURFACE_OF_REVOLUTION -> swept(entity, kind, nesting);
            case OFFSET_SURFACE -> offset(entity, nesting);
            case RECTANGULAR_TRIMMED_SURFACE -> {
                Attributes attributes = entity.attributes(kind, 1);
                Sided basis = read(attributes.reference(), nesting.enter(entity));
                boolean uSense = attributes.skip(4).bool();
                boolean vSense = attributes.bool();
                yield new Sided(basis.surface(), basis.sameSense() == (uSense == vSense));
            }
            case CURVE_BOUNDED_SURFACE -> read(entity.attributes(kind, 1).reference(), nesting.enter(entity));
            default -> throw entity.unexpected("a surface");
        };
    }

    private Surface elementary(Entity entity, EntityType kind) {
        Attributes attributes = entity.attributes().skip(1);
        Frame frame = placements.frame(attributes.reference());
        Surface surface = switch (kind) {
            case PLANE -> new Plane(frame);
            case CYLINDRICAL_SURFACE -> new Cylinder(frame, placements.positiveLength(attributes, entity));
            case SPHERICAL_SURFACE -> new Sphere(frame, placements.positiveLength(attributes, entity));
            case CONICAL_SURFACE -> cone(entity, frame, attributes);
            default -> {
                double major = placements.length(attributes, entity);
                double minor = placements.positiveLength(attributes, entity);
                boolean inner = kind == EntityType.DEGENERATE_TOROIDAL_SURFACE && !attributes.bool();
                yield new Torus(frame, inner ? -Math.abs(major) : major, minor);
            }
        };
        attributes.end();
        return surface;
    }

    private Surface cone(Entity entity, Frame frame, Attributes attributes) {
        double radius = placements.length(attributes, entity);
        double halfAngle = attributes.number() * placements.units().radians();
        attributes.end();
        if (!(Math.abs(halfAngle) < Math.PI / 2)) {
            throw entity.fault(
                    ErrorCode.INVALID_GEOMETRY,
                    "has a half angle of 90 degrees or more. The file's angle unit may be wrong");
        }
        if (halfAngle == 0 && radius <= 0) {
            throw entity.fault(ErrorCode.INVALID_GEOMETRY, "has neither a radius nor an angle");
        }
        return halfAngle == 0 ? new Cylinder(frame, radius) : new Cone(frame, radius, halfAngle);
    }

    private Sided spline(Entity entity) {
        Sided spline = freeform.get(entity);
        if (spline == null) {
            try {
                spline = new Sided(splines.surface(entity), true);
            } catch (IllegalArgumentException invalid) {
                throw entity.fault(ErrorCode.INVALID_GEOMETRY, "is invalid: " + invalid.getMessage());
            }
            freeform.put(entity, spline);
        }
        return spline;
    }

    private Sided swept(Entity entity, EntityType kind, Nesting nesting) {
        Attributes attributes = entity.attributes().skip(1);
        DirectedCurve profile = curves.read(attributes.reference(), nesting.enter(entity));
        Entity path = attributes.reference();
        if (kind == EntityType.SURFACE_OF_LINEAR_EXTRUSION) {
            return new Sided(new Extrusion(profile.curve(), placements.orientation(path)), profile.forward());
        }
        Attributes axis = path.require(EntityType.AXIS1_PLACEMENT).attributes().skip(1);
        Vec3 origin = placements.point(axis.reference());
        Vec3 direction = axis.takeUnset() ? Vec3.Z : placements.direction(axis.reference());
        return new Sided(new Revolution(profile.curve(), origin, direction), profile.forward());
    }

    private Sided offset(Entity entity, Nesting nesting) {
        Attributes attributes = entity.attributes().skip(1);
        Sided basis = read(attributes.reference(), nesting.enter(entity));
        double distance = placements.length(attributes, entity) * (basis.sameSense() ? 1 : -1);
        // Offsets of offsets add up; evaluating them nested would take time exponential in their depth.
        Surface surface = basis.surface() instanceof Offset inner
                ? new Offset(inner.basis(), inner.distance() + distance)
                : new Offset(basis.surface(), distance);
        return new Sided(surface, basis.sameSense());
    }
}
