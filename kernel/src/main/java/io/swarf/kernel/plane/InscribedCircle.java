package io.swarf.kernel.plane;

import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The largest circle within a region, by quartering the cells that could still hold a better centre. Along a ridge of
 * equally good centres it stops after a bounded number of cells, by when it has long found one.
 */
public final class InscribedCircle {
    private static final int MOST_CELLS = 600;

    private record Cell(double x, double y, double half, double depth) {
        double promise() {
            return depth + half * Math.sqrt(2);
        }
    }

    private InscribedCircle() {}

    public static double radius(Region region, double tolerance) {
        double size = Math.max(region.xs().length(), region.ys().length());
        PriorityQueue<Cell> cells = new PriorityQueue<>(Comparator.comparingDouble(cell -> -cell.promise()));
        cells.add(new Cell(
                region.xs().mid(),
                region.ys().mid(),
                size / 2,
                region.depth(region.xs().mid(), region.ys().mid(), size)));
        double best = cells.element().depth();
        for (int i = 0; i < MOST_CELLS && cells.element().promise() > best + tolerance; i++) {
            Cell cell = cells.remove();
            for (int quarter = 0; quarter < 4; quarter++) {
                double x = cell.x() + ((quarter & 1) - 0.5) * cell.half();
                double y = cell.y() + ((quarter >> 1) - 0.5) * cell.half();
                double depth = region.depth(x, y, size);
                best = Math.max(best, depth);
                cells.add(new Cell(x, y, cell.half() / 2, depth));
            }
        }
        return best;
    }
}
