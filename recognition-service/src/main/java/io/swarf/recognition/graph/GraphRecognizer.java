package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Cost;
import io.swarf.recognition.Recognizer;
import io.swarf.recognition.graph.cut.Fragment;
import io.swarf.recognition.graph.cut.Material;
import io.swarf.recognition.graph.section.Sweep;
import io.swarf.recognition.graph.type.EdgeBreak;
import io.swarf.recognition.graph.type.VirtualPocket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Proposes slots, steps, pockets, passages and contours, also where they cut through each other.
 *
 * <p>The faces that are not stock fall into fragments along their concave edges. Along each axis that the part suggests,
 * fragments are joined into swept volumes that hold no material, and each volume is matched against the types. A
 * fragment with no sound reading is split where cuts share a node, and searched again. What has no plain reading is
 * also offered in the simplest true way: floor by floor as levels, and wall by wall as contours. Every step has a bound,
 * so the time is polynomial in the faces.
 */
public final class GraphRecognizer implements Recognizer {
    /** A reading that costs this much more than another of the same nodes can neither win nor be its alternative. */
    private static final double HOPELESS = 2 * Cost.UNUSUAL;

    @Override
    public List<Candidate> recognize(Aag aag) {
        Protrusions protrusions = new Protrusions(aag);
        ConcaveTies ties = new ConcaveTies(aag, protrusions);
        Material material = new Material(aag, ties.strips(), protrusions::standingOn);
        List<Fragment> fragments = new ArrayList<>();
        for (List<Node> component :
                ties.components(aag.nodes().stream().filter(ties::takesPart).toList())) {
            if (component.size() > 1 || !protrusions.isWall(component.get(0))) {
                fragments.add(new Fragment(component, ties.overreaching()));
            }
        }
        List<Reading> readings = sectionReadings(fragments, material, ties.overreaching(), Set.of());
        double[] least = leastCosts(aag, readings);
        Resplit split = new Resplit(fragments, node -> least[node.index()] < Cost.PLAIN + Cost.OBSTRUCTED, aag, ties);
        if (split.changedAny()) {
            readings.addAll(sectionReadings(split.fragments(), material, split.shared(), split.parted()));
        }
        readings.addAll(split.readings());
        for (EdgeBreak edgeBreak : ties.edgeBreaks()) {
            readings.add(new Reading(
                    edgeBreak.measure(aag).nodes(List.of(edgeBreak.strip())), Cost.PLAIN + 2 * Cost.SLIGHT));
        }
        Predicate<Node> irregular = node -> least[node.index()] >= Cost.PLAIN + Cost.UNUSUAL / 2;
        readings.addAll(Levels.of(aag, ties, protrusions, irregular));
        readings.addAll(Windows.of(aag, irregular));
        readings.addAll(Contours.of(aag, ties, protrusions, irregular));
        List<Candidate> candidates = new ArrayList<>();
        for (Reading reading : withoutHopeless(readings)) {
            candidates.add(reading.toCandidate(aag));
        }
        for (Fragment fragment : fragments) {
            if (irregular.test(fragment.nodes().get(0)) && VirtualPocket.hasInsideCorner(aag, fragment.nodes())) {
                candidates.add(new Reading(
                                VirtualPocket.measure(aag, fragment.nodes()).nodes(fragment.nodes()), Cost.UNEXPLAINED)
                        .toCandidate(aag));
            }
        }
        return candidates;
    }

    private static List<Reading> sectionReadings(
            List<Fragment> fragments, Material material, Set<Node> shared, Set<Node> parted) {
        SectionReadings proposals = new SectionReadings(material, shared, parted);
        for (Map.Entry<Sweep, List<Group>> along :
                SweepAxes.of(fragments, material).entrySet()) {
            ConvexSearch.run(along.getKey(), along.getValue(), material, proposals);
            OutlineSearch.run(along.getKey(), along.getValue(), material, proposals);
        }
        return proposals.readings();
    }

    /** For each node, the cost of the cheapest reading that holds it. */
    private static double[] leastCosts(Aag aag, List<Reading> readings) {
        double[] least = new double[aag.nodes().size()];
        Arrays.fill(least, Cost.UNEXPLAINED);
        for (Reading reading : readings) {
            for (Node node : reading.nodes()) {
                least[node.index()] = Math.min(least[node.index()], reading.cost());
            }
        }
        return least;
    }

    private static List<Reading> withoutHopeless(List<Reading> readings) {
        Map<Set<Node>, Double> least = new HashMap<>();
        readings.forEach(reading -> least.merge(new HashSet<>(reading.nodes()), reading.cost(), Math::min));
        return readings.stream()
                .filter(reading -> reading.cost() < least.getOrDefault(new HashSet<>(reading.nodes()), 0.0) + HOPELESS)
                .toList();
    }
}
