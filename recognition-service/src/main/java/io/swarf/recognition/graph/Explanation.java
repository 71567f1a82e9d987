package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Alternative;
import io.swarf.kernel.feature.Candidate;
import io.swarf.recognition.graph.cut.Fragment;
import io.swarf.recognition.graph.type.Fit;
import io.swarf.recognition.graph.type.Shape;
import io.swarf.recognition.graph.type.VirtualPocket;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The readings that were chosen for a part's fragments, out of all that were proposed. */
record Explanation(List<Fragment> fragments, List<Reading> proposed, List<Reading> chosen, BitSet explained) {

    /** A reading that costs less than this much more than the chosen one is as sound. */
    private static final double AS_SOUND = 1.5 * Fit.UNUSUAL;

    static Explanation choose(List<Fragment> fragments, List<Reading> proposed) {
        List<Reading> chosen = Cover.choose(proposed, fragments.size());
        BitSet explained = new BitSet();
        for (Reading reading : chosen) {
            reading.fragments().forEach(explained::set);
        }
        return new Explanation(fragments, proposed, chosen, explained);
    }

    boolean explains(int fragment) {
        return explained.get(fragment);
    }

    List<Candidate> candidates(Aag aag) {
        Map<List<Integer>, List<Reading>> byFragments = new HashMap<>();
        for (Reading reading : proposed) {
            byFragments
                    .computeIfAbsent(reading.fragments(), unused -> new ArrayList<>())
                    .add(reading);
        }
        List<Candidate> candidates = new ArrayList<>();
        for (Reading reading : chosen) {
            Supplier<Shape> shape = reading.shape();
            if (shape != null) {
                int parts = reading.fragments().size();
                Candidate candidate = shape.get()
                        .toCandidate(facesOf(reading, aag), parts > 1 ? ", joined from " + parts + " fragments" : "");
                candidates.add(
                        withAlternatives(candidate, reading, byFragments.getOrDefault(reading.fragments(), List.of())));
            }
        }
        for (int i = explained.nextClearBit(0); i < fragments.size(); i = explained.nextClearBit(i + 1)) {
            List<Node> nodes = fragments.get(i).nodes();
            if (VirtualPocket.hasInsideCorner(aag, nodes)) {
                candidates.add(VirtualPocket.measure(aag, nodes).toCandidate(faces(nodes), ""));
            }
        }
        return candidates;
    }

    /** Other views of one type, such as a blind step from each of its three sides, are no alternatives. */
    private static Candidate withAlternatives(Candidate candidate, Reading chosen, List<Reading> rivals) {
        List<Alternative> alternatives = new ArrayList<>();
        List<FeatureType> types = new ArrayList<>(List.of(candidate.type()));
        for (Reading rival : rivals) {
            Supplier<Shape> shape = rival.shape();
            if (shape != null && !shape.equals(chosen.shape()) && rival.cost() < chosen.cost() + AS_SOUND) {
                Candidate other = shape.get().toCandidate(candidate.faces(), "");
                if (!types.contains(other.type())) {
                    types.add(other.type());
                    alternatives.add(other.asAlternative());
                }
            }
        }
        return alternatives.isEmpty() ? candidate : candidate.withAlternatives(alternatives);
    }

    /** Where an exporter kept the faces of a split node apart, a cut takes those that are not wholly another's. */
    private List<Integer> facesOf(Reading reading, Aag aag) {
        List<Integer> faces = faces(reading.nodes());
        for (Node node : reading.nodes()) {
            if (node.faces().length > 1 && isShared(node, reading)) {
                Set<Integer> foreign = new HashSet<>();
                Set<Integer> own = new HashSet<>();
                for (Arc arc : aag.arcsOf(node)) {
                    for (int edge = 0;
                            edge < arc.edges().length && arc.convexity().isConcave();
                            edge++) {
                        for (int face : aag.solid().facesOf(arc.edges()[edge])) {
                            (reading.nodes().contains(aag.across(arc, node)) ? own : foreign).add(face);
                        }
                    }
                }
                faces.removeIf(face -> aag.nodeOf(face).equals(node) && foreign.contains(face) && !own.contains(face));
            }
        }
        return faces;
    }

    private boolean isShared(Node node, Reading reading) {
        for (int fragment : reading.fragments()) {
            if (fragments.get(fragment).shared().contains(node)) {
                return true;
            }
        }
        return false;
    }

    static List<Integer> faces(List<Node> nodes) {
        List<Integer> faces = new ArrayList<>();
        for (Node node : nodes) {
            for (int face : node.faces()) {
                faces.add(face);
            }
        }
        faces.sort(null);
        return faces;
    }
}
