package io.swarf.kernel.aag;

import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;

/**
 * Tells whether two surfaces are one, however each is parameterised.
 *
 * <p>Analytic surfaces are compared near the centre of the stock, since a file may place a surface's origin far from
 * its faces. Other surfaces match only themselves.
 */
public final class SurfaceMatch {
    /** An arbitrary skew unit vector, so that regular rows and grids spread out along it. It affects speed only. */
    private static final Vec3 SKEW = new Vec3(0.4136, 0.7391, 0.5317).unit();

    /** Diameters a few micrometres apart are different fits, however coarse the file's stated uncertainty is. */
    private static final double FINEST_FIT = 1e-3;

    private final Tolerance tolerance;
    private final Vec3 centre;
    private final double size;

    public SurfaceMatch(Tolerance tolerance, Stock stock) {
        this.tolerance = tolerance;
        centre = stock.frame().origin();
        size = stock.size().length();
    }

    /** Whether the surface is analytic and curves round the air, as a bore's wall or a fillet does. */
    public static boolean isHollow(Surface surface, boolean sameSense) {
        return !sameSense
                && (surface instanceof Cylinder
                        || surface instanceof Cone
                        || surface instanceof Sphere
                        || surface instanceof Torus);
    }

    /** Whether two faces with these surfaces and senses lie on one surface with the material on the same side. */
    public boolean same(Surface first, boolean firstSense, Surface second, boolean secondSense) {
        if (first instanceof Plane a && second instanceof Plane b) {
            Vec3 normalA = outward(a, firstSense);
            Vec3 normalB = outward(b, secondSense);
            return tolerance.sameDirection(normalA, normalB)
                    && tolerance.same(offset(a.frame(), normalA), offset(b.frame(), normalB));
        }
        if (firstSense != secondSense) {
            return false;
        }
        if (first instanceof Cylinder a && second instanceof Cylinder b) {
            return tolerance.same(a.radius(), b.radius()) && coaxial(a.frame(), b.frame());
        }
        if (first instanceof Cone a && second instanceof Cone b) {
            return coaxial(a.frame(), b.frame()) && sameFlank(a, b);
        }
        if (first instanceof Sphere a && second instanceof Sphere b) {
            return tolerance.same(a.radius(), b.radius())
                    && tolerance.same(a.frame().origin(), b.frame().origin());
        }
        if (first instanceof Torus a && second instanceof Torus b) {
            return tolerance.same(a.majorRadius(), b.majorRadius())
                    && tolerance.same(a.minorRadius(), b.minorRadius())
                    && tolerance.same(a.frame().origin(), b.frame().origin())
                    && tolerance.parallel(a.frame().z(), b.frame().z());
        }
        return first.getClass() == second.getClass() && first.equals(second);
    }

    /** As {@link #same}, for faces that share no edge: nothing shows that two cylinders are one but their numbers. */
    public boolean sameAcrossGap(Surface first, boolean firstSense, Surface second, boolean secondSense) {
        return same(first, firstSense, second, secondSense)
                && !(first instanceof Cylinder a
                        && second instanceof Cylinder b
                        && Math.abs(a.radius() - b.radius()) > FINEST_FIT);
    }

    /** Whether two frames' z axes are one line, in either sense. */
    public boolean coaxial(Frame a, Frame b) {
        return tolerance.parallel(a.z(), b.z()) && tolerance.same(foot(a), foot(b));
    }

    /** A number that differs by at most {@link #keyWindow} between equal surfaces; NaN for a non-analytic one. */
    public double key(Surface surface, boolean sameSense) {
        if (surface instanceof Plane plane) {
            Vec3 normal = outward(plane, sameSense);
            return offset(plane.frame(), normal) + size * normal.dot(SKEW);
        }
        if (surface instanceof Cylinder cylinder) {
            return axisKey(cylinder.frame()) + cylinder.radius();
        }
        if (surface instanceof Cone cone) {
            return axisKey(cone.frame());
        }
        if (surface instanceof Sphere sphere) {
            return sphere.frame().origin().minus(centre).dot(SKEW);
        }
        if (surface instanceof Torus torus) {
            return torus.frame().origin().minus(centre).dot(SKEW);
        }
        return Double.NaN;
    }

    /** A number that differs by at most {@link #keyWindow} between coaxial frames. */
    public double axisKey(Frame frame) {
        return foot(frame).dot(SKEW) + size * Math.abs(frame.z().dot(SKEW));
    }

    public double keyWindow() {
        return 2 * (tolerance.linear() + size * tolerance.angular());
    }

    private boolean sameFlank(Cone a, Cone b) {
        double sense = Math.signum(a.frame().z().dot(b.frame().z()));
        if (Math.abs(a.halfAngle() - sense * b.halfAngle()) > tolerance.angular()) {
            return false;
        }
        double along =
                b.frame().origin().minus(a.frame().origin()).dot(a.frame().z());
        double radiusOfA = a.radius() + along * Math.tan(a.halfAngle());
        return Math.abs(radiusOfA - b.radius()) * Math.cos(a.halfAngle()) <= tolerance.linear();
    }

    private static Vec3 outward(Plane plane, boolean sameSense) {
        return sameSense ? plane.frame().z() : plane.frame().z().negated();
    }

    private double offset(Frame frame, Vec3 normal) {
        return frame.origin().minus(centre).dot(normal);
    }

    /** From the centre to the nearest point of the frame's z axis. */
    private Vec3 foot(Frame frame) {
        Vec3 toOrigin = frame.origin().minus(centre);
        return toOrigin.minus(frame.z().times(toOrigin.dot(frame.z())));
    }
}
