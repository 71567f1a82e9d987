package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Candidate;
import io.swarf.recognition.Recognizer;
import io.swarf.recognition.graph.cut.Fragment;
import io.swarf.recognition.graph.cut.Material;
import io.swarf.recognition.graph.section.Sweep;
import io.swarf.recognition.graph.type.EdgeBreak;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Recognizes slots, steps, pockets and passages, also where they cut through each other.
 *
 * <p>The faces that are not stock fall into fragments along their concave edges. Along each axis that the part suggests,
 * fragments are joined into swept volumes that hold no material, and each volume is matched against the types. Then the
 * cheapest set of these readings that explains the fragments is chosen. Fragments that stay unexplained have their
 * nodes split, and the choice is made once more. Every step has a bound, so the time is polynomial in the faces.
 */
public final class GraphRecognizer implements Recognizer {

    @Override
    public List<Candidate> recognize(Aag aag) {
        Protrusions protrusions = new Protrusions(aag);
        ConcaveTies ties = new ConcaveTies(aag, protrusions);
        Material material = new Material(aag, ties.strips(), protrusions::standingOn);
        List<Node> cut = new ArrayList<>();
        for (Node node : aag.nodes()) {
            if (ties.takesPart(node)) {
                cut.add(node);
            }
        }
        List<Fragment> fragments = new ArrayList<>();
        for (List<Node> component : ties.components(cut)) {
            if (component.size() > 1 || !protrusions.isWall(component.get(0))) {
                fragments.add(new Fragment(component, ties.overreaching()));
            }
        }
        Explanation explanation = Explanation.choose(fragments, readings(fragments, material));
        Resplit split = new Resplit(explanation, aag, ties);
        if (split.changedAny()) {
            List<Reading> readings = readings(split.fragments(), material);
            readings.addAll(split.basinReadings());
            explanation = Explanation.choose(split.fragments(), readings);
        }
        List<Candidate> candidates = explanation.candidates(aag);
        for (EdgeBreak edgeBreak : ties.edgeBreaks()) {
            candidates.add(edgeBreak.measure(aag).toCandidate(Explanation.faces(List.of(edgeBreak.strip())), ""));
        }
        return candidates;
    }

    private static List<Reading> readings(List<Fragment> fragments, Material material) {
        Proposals proposals = new Proposals(material);
        for (Map.Entry<Sweep, List<Group>> along :
                SweepAxes.of(fragments, material).entrySet()) {
            ConvexSearch.run(along.getKey(), along.getValue(), material, proposals);
            OutlineSearch.run(along.getKey(), along.getValue(), material, proposals);
        }
        return proposals.readings();
    }
}
