package io.swarf.recognition.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Everything that is revolved about one axis.
 *
 * @param bands the curved bands by rising height; flats are reached through their links
 */
public record AxialProfile(Axis axis, List<Band> bands) {

    /**
     * The longest linked sequences of bands that pass a test, each in link order. A sequence starts and ends on a curved
     * band; a flat can only lie between two.
     */
    public List<List<Band>> runs(Predicate<Band> member) {
        List<List<Band>> runs = new ArrayList<>(1);
        Set<Band> seen = new HashSet<>();
        for (Band seed : bands) {
            if (!member.test(seed) || !seen.add(seed)) {
                continue;
            }
            List<Band> run = walk(seed, false, member, seen);
            Collections.reverse(run);
            run.add(seed);
            run.addAll(walk(seed, true, member, seen));
            runs.add(run);
        }
        return runs;
    }

    private static List<Band> walk(Band from, boolean forward, Predicate<Band> member, Set<Band> seen) {
        List<Band> passed = new ArrayList<>();
        for (Band at = from.neighbour(forward);
                at != null && member.test(at) && seen.add(at);
                at = at.neighbour(forward)) {
            passed.add(at);
        }
        if (!passed.isEmpty() && passed.get(passed.size() - 1).kind() == Band.Kind.FLAT) {
            seen.remove(passed.remove(passed.size() - 1));
        }
        return passed;
    }
}
