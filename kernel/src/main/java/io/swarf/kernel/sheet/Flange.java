package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import java.util.List;

/** A flat piece of a sheet. */
public final class Flange extends Panel {
    private final Frame frame;

    Flange(Aag aag, List<Node> top, List<Node> bottom) {
        super(top, bottom);
        Node first = top.get(0);
        frame = Frame.of(aag.samples().of(first).get(0).point(), first.planeNormal());
    }

    /** A frame on the top, with z out of it. */
    public Frame frame() {
        return frame;
    }

    @Override
    public Vec3 unrolled(Vec3 point, double kFactor) {
        return frame.toLocal(point);
    }

    @Override
    public Vec3 up(Vec3 point) {
        return frame.z();
    }
}
