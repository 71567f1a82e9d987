package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;

/**
 * Finds a sheet's panels by walking from one face: along its own side over straight, smooth edges, and through the
 * thickness to the other side. Cut edges meet the sides in creases, so the walk never gets onto them. It stops at
 * whatever is curved both ways, and at the straight runs of such a shape, as along a bead. The cost is linear in the
 * faces reached.
 */
final class PanelWalk {
    private final Aag aag;
    private final Opposites opposites;
    private final Map<Node, Boolean> onTop = new LinkedHashMap<>();
    private final Deque<Node> waiting = new ArrayDeque<>();
    private final Set<Arc> smoothArcs = new LinkedHashSet<>();
    private final UnionFind<Node> samePanel = new UnionFind<>(Set.of());
    private final List<Panel> panels = new ArrayList<>();
    private final List<Hinge> hinges = new ArrayList<>();

    /** Walks from a node, whose side becomes the top. */
    PanelWalk(Aag aag, Opposites opposites, Node start) {
        this.aag = aag;
        this.opposites = opposites;
        if (unrolls(start)) {
            reach(start, true);
        }
        while (!waiting.isEmpty()) {
            stepFrom(waiting.remove());
        }
        joinPiecesOfBends();
        build();
    }

    /** In the order reached, so the first holds the start. Empty if that is no side of a sheet. */
    List<Panel> panels() {
        return panels;
    }

    List<Hinge> hinges() {
        return hinges;
    }

    private void reach(Node node, boolean top) {
        if (onTop.putIfAbsent(node, top) == null) {
            samePanel.addElement(node);
            waiting.add(node);
        }
    }

    private boolean isTop(Node node) {
        return onTop.getOrDefault(node, false);
    }

    private void stepFrom(Node node) {
        for (Node other : alike(node)) {
            reach(other, !isTop(node));
            samePanel.union(node, other);
        }
        for (Arc arc : aag.arcsOf(node)) {
            Node next = aag.across(arc, node);
            if (isHinge(arc) && unrolls(next)) {
                reach(next, isTop(node));
                smoothArcs.add(arc);
            }
        }
    }

    /** The other side of a plane or a cylinder, where that is of the same kind. */
    private List<Node> alike(Node node) {
        return opposites.of(node).stream()
                .filter(other -> node.isPlanar()
                        ? other.isPlanar()
                        : other.surface() instanceof Cylinder && other.sameSense() != node.sameSense())
                .toList();
    }

    private boolean unrolls(Node node) {
        if (node.isPlanar()) {
            return !alike(node).isEmpty();
        }
        return node.surface() instanceof Cylinder cylinder
                && (!alike(node).isEmpty() || isOutsideOfSharpBend(node, cylinder))
                && !runsOnRoundCorner(node, cylinder);
    }

    /** A round of one thickness between two pieces of sheet; a rounded cut edge has sheet on one side only. */
    private boolean isOutsideOfSharpBend(Node node, Cylinder cylinder) {
        if (!node.sameSense() || Math.abs(cylinder.radius() - opposites.thickness()) > opposites.slack()) {
            return false;
        }
        return aag.arcsOf(node).stream()
                        .filter(this::isHinge)
                        .map(arc -> aag.across(arc, node))
                        .filter(next -> opposites.exist(next) || hasSameRadius(next, cylinder))
                        .map(Node::group)
                        .distinct()
                        .count()
                >= 2;
    }

    private boolean hasSameRadius(Node node, Cylinder cylinder) {
        return node.surface() instanceof Cylinder other
                && Math.abs(other.radius() - cylinder.radius()) <= opposites.slack();
    }

    /** Whether the cylinder's own arc is carried on by more sheet, as at the end of a bead or a louvre. */
    private boolean runsOnRoundCorner(Node node, Cylinder cylinder) {
        for (Arc arc : aag.arcsOf(node)) {
            if (arc.convexity().isTangent()
                    && aag.solid().edge(arc.edges()[0]).curve() instanceof Circle circle
                    && aag.solid()
                            .tolerance()
                            .parallel(circle.frame().z(), cylinder.frame().z())
                    && opposites.exist(aag.across(arc, node))) {
                return true;
            }
        }
        return false;
    }

    private boolean isHinge(Arc arc) {
        return arc.convexity().isTangent() && Arrays.stream(arc.edges()).allMatch(this::isStraight);
    }

    private boolean isStraight(int edge) {
        Edge shape = aag.solid().edge(edge);
        return shape.curve() instanceof Line
                || aag.solid().length(edge) - shape.pointAt(0).distance(shape.pointAt(1))
                        <= aag.solid().tolerance().linear();
    }

    /** A window across a bend leaves pieces of one cylinder between the same two flanges, which are bent as one. */
    private void joinPiecesOfBends() {
        Map<List<Object>, Node> firstPiece = new HashMap<>();
        for (Node node : onTop.keySet()) {
            if (!node.isPlanar() && node.sameSense()) {
                Set<Node> beside = new HashSet<>();
                for (Arc arc : aag.arcsOf(node)) {
                    if (smoothArcs.contains(arc)) {
                        beside.add(samePanel.find(aag.across(arc, node)));
                    }
                }
                samePanel.union(firstPiece.computeIfAbsent(List.of(node.group(), beside), key -> node), node);
            }
        }
    }

    private void build() {
        Map<Node, List<Node>> members = new LinkedHashMap<>();
        for (Node node : onTop.keySet()) {
            members.computeIfAbsent(samePanel.find(node), key -> new ArrayList<>())
                    .add(node);
        }
        Map<Node, Panel> panelOf = new HashMap<>();
        for (List<Node> nodes : members.values()) {
            List<Node> top = nodes.stream().filter(this::isTop).toList();
            List<Node> bottom = nodes.stream().filter(node -> !isTop(node)).toList();
            if (nodes.get(0).isPlanar() ? top.isEmpty() : !isConcentricPair(top, bottom)) {
                continue;
            }
            Panel panel = nodes.get(0).isPlanar()
                    ? new Flange(aag, top, bottom)
                    : new Bend(aag, top, bottom, opposites.thickness());
            panels.add(panel);
            nodes.forEach(node -> panelOf.put(node, panel));
        }
        for (Arc arc : smoothArcs) {
            Panel first = panelOf.get(aag.nodes().get(arc.a()));
            Panel second = panelOf.get(aag.nodes().get(arc.b()));
            if (first != null && second != null && !first.equals(second)) {
                for (int edge : arc.edges()) {
                    Edge shape = aag.solid().edge(edge);
                    hinges.add(new Hinge(first, second, edge, shape.pointAt(0), shape.pointAt(1)));
                }
            }
        }
    }

    /** Whether one side is wholly convex and the other hollow or missing. A solid's faces can reach each other otherwise. */
    private static boolean isConcentricPair(List<Node> top, List<Node> bottom) {
        return isOutside(top, bottom) || isOutside(bottom, top);
    }

    private static boolean isOutside(List<Node> side, List<Node> other) {
        return !side.isEmpty()
                && side.stream().allMatch(Node::sameSense)
                && other.stream().noneMatch(Node::sameSense);
    }
}
