package io.swarf.analysis.order;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedAcyclicGraph;
import org.jgrapht.graph.GraphCycleProhibitedException;

/**
 * Says which feature is cut before which. Demands are taken in the order of their weight (a parent, the feature that
 * another lies in or starts from, a datum, an edge finish), and one that would close a cycle is dropped.
 */
public final class PrecedenceGraph {
    private final ChosenFeatures chosen;
    private final List<Link> demands = new ArrayList<>();
    private final Set<Long> pairs = new HashSet<>();

    private PrecedenceGraph(ChosenFeatures chosen) {
        this.chosen = chosen;
    }

    /**
     * The arcs, each from the earlier feature to the later.
     *
     * @param datumOrder arcs from each datum's features to the features that are toleranced against it
     */
    public static List<Link> of(ChosenFeatures chosen, List<Link> relations, List<Link> datumOrder) {
        PrecedenceGraph graph = new PrecedenceGraph(chosen);
        for (ChosenFeature feature : chosen.all()) {
            ChosenFeature parent = chosen.parentOf(feature);
            if (parent != null) {
                graph.demand(parent.index(), "PARENT", feature.index());
            }
        }
        for (String kind : List.of(Relations.LIES_IN, Relations.STARTS_FROM)) {
            for (Link relation : relations) {
                if (relation.kind().equals(kind)) {
                    graph.demand(relation.to(), kind, relation.from());
                }
            }
        }
        for (Link link : datumOrder) {
            graph.demand(link.from(), link.kind(), link.to());
        }
        for (ChosenFeature feature : chosen.all()) {
            if (feature.isEdgeFinish()) {
                graph.demandNeighboursFirst(feature);
            }
        }
        return graph.withoutCycles();
    }

    private void demandNeighboursFirst(ChosenFeature finish) {
        for (Border border : finish.borders()) {
            int[] owners = chosen.ownersOf(border.outside());
            if (owners.length > 0 && !chosen.get(owners[0]).isEdgeFinish()) {
                demand(owners[0], "EDGE_FINISH", finish.index());
            }
        }
    }

    private void demand(int before, String reason, int after) {
        if (before != after
                && pairs.add((long) Math.min(before, after) * chosen.all().size() + Math.max(before, after))) {
            demands.add(new Link(before, reason, after));
        }
    }

    private List<Link> withoutCycles() {
        BitSet earlier = new BitSet();
        BitSet later = new BitSet();
        for (Link demand : demands) {
            earlier.set(demand.from());
            later.set(demand.to());
        }
        // A cycle runs only through features that come both after and before others, and needs three of them.
        earlier.and(later);
        if (earlier.cardinality() < 3) {
            return demands;
        }
        DirectedAcyclicGraph<Integer, DefaultEdge> graph = new DirectedAcyclicGraph<>(null, DefaultEdge::new, false);
        List<Link> kept = new ArrayList<>(demands.size());
        for (Link demand : demands) {
            if (!earlier.get(demand.from()) || !earlier.get(demand.to()) || addsWithoutCycle(graph, demand)) {
                kept.add(demand);
            }
        }
        return kept;
    }

    private static boolean addsWithoutCycle(DirectedAcyclicGraph<Integer, DefaultEdge> graph, Link link) {
        graph.addVertex(link.from());
        graph.addVertex(link.to());
        try {
            graph.addEdge(link.from(), link.to());
            return true;
        } catch (GraphCycleProhibitedException closesCycle) {
            return false;
        }
    }
}
