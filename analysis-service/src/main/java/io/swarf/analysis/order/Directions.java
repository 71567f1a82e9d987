package io.swarf.analysis.order;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Numbers the directions from which a body may be cut. The first six are its main directions: both ends of its primary
 * axis, and the four sides square to that. The primary axis is the turning axis, a sheet's normal, a profile's or a
 * bar's length, or a block's thickness.
 */
public final class Directions {
    static final int MAIN = 6;

    /** Any fixed vector serves to sort directions; an irrational one keeps different ones apart. */
    private static final Vec3 SORT_KEY = new Vec3(1, Math.sqrt(2), Math.PI).unit();

    /** What it takes to bring a direction to the spindle. Set-ups come in this order. */
    public enum Holding {
        /** The work lies on one of its sides, or stands in a chuck. */
        SQUARE,
        /** A rotary axis turns a bar or a profile about its length. */
        INDEXED,
        /** A tilted fixture, or more than three axes. */
        TILTED
    }

    private final Tolerance tolerance;
    private final boolean rolls;
    private final List<Vec3> all = new ArrayList<>();
    private final NavigableMap<Double, List<Integer>> byKey = new TreeMap<>();

    public Directions(Aag aag) {
        tolerance = aag.solid().tolerance();
        Stock stock = aag.stock();
        ProcessType process = aag.process().type();
        Line axis = process == ProcessType.MOULDED ? null : aag.process().axis();
        rolls = process.isTurned()
                || process == ProcessType.PROFILE
                || (axis == null && stock.shape() == Stock.Shape.BAR);
        Vec3 primary =
                axis == null || tolerance.parallel(axis.direction(), stock.axis(2)) ? stock.axis(2) : axis.direction();
        Frame frame = Frame.of(Vec3.ZERO, primary, stock.axis(tolerance.parallel(primary, stock.axis(0)) ? 1 : 0));
        for (Vec3 side : List.of(frame.z(), frame.y(), frame.x())) {
            numberOf(side);
            numberOf(side.negated());
        }
    }

    public Vec3 primary() {
        return all.get(0);
    }

    public Holding holding(Vec3 direction) {
        if (rolls && tolerance.perpendicular(direction, primary())) {
            return Holding.INDEXED;
        }
        return numberOf(direction) < MAIN ? Holding.SQUARE : Holding.TILTED;
    }

    Vec3 get(int number) {
        return all.get(number);
    }

    int size() {
        return all.size();
    }

    static boolean isPrimary(int number) {
        return number < 2;
    }

    int numberOf(Vec3 direction) {
        double key = direction.dot(SORT_KEY);
        int found = all.size();
        for (List<Integer> near : byKey.subMap(key - tolerance.angular(), key + tolerance.angular())
                .values()) {
            for (int number : near) {
                found = number < found && tolerance.sameDirection(all.get(number), direction) ? number : found;
            }
        }
        if (found == all.size()) {
            all.add(direction);
            byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(found);
        }
        return found;
    }
}
