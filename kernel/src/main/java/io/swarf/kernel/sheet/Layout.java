package io.swarf.kernel.sheet;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Lays a sheet's panels side by side in one plane, each against the hinge by which it is first reached. Every other
 * hinge is then checked: where its two panels put it in different places, the sheet is closed on itself.
 */
final class Layout {
    private final double kFactor;
    private final Map<Panel, Frame> places = new HashMap<>();
    private boolean open = true;

    /** The first panel stays where it unrolls. Hinges may be out of place by {@code slack}. */
    Layout(Panel first, List<Hinge> hinges, double kFactor, double slack) {
        this.kFactor = kFactor;
        Map<Panel, List<Hinge>> hingesOf = new HashMap<>();
        // The longest hinge gives the truest direction.
        for (Hinge hinge : hinges.stream()
                .sorted(Comparator.comparingDouble(each -> -each.start().distance(each.end())))
                .toList()) {
            hingesOf.computeIfAbsent(hinge.first(), key -> new ArrayList<>()).add(hinge);
            hingesOf.computeIfAbsent(hinge.second(), key -> new ArrayList<>()).add(hinge);
        }
        places.put(first, Frame.WORLD);
        Deque<Panel> waiting = new ArrayDeque<>(List.of(first));
        while (!waiting.isEmpty()) {
            Panel panel = waiting.remove();
            for (Hinge hinge : hingesOf.getOrDefault(panel, List.of())) {
                Panel next = hinge.other(panel);
                Vec3 start = flat(panel, hinge.start());
                Vec3 end = flat(panel, hinge.end());
                if (!places.containsKey(next)) {
                    places.put(next, matching(inPlane(next, hinge.start()), inPlane(next, hinge.end()), start, end));
                    waiting.add(next);
                } else if (start.distance(flat(next, hinge.start())) > slack
                        || end.distance(flat(next, hinge.end())) > slack) {
                    open = false;
                }
            }
        }
    }

    /** False for a tube, or any other ring of panels that would have to be cut to lie flat. */
    boolean isOpen() {
        return open;
    }

    boolean holds(Panel panel) {
        return places.containsKey(panel);
    }

    /** Where a point of a panel, or one above or below it, comes to lie; z is 0. */
    Vec3 flat(Panel panel, Vec3 point) {
        return place(panel).toWorld(inPlane(panel, point));
    }

    /** Where a panel's own unrolled coordinates come to lie. */
    Frame place(Panel panel) {
        return Objects.requireNonNull(places.get(panel));
    }

    private Vec3 inPlane(Panel panel, Vec3 point) {
        return panel.unrolled(point, kFactor).across(Vec3.Z);
    }

    /** The turn and shift that take one segment onto another. */
    private static Frame matching(Vec3 start, Vec3 end, Vec3 toStart, Vec3 toEnd) {
        Vec3 from = end.minus(start);
        Vec3 to = toEnd.minus(toStart);
        double turn = Math.atan2(from.cross(to).z(), from.dot(to));
        return Frame.of(toStart.minus(start.rotated(Vec3.Z, turn)), Vec3.Z, Vec3.X.rotated(Vec3.Z, turn));
    }
}
