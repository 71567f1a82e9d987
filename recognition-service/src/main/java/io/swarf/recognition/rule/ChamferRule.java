package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Ties;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.Chamfer;
import io.swarf.recognition.shape.ChamferFace;
import io.swarf.recognition.shape.EdgeBreaks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code CHAMFER} and {@code OBTUSE_CHAMFER}: conical, flat and free edge breaks. Strips of one size that adjoin are one
 * chain and one feature.
 *
 * <p>The narrow side of a thin plate looks like a chamfer between its own two chamfers, so strips are accepted in the
 * order of their larger support, and one that supports an accepted strip is refused.
 */
final class ChamferRule implements Rule {
    static final String RULE = "edge-break";

    /** Strips within this share of each other's width are of one size. */
    private static final double SAME_WIDTH = 0.02;

    private static final double SIMILAR_WIDTH = 0.25;

    /** A lone strip is at least this many times as long as it is wide. */
    private static final double LEAST_LENGTH = 0.5;

    /** A corner where chamfers meet is at most this many squares of their width. */
    private static final double CORNER_AREA = 1.0;

    @Override
    public void apply(PartShapes part) {
        List<ChamferFace> strips = new ArrayList<>();
        Map<Node, ChamferFace> broad = new HashMap<>();
        for (Node node : part.aag.nodes()) {
            if (!part.isFree(node)
                    || node.onStock()
                    || node.surface() instanceof Sphere
                    || node.surface() instanceof Torus) {
                continue;
            }
            Band band = part.bandOf(node);
            if (band != null && isRing(part, band)) {
                propose(
                        part,
                        band.nodes(),
                        ChamferFace.ofRing(band),
                        ChamferFace.ofRing(band).size().length(),
                        band.cover().isFull());
            } else {
                ChamferFace strip = stripOf(part, node);
                if (strip != null && strip.narrow()) {
                    strips.add(strip);
                } else if (strip != null) {
                    broad.put(node, strip);
                }
            }
        }
        if (!strips.isEmpty()) {
            proposeChains(part, withRunOns(part, accepted(strips), broad));
        }
    }

    /** Inside corners are looked at only along a smooth chain: a lone flat there is as likely a wall of its own. */
    private static @Nullable ChamferFace stripOf(PartShapes part, Node node) {
        ChamferFace outside = ChamferFace.outside(part.aag, node);
        if (outside != null) {
            return outside;
        }
        for (Arc arc : part.aag.arcsOf(node)) {
            if (arc.convexity().isTangent()
                    && (node.surface() instanceof Cone
                            || part.aag.across(arc, node).surface() instanceof Cone)) {
                return ChamferFace.inside(part.aag, node);
            }
        }
        return null;
    }

    private static boolean isRing(PartShapes part, Band band) {
        return band.cover().surroundsAxis()
                && band.isRingOrRemnant()
                && part.isFree(band)
                && EdgeBreaks.isChamfer(band);
    }

    private static Map<Node, ChamferFace> accepted(List<ChamferFace> strips) {
        strips.sort(Comparator.comparingLong(strip -> -Ties.rank(strip.supportArea())));
        Map<Node, ChamferFace> accepted = new LinkedHashMap<>();
        Set<Node> supports = new HashSet<>();
        for (ChamferFace strip : strips) {
            if (!supports.contains(strip.node())
                    && !accepted.containsKey(strip.supports().get(0))
                    && !accepted.containsKey(strip.supports().get(1))) {
                accepted.put(strip.node(), strip);
                supports.addAll(strip.supports());
            }
        }
        return accepted;
    }

    /** Near the part's edge a chamfer's supports shrink, but it is still the chamfer that runs smoothly into it. */
    private static Map<Node, ChamferFace> withRunOns(
            PartShapes part, Map<Node, ChamferFace> strips, Map<Node, ChamferFace> broad) {
        List<ChamferFace> queue = new ArrayList<>(strips.values());
        for (int i = 0; i < queue.size(); i++) {
            ChamferFace from = queue.get(i);
            for (Arc arc : part.aag.arcsOf(from.node())) {
                ChamferFace next = broad.get(part.aag.across(arc, from.node()));
                if (next != null
                        && arc.convexity().isTangent()
                        && areAlike(from, next, SIMILAR_WIDTH)
                        && strips.putIfAbsent(next.node(), next) == null) {
                    queue.add(next);
                }
            }
        }
        return strips;
    }

