package io.swarf.recognition.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CoverProperties {
    @Property(tries = 200, seed = "1")
    void noSetOfReadingsIsCheaper(@ForAll long seed) {
        int fragments = 8;
        List<Reading> readings = readings(new Random(seed), 10, fragments);
        double least = Double.POSITIVE_INFINITY;
        for (int set = 0; set < 1 << readings.size(); set++) {
            List<Reading> tried = new ArrayList<>();
            for (int i = 0; i < readings.size(); i++) {
                if ((set >> i & 1) == 1) {
                    tried.add(readings.get(i));
                }
            }
            least = Math.min(least, cost(tried, fragments));
        }

        assertThat(cost(Cover.choose(readings, fragments), fragments)).isCloseTo(least, within(1e-6));
    }

    @Property(tries = 4, seed = "2")
    void aTangleTooLargeToSolveExactlyIsStillCovered(@ForAll long seed) {
        for (int fragments : new int[] {60, 600}) {
            List<Reading> readings = readings(new Random(seed), 10 * fragments, fragments);

            assertThat(cost(Cover.choose(readings, fragments), fragments))
                    .isLessThan(Reading.UNEXPLAINED * fragments / 2);
        }
    }

    private static List<Reading> readings(Random random, int count, int fragments) {
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Integer> used = random.ints(1 + random.nextInt(3), 0, fragments)
                    .distinct()
                    .sorted()
                    .boxed()
                    .toList();
            readings.add(new Reading(used, List.of(), Reading.FEATURE + random.nextDouble(), null));
        }
        return readings;
    }

    /** Infinite where a fragment is used twice. */
    private static double cost(List<Reading> chosen, int fragments) {
        boolean[] used = new boolean[fragments];
        double cost = Reading.UNEXPLAINED * fragments;
        for (Reading reading : chosen) {
            cost += reading.cost();
            for (int fragment : reading.fragments()) {
                cost += used[fragment] ? Double.POSITIVE_INFINITY : -Reading.UNEXPLAINED;
                used[fragment] = true;
            }
        }
        return cost;
    }
}
