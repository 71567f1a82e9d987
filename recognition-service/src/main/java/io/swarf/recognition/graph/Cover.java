package io.swarf.recognition.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the cheapest set of readings that uses no fragment twice: the simplest explanation of the part.
 *
 * <p>Readings that share no fragment, even indirectly, are chosen apart. Each such cluster is solved exactly, by
 * dynamic programming over the fragments that are left. A cluster of more than {@link #MOST_FRAGMENTS} fragments, or
 * that takes more than {@link #MOST_STATES} states, is solved greedily, so the cost is never exponential.
 */
final class Cover {
    private static final int MOST_FRAGMENTS = 62;
    private static final int MOST_STATES = 20_000;

    /** Costs closer than this are equal, so that rounding does not choose between readings. */
    private static final double SAME_COST = 1e-9;

    private record Choice(double cost, @Nullable Reading reading, long used) {}

    private final List<Reading> readings;
    private final long[] masks;
    private final Map<Long, Choice> best = new HashMap<>();

    private Cover(List<Reading> readings, Map<Integer, Integer> bits) {
        this.readings = readings;
        masks = new long[readings.size()];
        for (int i = 0; i < masks.length; i++) {
            for (int fragment : readings.get(i).fragments()) {
                masks[i] |= 1L << bits.getOrDefault(fragment, 0);
            }
        }
    }

    static List<Reading> choose(List<Reading> readings, int fragmentCount) {
        DisjointSets sets = new DisjointSets(fragmentCount);
        for (Reading reading : readings) {
            for (int fragment : reading.fragments()) {
                sets.join(fragment, reading.fragments().get(0));
            }
        }
        List<Reading> chosen = new ArrayList<>();
        for (List<Reading> cluster :
                sets.group(readings, reading -> reading.fragments().get(0))) {
            chosen.addAll(cluster.size() == 1 ? cluster : solve(cluster));
        }
        return chosen;
    }

    private static List<Reading> solve(List<Reading> cluster) {
        Map<Integer, Integer> bits = new HashMap<>();
        for (Reading reading : cluster) {
            for (int fragment : reading.fragments()) {
                bits.putIfAbsent(fragment, bits.size());
            }
        }
        if (bits.size() > MOST_FRAGMENTS) {
            return greedily(cluster, bits);
        }
        Cover cover = new Cover(cluster, bits);
        long left = (1L << bits.size()) - 1;
        cover.cheapest(left);
        if (cover.best.size() >= MOST_STATES) {
            return greedily(cluster, bits);
        }
        List<Reading> chosen = new ArrayList<>();
        while (left != 0) {
            Choice choice = cover.cheapest(left);
            if (choice.reading() != null) {
                chosen.add(choice.reading());
            }
            left &= ~choice.used();
        }
        return chosen;
    }

    private Choice cheapest(long left) {
        if (left == 0 || best.size() >= MOST_STATES) {
            return new Choice(0, null, 0);
        }
        Choice choice = best.get(left);
        if (choice == null) {
            long first = Long.lowestOneBit(left);
            choice = new Choice(Reading.UNEXPLAINED + cheapest(left & ~first).cost(), null, first);
            for (int i = 0; i < masks.length; i++) {
                if ((masks[i] & first) != 0 && (masks[i] & ~left) == 0) {
                    double cost =
                            readings.get(i).cost() + cheapest(left & ~masks[i]).cost();
                    if (cost < choice.cost() - SAME_COST) {
                        choice = new Choice(cost, readings.get(i), masks[i]);
                    }
                }
            }
            best.put(left, choice);
        }
        return choice;
    }

    private static List<Reading> greedily(List<Reading> cluster, Map<Integer, Integer> left) {
        List<Reading> sorted = new ArrayList<>(cluster);
        sorted.sort(Comparator.comparingDouble(reading ->
                reading.cost() - Reading.UNEXPLAINED * reading.fragments().size()));
        List<Reading> chosen = new ArrayList<>();
        for (Reading reading : sorted) {
            if (left.keySet().containsAll(reading.fragments())) {
                reading.fragments().forEach(left::remove);
                chosen.add(reading);
            }
        }
        return chosen;
    }
}
