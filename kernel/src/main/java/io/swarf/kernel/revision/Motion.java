package io.swarf.kernel.revision;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
import java.util.List;

/** A rigid motion, as the frame to which it takes the world's. */
record Motion(Frame frame) {
    static final Motion NONE = new Motion(Frame.WORLD);

    /** The motion that lays one frame on another. */
    static Motion between(Frame from, Frame to) {
        return new Motion(new Frame(
                to.toWorld(from.toLocal(Vec3.ZERO)),
                turned(from, to, Vec3.X),
                turned(from, to, Vec3.Y),
                turned(from, to, Vec3.Z)));
    }

    Vec3 point(Vec3 point) {
        return frame.toWorld(point);
    }

    Vec3 direction(Vec3 direction) {
        return frame.direction(direction.x(), direction.y(), direction.z());
    }

    Motion inverse() {
        return between(frame, Frame.WORLD);
    }

    /** Whether both take every point of a stock to nearly the same place. */
    boolean sameOn(Stock stock, Motion other, double resolution) {
        Frame at = stock.frame();
        double reach = stock.size().length() / 2;
        for (Vec3 axis : List.of(Vec3.ZERO, at.x(), at.y())) {
            Vec3 probe = at.origin().plus(axis, reach);
            if (point(probe).distance(other.point(probe)) > resolution) {
                return false;
            }
        }
        return true;
    }

    private static Vec3 turned(Frame from, Frame to, Vec3 direction) {
        Vec3 local = from.directionToLocal(direction);
        return to.direction(local.x(), local.y(), local.z());
    }
}
