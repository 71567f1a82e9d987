package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Loop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * One closed boundary of a set of nodes, as coedges head to tail with the set on their left.
 *
 * @param steps never empty
 */
record Boundary(List<Step> steps) {
    /** A coedge of a face in the set, and the node beyond it. */
    record Step(Coedge coedge, Node inside, Arc arc, Node beyond) {}

    /** Every boundary of a set. Where it touches itself at a vertex, each boundary keeps to its own faces. */
    static List<Boundary> allOf(Aag aag, Set<Node> nodes) {
        return allOf(aag, nodes, Set.of());
    }

    /** The same, with the set torn open along some of its own arcs. */
    static List<Boundary> allOf(Aag aag, Set<Node> nodes, Set<Arc> torn) {
        Map<Coedge, Coedge> following = new HashMap<>();
        Map<Coedge, Step> waiting = new LinkedHashMap<>();
        for (Node node : nodes) {
            for (int face : node.faces()) {
                for (Loop loop : aag.solid().face(face).loops()) {
                    List<Coedge> coedges = loop.coedges();
                    for (int i = 0; i < coedges.size(); i++) {
                        Coedge coedge = coedges.get(i);
                        following.put(coedge, coedges.get((i + 1) % coedges.size()));

                        Arc arc = aag.arcOf(coedge.edge());
                        if (arc != null && (!nodes.contains(aag.across(arc, node)) || torn.contains(arc))) {
                            waiting.put(coedge, new Step(coedge, node, arc, aag.across(arc, node)));
                        }
                    }
                }
            }
        }
        Set<Coedge> onBoundary = Set.copyOf(waiting.keySet());
        List<Boundary> boundaries = new ArrayList<>();
        while (!waiting.isEmpty()) {
            List<Step> steps = new ArrayList<>();
            Step step = waiting.remove(waiting.keySet().iterator().next());
            while (step != null) {
                steps.add(step);
                Coedge next = following.get(step.coedge);
                for (int turns = 0; next != null && !onBoundary.contains(next) && turns < following.size(); turns++) {
                    next = following.getOrDefault(next.reversed(), following.get(next));
                }
                step = waiting.remove(next);
            }
            boundaries.add(new Boundary(steps));
        }
        return boundaries;
    }

    boolean touches(Predicate<Node> test) {
        return steps.stream().anyMatch(step -> test.test(step.inside) || test.test(step.beyond));
    }
}
