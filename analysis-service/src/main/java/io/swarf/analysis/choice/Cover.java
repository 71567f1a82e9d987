package io.swarf.analysis.choice;

import io.swarf.kernel.math.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * Chooses the cheapest sets to explain some items, where an item may also be left out at a price, and two sets that hold
 * the same item pay for that.
 *
 * <p>Sets that share no item, even indirectly, are chosen apart. In each such cluster a greedy choice is improved by
 * putting one set in or taking one out and mending the rest. A search by branch and bound then proves it the best, or
 * finds the one that is, unless it takes more than {@link #MOST_STEPS} steps. So the cost is never exponential.
 */
final class Cover {
    private static final int MOST_STEPS = 4000;
    private static final int MOST_ITEMS_SEARCHED = 200;
    private static final int MOST_PASSES = 4;

    /** Costs closer than this are equal, so that rounding does not choose between readings. */
    private static final double SAME_COST = 1e-7;

    /**
     * One reading.
     *
     * @param cost 0 for one that must be chosen
     * @param yields whether it gives up an item that another holds too, at no price
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and boxing would cost.
    record Option(int[] items, double cost, boolean yields) {}

    private final List<Option> options;
    private final double[] leftOut;
    private final double[] heldTwice;
    private final int[][] holders;
    private final int[] held;
    private final int[] heldFirmly;
    private final BitSet chosen = new BitSet();
    /** The total, less the price of leaving everything out. */
    private double total;

    private int steps;
    private double best;
    private List<Integer> bestChoice = List.of();

    private Cover(List<Option> options, double[] leftOut, double[] heldTwice) {
        this.options = options;
        this.leftOut = leftOut;
        this.heldTwice = heldTwice;
        held = new int[leftOut.length];
        heldFirmly = new int[leftOut.length];
        IntList[] lists = new IntList[leftOut.length];
        Arrays.setAll(lists, unused -> new IntList());
        for (int option = 0; option < options.size(); option++) {
            for (int item : options.get(option).items()) {
                lists[item].add(option);
            }
        }
        holders = Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
    }

    /** The indexes of the chosen options. Of equal choices it prefers the earlier options. */
    static BitSet choose(List<Option> options, double[] leftOut, double[] heldTwice) {
        Cover cover = new Cover(options, leftOut, heldTwice);
        UnionFind<Integer> joined = new UnionFind<>(
                new LinkedHashSet<>(IntStream.range(0, options.size()).boxed().toList()));
        for (int[] sharing : cover.holders) {
            for (int option : sharing) {
                joined.union(sharing[0], option);
            }
        }
        Map<Integer, List<Integer>> clusters = new LinkedHashMap<>();
        for (int option = 0; option < options.size(); option++) {
            if (options.get(option).cost() == 0) {
                cover.toggle(option);
            } else {
                clusters.computeIfAbsent(joined.find(option), unused -> new ArrayList<>())
                        .add(option);
            }
        }
        for (List<Integer> cluster : clusters.values()) {
            cover.fill(cluster, -1, new ArrayList<>());
            if (cluster.size() > 1) {
                cover.improve(cluster);
                cover.search(cluster);
            }
        }
        return cover.chosen;
    }

    /** What the total would change by if an option were put in or taken out. */
    private double change(int index) {
        Option option = options.get(index);
        int own = chosen.get(index) ? 1 : 0;
        double change = option.cost();
        for (int item : option.items()) {
            change += (held[item] == own ? -leftOut[item] : 0)
                    + (!option.yields() && heldFirmly[item] > own ? heldTwice[item] : 0);
        }
        return own == 1 ? -change : change;
    }

    private void toggle(int index) {
        total += change(index);
        chosen.flip(index);
        int step = chosen.get(index) ? 1 : -1;
        for (int item : options.get(index).items()) {
            held[item] += step;
            heldFirmly[item] += options.get(index).yields() ? 0 : step;
        }
    }

    /** Puts in options while any saves something, the one that saves most for its cost first. */
    private void fill(Collection<Integer> among, int barred, List<Integer> log) {
        Comparator<double[]> bestFirst = Comparator.<double[]>comparingLong(entry -> Math.round(entry[0] / SAME_COST))
                .thenComparingDouble(entry -> entry[1]);
        PriorityQueue<double[]> queue = new PriorityQueue<>(bestFirst);
        for (int option : among) {
            if (option != barred && !chosen.get(option) && change(option) < -SAME_COST) {
                queue.add(new double[] {change(option) / options.get(option).cost(), option});
            }
        }
        while (!queue.isEmpty()) {
            double[] entry = queue.remove();
            int option = (int) entry[1];
            // An option's saving only falls as others are put in.
            double now = change(option) / options.get(option).cost();
            if (now <= entry[0] + SAME_COST) {
                toggle(option);
                log.add(option);
            } else if (now < -SAME_COST) {
                queue.add(new double[] {now, option});
            }
        }
    }

    private void improve(List<Integer> cluster) {
        boolean better = true;
        for (int pass = 0; pass < MOST_PASSES && better; pass++) {
            better = false;
            for (int option : cluster) {
                better |= tryToggling(option, true) || tryToggling(option, false);
            }
        }
    }

    /** Keeps the change if it pays once the neighbours are mended. {@code evicting} first takes out the rivals. */
    private boolean tryToggling(int option, boolean evicting) {
        double before = total;
        List<Integer> log = new ArrayList<>(List.of(option));
        for (int rival : evicting && !chosen.get(option) ? rivals(List.of(option)) : Set.<Integer>of()) {
            log.add(rival);
        }
        log.forEach(this::toggle);
        Set<Integer> near = new TreeSet<>();
        for (int changed : log) {
            for (int item : options.get(changed).items()) {
                if (held[item] == 0) {
                    Arrays.stream(holders[item]).forEach(near::add);
                }
            }
        }
        fill(near, option, log);
        for (int rival : rivals(log)) {
            if (rival != option && change(rival) < -SAME_COST) {
                toggle(rival);
                log.add(rival);
            }
        }
        if (total < before - SAME_COST) {
            return true;
        }
        log.forEach(this::toggle);
        total = before;
        return false;
    }

    /** The chosen options, dearest first, that share an item with some others and may be taken out. */
    private Set<Integer> rivals(List<Integer> of) {
        Set<Integer> rivals = new TreeSet<>(Comparator.reverseOrder());
        for (int option : of) {
            for (int item : options.get(option).items()) {
                for (int rival : holders[item]) {
                    if (chosen.get(rival) && options.get(rival).cost() > 0) {
                        rivals.add(rival);
                    }
                }
            }
        }
        return rivals;
    }

    private void search(List<Integer> cluster) {
        List<Integer> items = cluster.stream()
                .flatMap(option -> Arrays.stream(options.get(option).items()).boxed())
                .distinct()
                .sorted(Comparator.<Integer>comparingInt(item -> holders[item].length)
                        .thenComparingInt(item -> item))
                .toList();
        if (items.size() > MOST_ITEMS_SEARCHED) {
            return;
        }
        best = total;
        bestChoice = cluster.stream().filter(chosen::get).toList();
        bestChoice.forEach(this::toggle);
        // No item can be explained for less than its even share of the cheapest option that holds it.
        double[] saving = new double[items.size()];
        for (int i = 0; i < saving.length; i++) {
            for (int option : holders[items.get(i)]) {
                saving[i] = Math.max(
                        saving[i],
                        leftOut[items.get(i)]
                                - options.get(option).cost()
                                        / options.get(option).items().length);
            }
        }
        steps = 0;
        branch(cluster, items, saving, 0);
        bestChoice.forEach(this::toggle);
    }

    private void branch(List<Integer> cluster, List<Integer> items, double[] saving, int from) {
        double bound = total;
        int first = items.size();
        for (int i = items.size() - 1; i >= from; i--) {
            if (held[items.get(i)] == 0) {
                bound -= saving[i];
                first = i;
            }
        }
        if (bound >= best - SAME_COST || steps++ > MOST_STEPS) {
            return;
        }
        if (first == items.size()) {
            best = total;
            bestChoice = cluster.stream().filter(chosen::get).toList();
            return;
        }
        for (int option : holders[items.get(first)]) {
            toggle(option);
            branch(cluster, items, saving, first + 1);
            toggle(option);
        }
        branch(cluster, items, saving, first + 1);
    }
}
