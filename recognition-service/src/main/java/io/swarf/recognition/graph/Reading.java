package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Evidence;
import io.swarf.recognition.Proposal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * One way to explain some nodes as a single cut.
 *
 * @param shared those of its nodes that it was split from another cut with
 * @param cost see {@link Cost}
 */
record Reading(List<Node> nodes, Set<Node> shared, double cost, Supplier<Proposal> proposal) {
    Reading(Proposal proposal, double cost) {
        this(List.copyOf(proposal.nodes()), Set.of(), cost, () -> proposal);
    }

    /** Where an exporter kept the faces of a shared node apart, a cut takes those that are not wholly another's. */
    Candidate toCandidate(Aag aag) {
        Candidate candidate = proposal.get().nodes(nodes).toCandidate(Evidence.GRAPH, cost);
        List<Integer> faces = new ArrayList<>(candidate.faces());
        for (Node node : nodes) {
            if (node.faces().length > 1 && shared.contains(node)) {
                Set<Integer> foreign = new HashSet<>();
                Set<Integer> own = new HashSet<>();
                for (Arc arc : aag.arcsOf(node)) {
                    for (int edge = 0;
                            edge < arc.edges().length && arc.convexity().isConcave();
                            edge++) {
                        for (int face : aag.solid().facesOf(arc.edges()[edge])) {
                            (nodes.contains(aag.across(arc, node)) ? own : foreign).add(face);
                        }
                    }
                }
                faces.removeIf(face -> aag.nodeOf(face).equals(node) && foreign.contains(face) && !own.contains(face));
            }
        }
        return candidate.withFaces(List.copyOf(faces), candidate.dimensions());
    }
}
