package io.swarf.recognition.graph.cut;

import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.graph.section.Polygon;
import io.swarf.recognition.graph.section.Sweep;
import java.util.ArrayList;
import java.util.List;

/** The sides of the stock through which a section breaks out, as their outward directions. */
public record Opening(List<Point2> sides) {

    /** The sides of the stock along which one of the convex {@code cells} has an edge. A bar has one side. */
    static Opening of(List<Polygon> cells, Sweep sweep) {
        List<Point2> sides = new ArrayList<>();
        Polygon stock = sweep.stock();
        for (int i = 0; i < stock.corners().size(); i++) {
            Point2 outward = stock.corner(i + 1).minus(stock.corner(i)).unit().right();
            double level = stock.corner(i).dot(outward) - sweep.slack();
            if (runsAlong(cells, outward, level, sweep.slack())) {
                sides.add(outward);
            }
        }
        if (sweep.isRound() && sides.size() > 1) {
            return new Opening(List.of(cells.get(0).centre().unit()));
        }
        return new Opening(sides);
    }

    private static boolean runsAlong(List<Polygon> cells, Point2 outward, double level, double slack) {
        for (Polygon cell : cells) {
            for (int i = 0; i < cell.corners().size(); i++) {
                if (cell.corner(i).dot(outward) >= level
                        && cell.corner(i + 1).dot(outward) >= level
                        && cell.corner(i).distance(cell.corner(i + 1)) > slack) {
                    return true;
                }
            }
        }
        return false;
    }

    public boolean isClosed() {
        return sides.isEmpty();
    }

    public boolean isOneSide() {
        return sides.size() == 1;
    }

    public boolean isCorner() {
        return sides.size() == 2 && sides.get(0).plus(sides.get(1)).length() > 1;
    }

    /** From one side of the stock to the opposite one. */
    public boolean isAcross() {
        return sides.size() > 1 && !isCorner();
    }
}