    private static boolean areAlike(ChamferFace first, ChamferFace second, double share) {
        return first.inside() == second.inside()
                && Math.abs(first.across() - second.across()) <= share * Math.max(first.across(), second.across());
    }

    private static void proposeChains(PartShapes part, Map<Node, ChamferFace> strips) {
        boolean[] seen = part.noneSeen();
        Map<Node, ChamferFace> members = withCorners(part, strips);
        for (ChamferFace seed : strips.values()) {
            if (seen[seed.node().index()]) {
                continue;
            }
            List<Node> chain = part.flood(seed.node(), seen, (from, arc, to) -> continues(members, from, arc, to));
            ChamferFace main = seed;
            double length = 0;
            for (Node node : chain) {
                ChamferFace strip = strips.get(node);
                if (strip != null) {
                    length += strip.size().length();
                    main = Ties.exceeds(node.area(), main.node().area()) ? strip : main;
                }
            }
            if (length >= LEAST_LENGTH * main.across()) {
                propose(part, chain, main, length, false);
            }
        }
    }

    /** A chain runs on into a strip of its size, directly or over a corner facet. */
    private static boolean continues(Map<Node, ChamferFace> members, Node from, Arc arc, Node to) {
        ChamferFace first = members.get(from);
        ChamferFace second = members.get(to);
        if (first == null || second == null) {
            return false;
        }
        return arc.convexity().isTangent()
                ? areAlike(first, second, SIMILAR_WIDTH)
                : areAlike(first, second, SAME_WIDTH)
                        && Math.abs(first.size().angle() - second.size().angle()) <= Chamfer.SAME_TURN_ON_FREEFORM;
    }

    /** The strips, and each small facet in which two or more of them meet, which counts as the widest of those. */
    private static Map<Node, ChamferFace> withCorners(PartShapes part, Map<Node, ChamferFace> strips) {
        Map<Node, ChamferFace> members = new HashMap<>(strips);
        for (ChamferFace strip : strips.values()) {
            for (Arc arc : part.aag.arcsOf(strip.node())) {
                Node facet = part.aag.across(arc, strip.node());
                ChamferFace known = members.get(facet);
                if (!strips.containsKey(facet)
                        && (known == null || Ties.exceeds(strip.across(), known.across()))
                        && isCorner(part, strips, strip, facet)) {
                    members.put(facet, strip);
                }
            }
        }
        return members;
    }

    private static boolean isCorner(PartShapes part, Map<Node, ChamferFace> strips, ChamferFace strip, Node facet) {
        if (!part.isFree(facet)
                || facet.onStock()
                || facet.area() > CORNER_AREA * strip.across() * strip.across()
                || strip.supports().contains(facet)) {
            return false;
        }
        int stripsAround = 0;
        for (Arc arc : part.aag.arcsOf(facet)) {
            stripsAround += strips.containsKey(part.aag.across(arc, facet)) ? 1 : 0;
        }
        return stripsAround >= 2;
    }

    private static void propose(
            PartShapes part, List<Node> nodes, ChamferFace main, double length, boolean closedRing) {
        Proposal chamfer = main.size()
                .withLength(length)
                .proposal(
                        RULE,
                        main.size().isEven()
                                ? "A narrow strip at 45° to the faces on both sides."
                                : "A narrow strip across an edge, not at 45° to both sides.")
                .nodes(nodes)
                .within(part.parentOf(nodes));
        EdgeDirections.place(part, chamfer, main.node());
        part.propose(
                chamfer,
                closedRing ? Cost.PROVED : (Cost.PLAIN + Cost.SLIGHT) * Math.max(1, edgesOfStock(part, nodes)));
    }

    /** Flat chamfers on different edges of the stock are cut apart, so a chain of them saves nothing. */
    private static long edgesOfStock(PartShapes part, List<Node> chain) {
        return chain.stream().allMatch(Node::isPlanar)
                ? chain.stream()
                        .filter(strip -> part.aag.arcsOf(strip).stream()
                                        .filter(arc ->
                                                part.aag.across(arc, strip).onStock())
                                        .count()
                                >= 2)
                        .count()
                : 0;
    }
}
