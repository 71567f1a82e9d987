package io.swarf.kernel.brep;

import io.swarf.kernel.fit.SurfaceRecovery;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import java.util.List;

/** Puts a face's surface in its plainest form, keeping the side that faces the air. */
final class SurfaceNormaliser {
    /** A cone that opens by less than this, in radians, is a cylinder. */
    private static final double LEAST_HALF_ANGLE = 1e-9;

    private SurfaceNormaliser() {}

    static Face normalise(Face face, Draft draft, Tolerance tolerance) {
        Surface surface = face.surface();
        if (surface instanceof Plane) {
            return face;
        }
        if (surface instanceof Cylinder cylinder) {
            return requirePositive(cylinder.radius(), face);
        }
        if (surface instanceof Sphere sphere) {
            return requirePositive(sphere.radius(), face);
        }
        if (surface instanceof Cone cone) {
            return onCone(face, cone, draft);
        }
        if (surface instanceof Torus torus) {
            return onTorus(requirePositive(torus.minorRadius(), face), torus, draft, tolerance);
        }
        boolean endless = !surface.chart().u().range().isBounded()
                || !surface.chart().v().range().isBounded();
        SurfaceRecovery.Recovered recovered =
                SurfaceRecovery.of(surface, endless ? draft.boundaryPoints(face) : List.of(), tolerance);
        return recovered == null ? face : on(face, recovered.surface(), recovered.sameNormal());
    }

    private static Face on(Face face, Surface surface, boolean sameNormal) {
        return new Face(face.id(), surface, face.sameSense() == sameNormal, face.loops());
    }

    private static Face requirePositive(double radius, Face face) {
        if (!(radius > 0) || !Double.isFinite(radius)) {
            throw Draft.badGeometry("face #" + face.id() + " lies on a surface with radius " + radius);
        }
        return face;
    }

    /** Turns the cone so that it widens along z on the nappe where the face lies. */
    private static Face onCone(Face face, Cone cone, Draft draft) {
        if (Math.abs(cone.halfAngle()) < LEAST_HALF_ANGLE) {
            return on(requirePositive(cone.radius(), face), new Cylinder(cone.frame(), cone.radius()), true);
        }
        double slope = Math.tan(cone.halfAngle());
        double radii = 0;
        for (Vec3 point : draft.boundaryPoints(face)) {
            radii += cone.radius() + slope * cone.frame().toLocal(point).z();
        }
        double nappe = radii < 0 ? -1 : 1;
        Frame frame = nappe * slope > 0 ? cone.frame() : cone.frame().flipped();
        boolean acute = Math.abs(cone.halfAngle()) < Math.PI / 2;
        double halfAngle = acute ? Math.abs(cone.halfAngle()) : Math.atan(Math.abs(slope));
        return on(face, new Cone(frame, nappe * cone.radius(), halfAngle), true);
    }

    /** Picks the sheet of a self-crossing torus that the face's edges lie on. */
    private static Face onTorus(Face face, Torus torus, Draft draft, Tolerance tolerance) {
        if (torus.isRing()) {
            return face;
        }
        if (tolerance.same(torus.majorRadius(), 0)) {
            return on(face, new Sphere(torus.frame(), torus.minorRadius()), true);
        }
        Torus other = new Torus(torus.frame(), -torus.majorRadius(), torus.minorRadius());
        double miss = 0;
        double otherMiss = 0;
        for (Vec3 point : draft.boundaryPoints(face)) {
            miss = Math.max(miss, torus.distance(point));
            otherMiss = Math.max(otherMiss, other.distance(point));
        }
        boolean exists = torus.majorRadius() > -torus.minorRadius();
        // Beyond the axis the parametrisation is mirrored, and with it the natural normal.
        return exists && miss <= otherMiss + tolerance.linear() ? face : on(face, other, false);
    }
}
