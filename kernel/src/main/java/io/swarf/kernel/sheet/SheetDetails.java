package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Interval;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;

/**
 * Sorts the faces of a sheet that belong to no panel. Those that stay within the thickness of the nearest panels are cut:
 * edges, holes, countersinks. Those that leave it are formed where they have another side one thickness behind them, as
 * a dimple has, and solid where they have none, as a stud or a rib.
 */
public final class SheetDetails {
    /** A face may stand this share of the thickness outside a panel: a mitre at the end of a bend does. */
    private static final double OVERHANG = 0.1;

    private final SheetShape sheet;
    private final Aag aag;
    private final Map<Node, Set<Panel>> nearest = new HashMap<>();
    private final Set<Node> formed = new LinkedHashSet<>();
    private final Set<Node> solid = new LinkedHashSet<>();

    SheetDetails(SheetShape sheet) {
        this.sheet = sheet;
        aag = sheet.aag();
        spreadPanels();
        for (Node node : aag.nodes()) {
            if (sheet.panelOf(node) == null && !isWithinSheet(node)) {
                solid.add(node);
            }
        }
        findFormed();
        solid.removeAll(formed);
    }

    /** The panels that are the fewest faces away from a node. */
    public Set<Panel> nearestPanels(Node node) {
        return nearest.getOrDefault(node, Set.of());
    }

    public boolean isFormed(Node node) {
        return formed.contains(node);
    }

    /** Whether a node is on no panel and stays within the sheet's thickness. */
    public boolean isCut(Node node) {
        return sheet.panelOf(node) == null && !formed.contains(node) && !solid.contains(node);
    }

    /** Whether a node is a plane that lies along the sheet and is not one of its sides. */
    public boolean isFloor(Node node) {
        return node.isPlanar()
                && sheet.panelOf(node) == null
                && nearestPanels(node).stream()
                        .anyMatch(panel -> panel instanceof Flange flange
                                && aag.solid()
                                        .tolerance()
                                        .parallel(flange.frame().z(), node.planeNormal()));
    }

    public double formedArea() {
        return formed.stream().mapToDouble(Node::area).sum();
    }

    /** The area of what stands off the sheet without being sheet itself. */
    public double solidArea() {
        return solid.stream().mapToDouble(Node::area).sum();
    }

    /** Each dimple, bead, louvre or the like, with both of its sides. */
    public List<List<Node>> forms() {
        UnionFind<Node> sameForm = new UnionFind<>(formed);
        for (Node node : formed) {
            Stream.concat(
                            aag.arcsOf(node).stream().map(arc -> aag.across(arc, node)),
                            sheet.opposites().of(node).stream())
                    .filter(formed::contains)
                    .forEach(other -> sameForm.union(node, other));
        }
        Map<Node, List<Node>> forms = new LinkedHashMap<>();
        for (Node node : aag.nodes()) {
            if (formed.contains(node)) {
                forms.computeIfAbsent(sameForm.find(node), key -> new ArrayList<>())
                        .add(node);
            }
        }
        return List.copyOf(forms.values());
    }

    private void spreadPanels() {
        Map<Node, Set<Panel>> front = new LinkedHashMap<>();
        for (Panel panel : sheet.panels()) {
            for (Node node : panel.nodes()) {
                front.put(node, Set.of(panel));
            }
        }
        while (!front.isEmpty()) {
            nearest.putAll(front);
            Map<Node, Set<Panel>> next = new LinkedHashMap<>();
            front.forEach((node, panels) -> {
                for (Arc arc : aag.arcsOf(node)) {
                    Node other = aag.across(arc, node);
                    if (!nearest.containsKey(other)) {
                        next.computeIfAbsent(other, key -> new LinkedHashSet<>())
                                .addAll(panels);
                    }
                }
            });
            front = next;
        }
    }

    private boolean isWithinSheet(Node node) {
        double thickness = sheet.thickness();
        Interval within = new Interval(-(1 + OVERHANG) * thickness, OVERHANG * thickness);
        return aag.samples()
                .all(
                        node,
                        sample -> nearestPanels(node).stream()
                                .anyMatch(panel ->
                                        within.contains(panel.unrolled(sample.point(), SheetShape.DEFAULT_K_FACTOR)
                                                .z())));
    }

    /** From what stands off the sheet and has another side, on to that side and to the blends at its foot. */
    private void findFormed() {
        Opposites opposites = sheet.opposites();
        Deque<Node> waiting = new ArrayDeque<>(solid);
        while (!waiting.isEmpty()) {
            Node node = waiting.remove();
            if (sheet.panelOf(node) == null && opposites.exist(node) && formed.add(node)) {
                waiting.addAll(opposites.of(node));
                for (Arc arc : aag.arcsOf(node)) {
                    if (arc.convexity().isTangent()) {
                        waiting.add(aag.across(arc, node));
                    }
                }
            }
        }
    }
}
