package io.swarf.kernel.math;

/** A ray made ready for the slab test against many boxes. */
final class Slabs {
    private final double x;
    private final double y;
    private final double z;
    private final double inverseX;
    private final double inverseY;
    private final double inverseZ;

    Slabs(Vec3 origin, Vec3 direction) {
        x = origin.x();
        y = origin.y();
        z = origin.z();
        inverseX = 1 / direction.x();
        inverseY = 1 / direction.y();
        inverseZ = 1 / direction.z();
    }

    boolean rises(int axis) {
        return (axis == 0 ? inverseX : axis == 1 ? inverseY : inverseZ) > 0;
    }

    /** Whether the ray meets the box whose six numbers start at {@code at}. Running in a side's plane counts. */
    boolean meets(double[] box, int at, double reach) {
        double low = (box[at] - x) * inverseX;
        double high = (box[at + 3] - x) * inverseX;
        double enter = inverseX > 0 ? low : high;
        double leave = inverseX > 0 ? high : low;
        double near = enter > 0 ? enter : 0;
        double far = leave < reach ? leave : reach;
        if (near > far) {
            return false;
        }
        low = (box[at + 1] - y) * inverseY;
        high = (box[at + 4] - y) * inverseY;
        enter = inverseY > 0 ? low : high;
        leave = inverseY > 0 ? high : low;
        near = enter > near ? enter : near;
        far = leave < far ? leave : far;
        if (near > far) {
            return false;
        }
        low = (box[at + 2] - z) * inverseZ;
        high = (box[at + 5] - z) * inverseZ;
        enter = inverseZ > 0 ? low : high;
        leave = inverseZ > 0 ? high : low;
        return !(enter > far || leave < near || enter > leave);
    }
}
