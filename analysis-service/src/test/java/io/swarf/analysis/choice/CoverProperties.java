package io.swarf.analysis.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class CoverProperties {
    private static final double LEFT_OUT = 3;
    private static final double HELD_TWICE = 0.4;

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void aSmallChoiceIsTheCheapestOfAll(@ForAll long seed) {
        Random random = new Random(seed);
        int items = 2 + random.nextInt(9);
        List<Cover.Option> options = options(random, 1 + random.nextInt(11), items);
        double least = Double.POSITIVE_INFINITY;
        for (long set = 0; set < 1L << options.size(); set++) {
            least = Math.min(least, cost(options, BitSet.valueOf(new long[] {set}), items));
        }

        assertThat(cost(options, choose(options, items), items)).isCloseTo(least, within(1e-6));
    }

    @Property(tries = 3, seed = "2", shrinking = ShrinkingMode.OFF)
    void aTangleTooLargeToSearchIsStillCoveredCheaply(@ForAll long seed) {
        List<Cover.Option> options = options(new Random(seed), 3000, 600);

        // Three items for a little over one plain feature is the best that any option does.
        assertThat(cost(options, choose(options, 600), 600)).isLessThan(600 * 0.6);
    }

    private static BitSet choose(List<Cover.Option> options, int items) {
        double[] leftOut = new double[items];
        double[] heldTwice = new double[items];
        Arrays.fill(leftOut, LEFT_OUT);
        Arrays.fill(heldTwice, HELD_TWICE);
        return Cover.choose(options, leftOut, heldTwice);
    }

    private static List<Cover.Option> options(Random random, int count, int items) {
        List<Cover.Option> options = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int[] held = random.ints(1 + random.nextInt(3), 0, items).distinct().toArray();
            options.add(new Cover.Option(held, 1 + 3 * Math.pow(random.nextDouble(), 2), random.nextInt(4) == 0));
        }
        return options;
    }

    private static double cost(List<Cover.Option> options, BitSet chosen, int items) {
        double cost = chosen.stream()
                .mapToDouble(option -> options.get(option).cost())
                .sum();
        int[] held = new int[items];
        int[] firmly = new int[items];
        chosen.stream().mapToObj(options::get).forEach(option -> {
            for (int item : option.items()) {
                held[item]++;
                firmly[item] += option.yields() ? 0 : 1;
            }
        });
        for (int item = 0; item < items; item++) {
            cost += held[item] == 0 ? LEFT_OUT : HELD_TWICE * Math.max(0, firmly[item] - 1);
        }
        return cost;
    }
}
