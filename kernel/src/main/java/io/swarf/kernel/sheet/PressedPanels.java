package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the panels that are pressed out of a flange rather than bent: louvres with open ends, bridges and lances. They
 * stand in an opening of the flange and either hold on to it along two lines or need more metal than the opening had. A
 * tab that is cut free and bent up does neither.
 */
final class PressedPanels {
    private PressedPanels() {}

    static Set<Panel> among(Aag aag, List<Panel> panels, List<Hinge> hinges, double slack) {
        Map<Integer, Hinge> hingeOf = new HashMap<>();
        hinges.forEach(hinge -> hingeOf.put(hinge.edge(), hinge));
        Set<Panel> pressed = new HashSet<>();
        for (Panel flange : panels) {
            for (Loop opening : openings(aag, flange)) {
                List<Hinge> held = opening.coedges().stream()
                        .map(coedge -> hingeOf.get(coedge.edge()))
                        .filter(Objects::nonNull)
                        .toList();
                Set<Panel> standing = beyond(flange, held, hinges);
                if (standing.isEmpty() || standing.contains(panels.get(0))) {
                    continue;
                }
                List<Hinge> own = hinges.stream()
                        .filter(hinge -> standing.contains(hinge.first()) || standing.contains(hinge.second()))
                        .toList();
                if (flatArea(standing) > area(aag.solid(), opening)
                        || !new Layout(flange, own, SheetShape.DEFAULT_K_FACTOR, slack).isOpen()) {
                    pressed.addAll(standing);
                }
            }
        }
        return pressed;
    }

    private static List<Loop> openings(Aag aag, Panel panel) {
        List<Loop> openings = new ArrayList<>();
        if (panel instanceof Flange) {
            for (Node node : panel.nodes()) {
                for (int face : node.faces()) {
                    List<Loop> loops = aag.solid().face(face).loops();
                    openings.addAll(loops.subList(1, loops.size()));
                }
            }
        }
        return openings;
    }

    /** The panels that are reached over some of a flange's hinges without coming back to it. */
    private static Set<Panel> beyond(Panel flange, List<Hinge> held, List<Hinge> hinges) {
        Set<Panel> reached = new LinkedHashSet<>();
        Deque<Panel> waiting = new ArrayDeque<>();
        held.forEach(hinge -> waiting.add(hinge.other(flange)));
        while (!waiting.isEmpty()) {
            Panel panel = waiting.remove();
            if (!panel.equals(flange) && reached.add(panel)) {
                hinges.stream().filter(hinge -> hinge.joins(panel)).forEach(hinge -> waiting.add(hinge.other(panel)));
            }
        }
        return reached;
    }

    private static double flatArea(Set<Panel> panels) {
        return panels.stream().mapToDouble(Panel::area).sum();
    }

    private static double area(Solid solid, Loop loop) {
        Vec3 origin = solid.edge(loop.coedges().get(0).edge()).pointAt(0);
        Vec3 twice = Vec3.ZERO;
        for (Coedge coedge : loop.coedges()) {
            List<Vec3> points = solid.edgePoints(coedge.edge());
            for (int i = 1; i < points.size(); i++) {
                Vec3 fan = points.get(i - 1).minus(origin).cross(points.get(i).minus(origin));
                twice = twice.plus(fan, coedge.forward() ? 1 : -1);
            }
        }
        return twice.length() / 2;
    }
}
