package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The faces that cutting a sheet out leaves, as one set for the outline and one for each opening. They are the connected
 * sets of faces off the panels and the formed details that reach from one side to the other. Of each, only the walls are
 * kept, so that edge breaks, countersinks and pockets stay features of their own.
 */
public final class CutEdges {
    /** The sine of the slope up to which a face is square to the sheet. */
    static final double SQUARE = 0.02;

    private final SheetShape sheet;
    private final Aag aag;
    private final List<List<Node>> openings = new ArrayList<>();
    private final List<Node> outline;

    public CutEdges(SheetShape sheet) {
        this.sheet = sheet;
        aag = sheet.aag();
        Set<Node> loose = new LinkedHashSet<>(aag.nodes());
        loose.removeIf(node -> sheet.panelOf(node) != null || sheet.details().isFormed(node));
        for (List<Node> part : aag.connectedSets(loose)) {
            List<Node> walls = part.stream().filter(this::isWall).toList();
            if (!walls.isEmpty() && touchesSide(part, true) && touchesSide(part, false)) {
                openings.add(walls);
            }
        }
        outline = openings.stream().max(Comparator.comparingDouble(this::reach)).orElse(List.of());
        openings.remove(outline);
    }

    /** Empty for a sheet whose edge is formed all round. */
    public List<Node> outline() {
        return outline;
    }

    public List<List<Node>> openings() {
        return openings;
    }

    private boolean touchesSide(List<Node> nodes, boolean top) {
        return nodes.stream()
                .flatMap(node -> aag.arcsOf(node).stream().map(arc -> aag.across(arc, node)))
                .anyMatch(next -> sheet.panelOf(next) != null && sheet.isTop(next) == top);
    }

    /** A face from side to side, however it leans; or a square one, unless it stands on a pocket's floor. */
    private boolean isWall(Node node) {
        if (touchesSide(List.of(node), true) && touchesSide(List.of(node), false)) {
            return true;
        }
        Set<Panel> panels = sheet.details().nearestPanels(node);
        return sheet.details().isCut(node)
                && aag.samples()
                        .all(
                                node,
                                sample -> panels.stream()
                                        .anyMatch(panel ->
                                                Math.abs(sample.normal().dot(panel.up(sample.point()))) <= SQUARE))
                && aag.arcsOf(node).stream()
                        .noneMatch(arc -> arc.convexity().isConcave() && isPocketFloor(aag.across(arc, node)));
    }

    private boolean isPocketFloor(Node node) {
        return sheet.details().isFloor(node) && !touchesSide(List.of(node), true) && !touchesSide(List.of(node), false);
    }

    /** The outline goes round every opening, so it reaches furthest. */
    private double reach(List<Node> walls) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> walls.stream()
                        .map(wall -> aag.extent(wall, aag.stock().axis(axis)))
                        .reduce(Interval.EMPTY, Interval::union)
                        .length())
                .sum();
    }
}
