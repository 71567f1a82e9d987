package io.swarf.kernel.stock;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.ConvexHull;
import io.swarf.kernel.plane.Point2;

/** The convex outline of points in space seen along a direction. */
final class Shadow {
    private final Frame frame;
    private final ConvexHull hull;
    private final double height;

    /** A rectangle round the outline, with one side along {@code side}. */
    record Rectangle(Vec3 side, double area) {}

    /** A circle round the outline; the centre is a point of its axis. */
    record Disc(Vec3 centre, double radius) {}

    Shadow(double[] points, Vec3 direction) {
        frame = Frame.of(Vec3.at(points, 0), direction);
        int count = points.length / 3;
        double[] xs = new double[count];
        double[] ys = new double[count];
        Vec3 x = frame.x();
        Vec3 y = frame.y();
        double low = 0;
        double high = 0;
        for (int i = 0; i < count; i++) {
            double px = points[3 * i] - points[0];
            double py = points[3 * i + 1] - points[1];
            double pz = points[3 * i + 2] - points[2];
            xs[i] = px * x.x() + py * x.y() + pz * x.z();
            ys[i] = px * y.x() + py * y.y() + pz * y.z();
            double along = px * direction.x() + py * direction.y() + pz * direction.z();
            low = along < low ? along : low;
            high = along > high ? along : high;
        }
        height = high - low;
        hull = ConvexHull.of(xs, ys);
    }

    /** The length of the points along the direction. */
    double height() {
        return height;
    }

    /** The share of a disc that the outline covers. */
    double fill(Disc disc) {
        return hull.area() / (Math.PI * disc.radius() * disc.radius());
    }

    Rectangle smallestRectangle() {
        ConvexHull.Rectangle least = hull.leastRectangle();
        return new Rectangle(frame.direction(least.along().x(), least.along().y(), 0), least.area());
    }

    Disc smallestDisc() {
        ConvexHull.Disc least = hull.leastDisc();
        return new Disc(frame.toWorld(least.centre().x(), least.centre().y(), 0), least.radius());
    }

    /** The least circle round the outline about a given axis. */
    Disc discAbout(Vec3 onAxis) {
        Vec3 local = frame.toLocal(onAxis);
        Point2 centre = new Point2(local.x(), local.y());
        double radius = 0;
        for (Point2 corner : hull.corners()) {
            radius = Math.max(radius, corner.distance(centre));
        }
        return new Disc(onAxis, radius);
    }
}
