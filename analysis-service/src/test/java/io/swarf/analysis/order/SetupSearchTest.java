package io.swarf.analysis.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SetupSearchTest {
    private static final int DIRECTIONS = 8;

    @Test
    void theCoverIsAsSmallAsTryingEverySubset() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            List<int[]> choices = choices(random);
            DirectionCover cover = new DirectionCover(choices, DIRECTIONS);
            int least = IntStream.range(0, 1 << DIRECTIONS)
                    .filter(set -> choices.stream()
                            .allMatch(choice -> Arrays.stream(choice).anyMatch(each -> ((set >> each) & 1) == 1)))
                    .map(Integer::bitCount)
                    .min()
                    .orElseThrow();

            assertThat(cover.size()).isEqualTo(least);
            assertThat(choices)
                    .allSatisfy(choice -> assertThat(cover.among(choice)).isNotEmpty());
        }
    }

    @Test
    void everyJobIsDoneOnceAndNoDirectionComesTwiceOrBeforeALowerRank() {
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            List<int[]> choices = choices(random);
            List<List<Integer>> successors = IntStream.range(0, choices.size())
                    .mapToObj(job -> IntStream.range(job + 1, choices.size())
                            .filter(unused -> random.nextInt(5) == 0)
                            .boxed()
                            .toList())
                    .toList();
            List<Integer> done = new ArrayList<>();
            int[] ranks = random.ints(DIRECTIONS, 0, 3).toArray();
            List<Schedule.Stage> stages = Schedule.of(choices, successors, ranks, new double[DIRECTIONS]);
            assertThat(stages).map(Schedule.Stage::direction).doesNotHaveDuplicates();
            assertThat(stages).map(stage -> ranks[stage.direction()]).isSorted();
            for (Schedule.Stage stage : stages) {
                assertThat(stage.jobs()).isNotEmpty();
                for (int job : stage.jobs()) {
                    assertThat(choices.get(job)).contains(stage.direction());
                    assertThat(successors.get(job))
                            .noneMatch(
                                    next -> done.contains(next) && stage.jobs().contains(next));
                    done.add(job);
                }
            }
            assertThat(done).hasSameSizeAs(choices).doesNotHaveDuplicates();
        }
    }

    /** A diameter that either end reaches, with a chamfer at each end that waits for it. */
    @Test
    void aJobWithAChoiceGoesFirstSoThatNoDirectionComesTwice() {
        List<int[]> choices = List.of(new int[] {1, 0}, new int[] {0}, new int[] {1}, new int[] {0});

        assertThat(Schedule.of(
                        choices, List.of(List.of(1, 2), List.of(), List.of(), List.of()), new int[2], new double[2]))
                .containsExactly(new Schedule.Stage(0, List.of(0, 1, 3)), new Schedule.Stage(1, List.of(2)));
    }

    @Test
    void aDirectionWaitsForAnotherThoughItIsWorthMore() {
        List<int[]> choices = List.of(new int[] {0}, new int[] {1});

        assertThat(Schedule.of(choices, List.of(List.of(), List.of(0)), new int[2], new double[] {9, 1}))
                .containsExactly(new Schedule.Stage(1, List.of(1)), new Schedule.Stage(0, List.of(0)));
    }

    private static List<int[]> choices(Random random) {
        return Stream.generate(() -> random.ints(1 + random.nextInt(4), 0, DIRECTIONS)
                        .distinct()
                        .toArray())
                .limit(1 + random.nextInt(12))
                .toList();
    }
}
