package io.swarf.recognition.graph.section;

import io.swarf.kernel.plane.Point2;
import java.util.ArrayList;
import java.util.List;

/** Restores the walls of a regular hexagon that other cuts took whole. Four walls fix it, with one to spare as a check. */
final class RegularHexagon {
    private static final int SIDES = 6;
    private static final int LEAST_WALLS = 4;
    private static final double TURN = Side.TURN / SIDES;

    private RegularHexagon() {}

    /** All six sides in order, or nothing where the walls are not four or five of one regular hexagon. */
    static List<Side> complete(List<Side> walls, Sweep sweep) {
        if (walls.size() < LEAST_WALLS || walls.size() >= SIDES) {
            return List.of();
        }
        Side[] placed = new Side[SIDES];
        Point2 first = walls.get(0).entry();
        for (Side wall : walls) {
            double steps = Side.wrap(first.turnTo(wall.entry())) / TURN;
            if (!wall.isFlat() || Math.abs(steps - Math.rint(steps)) * TURN > 2 * sweep.angular()) {
                return List.of();
            }
            placed[(int) Math.rint(steps) % SIDES] = wall;
        }
        // Four walls of six always hold an opposite pair.
        int pair = 0;
        while (pair < SIDES / 2 - 1 && (placed[pair] == null || placed[pair + SIDES / 2] == null)) {
            pair++;
        }
        int third = placed[pair + 1] != null ? pair + 1 : placed[pair + 2] != null ? pair + 2 : (pair + 4) % SIDES;
        if (placed[pair] == null || placed[pair + SIDES / 2] == null || placed[third] == null) {
            return List.of();
        }
        double apothem = placed[pair].heightOf(placed[pair + SIDES / 2].start()) / 2;
        Point2 centre = inset(placed[pair], apothem).cornerWith(inset(placed[third], apothem));
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < SIDES; i++) {
            Point2 direction = Point2.polar(first.angle() + i * TURN);
            Point2 middle = centre.plus(direction.right().times(apothem));
            if (placed[i] != null && Math.abs(placed[i].heightOf(centre) - apothem) > sweep.slack()) {
                return List.of();
            }
            sides.add(placed[i] != null ? placed[i] : Side.flat(Side.INFERRED, middle, middle, direction));
        }
        return sides;
    }

    private static Side inset(Side flat, double distance) {
        Point2 point = flat.start().plus(flat.normal().times(distance));
        return Side.flat(Side.INFERRED, point, point, flat.entry());
    }
}
