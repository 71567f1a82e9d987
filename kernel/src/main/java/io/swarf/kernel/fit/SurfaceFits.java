package io.swarf.kernel.fit;

import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The best plane, cylinder, cone, sphere and torus for some points with normals. With normals each is a linear
 * least-squares problem, so there is no iteration and no first guess. A fit may be bad or not finite: callers check.
 */
final class SurfaceFits {
    private final Vec3 centre;
    private final Vec3 meanNormal;

    /** Relative to the centre. */
    private final Vec3[] points;

    private final Vec3[] normals;

    SurfaceFits(Vec3[] points, Vec3[] normals) {
        this.centre = mean(points);
        this.meanNormal = mean(normals);
        this.normals = normals;
        this.points = new Vec3[points.length];
        for (int i = 0; i < points.length; i++) {
            this.points[i] = points[i].minus(centre);
        }
    }

    private static Vec3 mean(Vec3[] vectors) {
        Vec3 sum = Vec3.ZERO;
        for (Vec3 vector : vectors) {
            sum = sum.plus(vector);
        }
        return sum.times(1.0 / vectors.length);
    }

    private static Symmetric3 spread(Vec3[] vectors, Vec3 about) {
        Symmetric3 spread = new Symmetric3();
        for (Vec3 vector : vectors) {
            spread.add(vector.minus(about), vector.minus(about), 1);
        }
        return spread;
    }

    Plane plane() {
        Vec3 normal = spread(points, Vec3.ZERO).weakestDirection();
        return new Plane(
                Frame.of(centre, normal.dot(meanNormal) < 0 ? normal.negated() : normal, points[1].minus(points[0])));
    }

    /** A cylinder's normals are all square to its axis. */
    Cylinder cylinder() {
        Frame frame = frameAbout(spread(normals, Vec3.ZERO).weakestDirection());
        return new Cylinder(frame, mean(profile(frame)).x());
    }

    /** A cone's normals all make one angle with its axis. */
    Cone cone() {
        Frame frame = frameAbout(spread(normals, meanNormal).weakestDirection());
        Vec3[] profile = profile(frame);
        Vec3 middle = mean(profile);
        double rise = 0;
        double run = 0;
        for (Vec3 point : profile) {
            rise += (point.x() - middle.x()) * point.y();
            run += point.y() * point.y();
        }
        return new Cone(rise < 0 ? frame.flipped() : frame, middle.x(), Math.atan2(Math.abs(rise), run));
    }

    Sphere sphere(@Nullable Vec3 pole) {
        double radius = curvatureRadius(points, normals);
        Vec3 origin = centre.plus(meanNormal, -radius);
        Vec3 axis = pole != null ? pole.minus(origin) : normals[0].cross(normals[1]);
        return new Sphere(Frame.of(origin, axis, normals[0]), Math.abs(radius));
    }

    /** The normals of a surface of revolution all meet its axis, which is linear in the axis's Pluecker coordinates. */
    Torus torus() {
        Vec3[] coupling = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
        Vec3[] moments = new Vec3[points.length];
        for (int i = 0; i < points.length; i++) {
            moments[i] = points[i].cross(normals[i]);
            coupling[0] = coupling[0].plus(normals[i], moments[i].x());
            coupling[1] = coupling[1].plus(normals[i], moments[i].y());
            coupling[2] = coupling[2].plus(normals[i], moments[i].z());
        }
        Symmetric3 directions = spread(normals, Vec3.ZERO);
        for (int k = 0; k < 3; k++) {
            coupling[k] = directions.solve(coupling[k]);
        }
        for (int i = 0; i < points.length; i++) {
            Vec3 n = normals[i];
            moments[i] = moments[i].minus(new Vec3(coupling[0].dot(n), coupling[1].dot(n), coupling[2].dot(n)));
        }
        Frame frame = frameAbout(spread(moments, Vec3.ZERO).weakestDirection());
        Vec3[] profile = profile(frame);
        Vec3[] profileNormals = new Vec3[points.length];
        for (int i = 0; i < points.length; i++) {
            Vec3 outward = points[i]
                    .plus(centre)
                    .minus(frame.origin())
                    .across(frame.z())
                    .unit();
            profileNormals[i] = new Vec3(normals[i].dot(outward), normals[i].dot(frame.z()), 0);
        }
        double minor = curvatureRadius(profile, profileNormals);
        Vec3 tube = mean(profile).plus(mean(profileNormals), -minor);
        return new Torus(frame.movedTo(frame.toWorld(0, 0, tube.y())), tube.x(), Math.abs(minor));
    }

    /** The r for which {@code point - r normal} varies least. */
    private static double curvatureRadius(Vec3[] points, Vec3[] normals) {
        Vec3 meanPoint = mean(points);
        Vec3 meanNormal = mean(normals);
        double together = 0;
        double alone = 0;
        for (int i = 0; i < points.length; i++) {
            Vec3 turn = normals[i].minus(meanNormal);
            together += points[i].minus(meanPoint).dot(turn);
            alone += turn.dot(turn);
        }
        return together / alone;
    }

    /** The frame on the line with the given direction that comes nearest to meeting every normal, level with the centre. */
    private Frame frameAbout(Vec3 axis) {
        Symmetric3 matrix = new Symmetric3();
        matrix.add(axis, axis, 1);
        Vec3 right = Vec3.ZERO;
        for (int i = 0; i < points.length; i++) {
            Vec3 side = axis.cross(normals[i]);
            matrix.add(side, side, 1);
            right = right.plus(side, side.dot(points[i]));
        }
        Vec3 offset = matrix.solve(right).across(axis);
        boolean backwards = points[points.length - 1].minus(points[0]).dot(axis) < 0;
        return Frame.of(centre.plus(offset), backwards ? axis.negated() : axis, points[0].minus(offset));
    }

    /** Each point's distance from the axis (x) and height along it (y). */
    private Vec3[] profile(Frame frame) {
        Vec3[] profile = new Vec3[points.length];
        for (int i = 0; i < points.length; i++) {
            Vec3 arm = points[i].plus(centre).minus(frame.origin());
            profile[i] = new Vec3(arm.across(frame.z()).length(), arm.dot(frame.z()), 0);
        }
        return profile;
    }
}
