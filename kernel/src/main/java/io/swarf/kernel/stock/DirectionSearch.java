package io.swarf.kernel.stock;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks among all directions for the axis of the smallest block or bar round some points, for bodies whose faces do not
 * point to it.
 *
 * <p>It tries an even spread of directions and then walks downhill from the best few. Only the outermost points take
 * part, so past one pass over the points the cost is fixed. The minimum that it finds may be a local one.
 */
final class DirectionSearch {
    private static final int OUTERMOST_DIRECTIONS = 96;
    private static final int STARTS = 48;
    private static final int WALKS = 2;
    private static final int MOST_STEPS = 120;
    private static final double FIRST_STEP = 0.2;
    private static final double LAST_STEP = 2e-4;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** A walk is given up when its volume is above the one to beat by this many times its step. */
    private static final double STEEPEST_GAIN = 2;

    private final double[] points;
    private final Frame frame;

    private record Trial(Vec3 direction, double volume) implements Comparable<Trial> {
        @Override
        public int compareTo(Trial other) {
            return Double.compare(volume, other.volume);
        }
    }

    /** The search is laid out in the frame of a block round the points, so that it turns with the body. */
    DirectionSearch(double[] all, Stock block) {
        frame = block.frame();
        points = all.length <= 3 * OUTERMOST_DIRECTIONS ? all : outermost(all, block);
    }

    /** The best axis found for a shape, or null if it does not come under the given volume. */
    @Nullable
    Vec3 axis(Stock.Shape shape, double toBeat) {
        List<Trial> starts = new ArrayList<>();
        for (int i = 0; i < STARTS; i++) {
            Vec3 local = spread(i, STARTS);
            starts.add(trial(shape, frame.direction(local.x(), local.y(), local.z())));
        }
        Collections.sort(starts);
        Trial best = starts.get(0);
        for (Trial start : starts.subList(0, WALKS)) {
            Trial end = walk(shape, start, toBeat);
            best = end.volume < best.volume ? end : best;
        }
        return best.volume < toBeat ? best.direction : null;
    }

    private Trial walk(Stock.Shape shape, Trial start, double toBeat) {
        Trial best = start;
        double step = FIRST_STEP;
        double bearing = 0;
        int failures = 0;
        for (int i = 0; i < MOST_STEPS && step > LAST_STEP; i++) {
            Vec3 tilt =
                    Frame.of(Vec3.ZERO, best.direction, frame.x()).direction(Math.cos(bearing), Math.sin(bearing), 0);
            Trial next = trial(shape, best.direction.plus(tilt, step).unit());
            if (next.volume < best.volume) {
                best = next;
                failures = 0;
                continue;
            }
            // The volume has creases, so bearings never repeat: some will run along the valley.
            bearing += GOLDEN_ANGLE;
            if (++failures == 5) {
                failures = 0;
                step /= 2;
                if (best.volume > toBeat * (1 + STEEPEST_GAIN * step)) {
                    break;
                }
            }
        }
        return best;
    }

    private Trial trial(Stock.Shape shape, Vec3 direction) {
        Shadow shadow = new Shadow(points, direction);
        double radius = shape == Stock.Shape.BAR ? shadow.smallestDisc().radius() : 0;
        double area = shape == Stock.Shape.BAR
                ? Math.PI * radius * radius
                : shadow.smallestRectangle().area();
        return new Trial(direction, area * shadow.height());
    }

    /** One of {@code count} directions spread evenly over the upper half of a sphere. */
    private static Vec3 spread(int index, int count) {
        double z = (index + 0.5) / count;
        double radius = Math.sqrt(1 - z * z);
        return new Vec3(radius * Math.cos(index * GOLDEN_ANGLE), radius * Math.sin(index * GOLDEN_ANGLE), z);
    }

    private static double[] outermost(double[] all, Stock block) {
        BitSet kept = new BitSet();
        for (int i = 0; i < OUTERMOST_DIRECTIONS; i++) {
            Vec3 local = spread(i, OUTERMOST_DIRECTIONS);
            Vec3 d = block.frame()
                    .direction(local.x() / block.size(0), local.y() / block.size(1), local.z() / block.size(2));
            int lowest = 0;
            int highest = 0;
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = 0; at < all.length; at += 3) {
                double along = all[at] * d.x() + all[at + 1] * d.y() + all[at + 2] * d.z();
                if (along < low) {
                    low = along;
                    lowest = at;
                }
                if (along > high) {
                    high = along;
                    highest = at;
                }
            }
            kept.set(lowest);
            kept.set(highest);
        }
        double[] points = new double[3 * kept.cardinality()];
        for (int at = kept.nextSetBit(0), to = 0; at >= 0; at = kept.nextSetBit(at + 1), to += 3) {
            System.arraycopy(all, at, points, to, 3);
        }
        return points;
    }
}
