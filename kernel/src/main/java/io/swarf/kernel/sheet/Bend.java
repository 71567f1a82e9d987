package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** A piece of a sheet between two concentric cylinders. The inner one may have no radius, and then no face. */
public final class Bend extends Panel {
    private final boolean up;
    private final double radius;
    private final double thickness;
    private final Frame frame;
    private final double angle;
    private final double length;

    Bend(Aag aag, List<Node> top, List<Node> bottom, double thickness) {
        super(top, bottom);
        this.thickness = thickness;
        up = top.isEmpty() || !top.get(0).sameSense();
        List<Node> outside = up ? bottom : top;
        List<Node> inside = up ? top : bottom;
        radius = inside.isEmpty() ? 0 : ((Cylinder) inside.get(0).surface()).radius();
        Frame axis = ((Cylinder) outside.get(0).surface()).frame();
        Vec3 outward = Vec3.ZERO;
        List<Vec3> rim = new ArrayList<>();
        for (Node node : outside) {
            for (int face : node.faces()) {
                outward = outward.plus(aag.solid().vectorArea(face));
                for (int edge : aag.solid().edgesOf(face)) {
                    rim.addAll(aag.solid().edgePoints(edge));
                }
            }
        }
        Frame rough = Frame.of(axis.origin(), axis.z(), outward);
        Interval angles = Interval.EMPTY;
        Interval heights = Interval.EMPTY;
        for (Vec3 point : rim) {
            Vec3 local = rough.toLocal(point);
            angles = angles.including(Math.atan2(local.y(), local.x()));
            heights = heights.including(local.z());
        }
        frame = Frame.of(
                rough.toWorld(0, 0, heights.mid()), rough.z(), rough.x().rotated(rough.z(), angles.mid()));
        angle = angles.length();
        length = heights.length();
    }

    /** Whether it turns towards the top, which is then its inside. */
    public boolean isUp() {
        return up;
    }

    /** The inner radius. */
    public double radius() {
        return radius;
    }

    /** The angle turned through, in radians. */
    public double angle() {
        return angle;
    }

    /** From end to end along its axis, across any holes. */
    public double length() {
        return length;
    }

    /** At the middle of its axis, with z along that and x towards the middle of its arc. */
    public Frame frame() {
        return frame;
    }

    /** Its width in the flat. */
    public double allowance(double kFactor) {
        return angle * (radius + kFactor * thickness);
    }

    @Override
    public Vec3 unrolled(Vec3 point, double kFactor) {
        Vec3 local = frame.toLocal(point);
        double along = Math.atan2(local.y(), local.x()) * (radius + kFactor * thickness);
        double fromInside = Math.hypot(local.x(), local.y()) - radius;
        return up ? new Vec3(-along, local.z(), -fromInside) : new Vec3(along, local.z(), fromInside - thickness);
    }

    @Override
    public Vec3 up(Vec3 point) {
        Vec3 outward = point.minus(frame.origin()).across(frame.z()).unit();
        return up ? outward.negated() : outward;
    }
}
