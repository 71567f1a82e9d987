package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * The faces of a sheet that are seen from above, each with the panel that it lies over: the top, and beyond its edges
 * the countersinks, edge breaks, floors and formed details. Their boundary is what a cutter follows, so a countersunk hole
 * is cut at its small diameter and a chamfered edge at its full size.
 */
final class TopView {

    /** The cosine of the slope up to which a face is a floor. */
    private static final double LEVEL = 0.9;

    private final Aag aag;
    private final SheetShape sheet;
    private final Map<Node, Panel> seen = new LinkedHashMap<>();

    TopView(SheetShape sheet) {
        this.sheet = sheet;
        aag = sheet.aag();
        for (Panel panel : sheet.panels()) {
            panel.top().forEach(node -> seen.put(node, panel));
        }
        // Walls are taken only once nothing else leads on, since most of them end the view.
        while (spread(this::facesUp) || spread(this::leadsOn)) {
            // Each round takes one more ring of faces.
        }
    }

    Set<Node> nodes() {
        return seen.keySet();
    }

    Panel panelOf(Node node) {
        return Objects.requireNonNull(seen.get(node));
    }

    /** The nodes out of view that lead to the sheet's bottom; a boundary beside one of them goes right through. */
    Set<Node> leadingToBottom() {
        Set<Node> hidden = new LinkedHashSet<>(aag.nodes());
        hidden.removeAll(seen.keySet());
        return aag.connectedSets(hidden).stream()
                .filter(part -> part.stream().anyMatch(node -> sheet.panelOf(node) != null))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    /** Whether a wall out of view stands on a floor that is out of view too, so that it is no edge of the sheet. */
    boolean hidesFloor(Node wall, Panel panel) {
        return sheet.details().isCut(wall)
                && aag.arcsOf(wall).stream().anyMatch(arc -> {
                    Node next = aag.across(arc, wall);
                    return arc.convexity().isConcave()
                            && !seen.containsKey(next)
                            && sheet.details().isCut(next)
                            && rises(next, panel, LEVEL)
                            && aag.arcsOf(next).stream().allMatch(rim -> sheet.panelOf(aag.across(rim, next)) == null);
                });
    }

    private boolean spread(BiPredicate<Node, Panel> takes) {
        Map<Node, Set<Panel>> beside = new LinkedHashMap<>();
        seen.forEach((node, panel) -> {
            for (Arc arc : aag.arcsOf(node)) {
                Node next = aag.across(arc, node);
                if (!seen.containsKey(next) && sheet.panelOf(next) == null) {
                    beside.computeIfAbsent(next, key -> new HashSet<>()).add(panel);
                }
            }
        });
        int before = seen.size();
        beside.forEach((node, panels) -> {
            Panel panel = panels.iterator().next();
            if (panels.size() == 1 && takes.test(node, panel)) {
                seen.put(node, panel);
            }
        });
        return seen.size() > before;
    }

    private boolean facesUp(Node node, Panel panel) {
        return rises(node, panel, -CutEdges.SQUARE) && !isWall(node, panel);
    }

    private boolean leadsOn(Node wall, Panel panel) {
        return isWall(wall, panel)
                && aag.arcsOf(wall).stream()
                        .map(arc -> aag.across(arc, wall))
                        .anyMatch(
                                next -> !seen.containsKey(next) && sheet.panelOf(next) == null && facesUp(next, panel));
    }

    private boolean isWall(Node node, Panel panel) {
        return aag.samples()
                .all(node, sample -> Math.abs(sample.normal().dot(panel.up(sample.point()))) <= CutEdges.SQUARE);
    }

    private boolean rises(Node node, Panel panel, double least) {
        return aag.samples().all(node, sample -> sample.normal().dot(panel.up(sample.point())) > least);
    }
}
