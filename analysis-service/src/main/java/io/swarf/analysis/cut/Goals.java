package io.swarf.analysis.cut;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import io.swarf.schema.type.Traits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;

/** Says which faces each feature's cuts are to make, and which feature makes those that have no cuts of their own. */
final class Goals {
    private final CutStock work;
    private final ChosenFeatures chosen;
    private final Aag aag;

    Goals(CutStock work, ChosenFeatures chosen) {
        this.work = work;
        this.chosen = chosen;
        aag = work.aag;
    }

    /** Whether a feature takes material itself. A chamfer in an inside corner is left standing, as a fillet is. */
    boolean removes(ChosenFeature feature) {
        // The edge of a bent sheet is cut in the flat, where no solid in the body's coordinates describes it.
        boolean inTheFlat = aag.process().type() == ProcessType.BENT_SHEET && feature.is(Trait.CONTOURED_OUTSIDE);
        if (feature.is(Trait.UNCUT) || inTheFlat) {
            return false;
        }
        double convex = 0;
        for (Border border : feature.is(Trait.BEVEL) ? feature.borders() : List.<Border>of()) {
            convex += work.solid.length(border.edge()) * (border.convex() ? 1 : -1);
        }
        return convex >= 0;
    }

    /** A feature's own faces. Those that it shares it need not make. */
    Goal own(ChosenFeature feature) {
        List<Node> nodes = nodesOf(feature);
        Set<Node> shared = new HashSet<>();
        IntList open = new IntList();
        for (int face : feature.faces()) {
            if (chosen.isShared(face) || !holdsWhole(feature, aag.nodeOf(face))) {
                shared.add(aag.nodeOf(face));
            }
        }
        for (int face : feature.faces()) {
            if (!aag.nodeOf(face).onStock() && (!chosen.isShared(face) || shared.size() == nodes.size())) {
                for (int point = work.skin.first(face); point < work.skin.first(face + 1); point++) {
                    open.add(point);
                }
            }
        }
        return new Goal(
                feature.candidate().type(),
                nodes,
                shared,
                standingBeside(feature, nodes),
                ends(feature),
                new OpenPoints(open));
    }

    /** What no cut has yet made of some nodes. */
    Goal rest(Traits type, List<Node> nodes) {
        IntList open = new IntList();
        for (Node node : nodes) {
            for (int face : aag.inBlank(node) ? new int[0] : node.faces()) {
                for (int point = work.skin.first(face); point < work.skin.first(face + 1); point++) {
                    if (work.isOpen(point)) {
                        open.add(point);
                    }
                }
            }
        }
        return new Goal(type, nodes, Set.of(), List.of(), List.of(), new OpenPoints(open));
    }

    List<Node> nodesOf(ChosenFeature feature) {
        return feature.faces().stream()
                .map(aag::nodeOf)
                .distinct()
                .sorted(Comparator.comparingInt(Node::index))
                .toList();
    }

    boolean bordersStock(ChosenFeature feature) {
        return feature.borders().stream()
                .anyMatch(border -> aag.nodeOf(border.outside()).onStock());
    }

    /** The nearest feature with cuts, by the edges between: first over inside edges, and of equals the longest. -1 if none. */
    int hostOf(List<Node> nodes) {
        Set<Node> seen = new HashSet<>(nodes);
        Map<Node, Double> ring = new LinkedHashMap<>();
        nodes.forEach(node -> ring.put(node, node.area()));
        while (!ring.isEmpty()) {
            Map<Integer, Double> hosts = new TreeMap<>();
            ring.forEach((node, weight) -> {
                for (int owner : chosen.ownersOf(node.faces()[0])) {
                    if (!work.cutsOf(owner).isEmpty()) {
                        hosts.merge(owner, chosen.get(owner).isEdgeFinish() ? weight / 1e3 : weight, Double::sum);
                    }
                }
            });
            if (!hosts.isEmpty()) {
                return Collections.max(hosts.entrySet(), Comparator.comparingLong(host -> Ties.rank(host.getValue())))
                        .getKey();
            }
            List<Node> inner = new ArrayList<>(ring.keySet());
            ring.clear();
            for (Node node : inner) {
                for (Arc arc : aag.arcsOf(node)) {
                    if (!seen.contains(aag.across(arc, node))) {
                        ring.merge(
                                aag.across(arc, node),
                                aag.length(arc) * (arc.convexity().isConcave() ? 1e2 : 1),
                                Double::sum);
                    }
                }
            }
            seen.addAll(ring.keySet());
        }
        return -1;
    }

    private boolean holdsWhole(ChosenFeature feature, Node node) {
        return Arrays.stream(node.faces()).allMatch(face -> chosen.holds(feature.index(), face));
    }

    /** The fillets that rise from a feature's faces, and the walls of protrusions that rise from either. */
    private List<Node> standingBeside(ChosenFeature feature, List<Node> nodes) {
        Set<Node> standing = new LinkedHashSet<>();
        List<Node> ring = feature.isEdgeFinish() ? List.of() : nodes;
        for (int step = 0; step < 2; step++) {
            List<Node> next = new ArrayList<>();
            for (Node node : ring) {
                for (Arc arc : aag.arcsOf(node)) {
                    Node other = aag.across(arc, node);
                    int[] owners = chosen.ownersOf(other.faces()[0]);
                    boolean stands = owners.length == 0
                            || (!chosen.holds(feature.index(), other.faces()[0]) && !removes(chosen.get(owners[0])));
                    if (arc.convexity() != Convexity.CONVEX && !other.onStock() && stands && standing.add(other)) {
                        next.add(other);
                    }
                }
            }
            ring = next;
        }
        return List.copyOf(standing);
    }

    /** A cavity runs from its mouth to its depth, over the chamfers and blends that are features of their own. */
    private static List<Vec3> ends(ChosenFeature feature) {
        Candidate candidate = feature.candidate();
        boolean sunk = feature.is(Trait.HOLE) || feature.is(Trait.CHANNEL) || feature.is(Trait.MILLED_INSIDE);
        OptionalDouble depth = feature.size(sunk ? Dimension.DEPTH : Dimension.LENGTH);
        return (sunk || feature.is(Trait.TURNED_OUTSIDE)) && depth.isPresent()
                ? List.of(candidate.origin(), candidate.origin().plus(candidate.axis(), -depth.getAsDouble()))
                : List.of();
    }
}
