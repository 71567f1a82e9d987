package io.swarf.kernel.plane;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.snap.SnappingPointIndex;

/**
 * Snaps each point to an earlier one within the tolerance, by a hashed grid. JTS's own index is a k-d tree, which
 * degenerates on points that come in order along a curve.
 */
final class SnapGrid extends SnappingPointIndex {
    /** With cells of this many tolerances, most points are near no other cell. */
    private static final double CELL = 16;

    private record Entry(Coordinate point, @Nullable Entry next) {}

    private final double tolerance;
    private final Map<Long, Entry> cells = new HashMap<>();

    SnapGrid(double tolerance) {
        super(tolerance);
        this.tolerance = tolerance;
    }

    @Override
    public Coordinate snap(Coordinate point) {
        for (long x = cell(point.x - tolerance); x <= cell(point.x + tolerance); x++) {
            for (long y = cell(point.y - tolerance); y <= cell(point.y + tolerance); y++) {
                for (Entry entry = cells.get(key(x, y)); entry != null; entry = entry.next()) {
                    double dx = entry.point().x - point.x;
                    double dy = entry.point().y - point.y;
                    if (dx * dx + dy * dy <= tolerance * tolerance) {
                        return entry.point();
                    }
                }
            }
        }
        long key = key(cell(point.x), cell(point.y));
        cells.put(key, new Entry(point, cells.get(key)));
        return point;
    }

    private long cell(double coordinate) {
        return (long) Math.floor(coordinate / (CELL * tolerance) + 0.37);
    }

    private static long key(long x, long y) {
        return x * 0x9E3779B97F4A7C15L + y;
    }
}
