package io.swarf.kernel.cut;

import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A region in radius and z, turned about z from the frame's x.
 *
 * @param angle in radians
 */
public record RevolvedCut(Frame frame, Region region, double angle) implements Cut {
    public static final double WHOLE_TURN = 2 * Math.PI;

    /** A span this near the axis lies on it, and is no boundary of the solid. */
    private static final double ON_AXIS = 1e-9;

    private static final double WIRE_STEP = Math.PI / 4;

    public boolean isWhole() {
        return angle >= WHOLE_TURN;
    }

    @Override
    public boolean contains(Vec3 point) {
        Vec3 local = frame.toLocal(point);
        return region.contains(radius(local), local.z()) && (isWhole() || Axial.angle(local) <= angle);
    }

    @Override
    public double depth(Vec3 point, double reach) {
        Vec3 local = frame.toLocal(point);
        double radius = radius(local);
        double depth = region.depth(Math.max(radius, 2 * ON_AXIS), local.z(), reach, ON_AXIS);
        if (isWhole() || depth <= -reach) {
            return depth;
        }
        double within = angle / 2 - Math.abs(Math.IEEEremainder(Axial.angle(local) - angle / 2, WHOLE_TURN));
        return Math.max(
                -reach, Math.min(depth, radius * Math.sin(Math.max(-Math.PI / 2, Math.min(Math.PI / 2, within)))));
    }

    @Override
    public double volume() {
        return angle * region.moment();
    }

    @Override
    public Interval extent(Vec3 direction) {
        Vec3 local = frame.directionToLocal(direction);
        Point2 across = new Point2(local.x(), local.y());
        Interval swing = new Interval(-across.length(), across.length());
        if (!isWhole()) {
            swing = new Contour(Span.arcs(new Point2(0, 0), 1, 0, angle))
                    .extent(across.length() > 0 ? across.unit() : new Point2(1, 0));
            swing = new Interval(swing.min() * across.length(), swing.max() * across.length());
        }
        return new Interval(-furthest(-swing.min(), -local.z()), furthest(swing.max(), local.z()))
                .shifted(frame.origin().dot(direction));
    }

    private double furthest(double outward, double upward) {
        Point2 towards = new Point2(outward, upward);
        return towards.length() == 0 ? 0 : region.extent(towards.unit()).max() * towards.length();
    }

    @Override
    public Vec3 pointOfEnvelope(double a, double b, double c) {
        double inner = region.xs().min() * region.xs().min();
        double radius = Math.sqrt(inner + a * (region.xs().max() * region.xs().max() - inner));
        return at(new Point2(radius, region.ys().at(c)), b * angle);
    }

    @Override
    public double envelopeVolume() {
        return angle * region.xs().mid() * region.xs().length() * region.ys().length();
    }

    @Override
    public List<Vec3> wireFrame(double inset) {
        List<Vec3> wires = new ArrayList<>();
        int steps = (int) Math.ceil(angle / WIRE_STEP);
        for (Span span : region.spans()) {
            Point2 from = span.start().plus(span.tangentAt(0).left(), inset).plus(span.tangentAt(0), inset);
            Point2 to = span.end().plus(span.tangentAt(1).left(), inset);
            double clear = isWhole() ? 0 : Math.min(angle / 2, inset / Math.max(inset, from.x()));
            Interval turn = new Interval(clear, angle - clear);
            int stations = Math.max(span.start().x(), span.end().x()) <= ON_AXIS ? 1 : isWhole() ? steps : steps + 1;
            for (int i = 0; i < stations; i++) {
                Vec3 corner = at(from, turn.at((double) i / steps));
                Collections.addAll(wires, corner, at(to, turn.at((double) i / steps)));
                if (i < steps && from.x() > 2 * inset) {
                    Collections.addAll(wires, corner, at(from, turn.at((i + 1.0) / steps)));
                }
            }
        }
        return wires;
    }

    /** The point at a radius and height, turned through an angle. */
    public Vec3 at(Point2 meridian, double turn) {
        return frame.toWorld(meridian.x() * Math.cos(turn), meridian.x() * Math.sin(turn), meridian.y());
    }

    private static double radius(Vec3 local) {
        return Math.sqrt(local.x() * local.x() + local.y() * local.y());
    }
}
