package io.swarf.analysis.order;

import io.swarf.kernel.math.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The fewest directions such that each feature has one of its own among them.
 *
 * <p>Directions that some feature has no other choice of are taken first. The rest is a set cover: a greedy answer is
 * improved by branch and bound, within a fixed amount of work. Among equals, a feature's earlier direction wins.
 */
final class DirectionCover {
    private static final int MOST_WORK = 200_000;

    /** With more distinct choices left than this, the greedy answer stands. */
    private static final int MOST_SEARCHED = 200;

    private final List<int[]> open = new ArrayList<>();
    private final BitSet current = new BitSet();
    private BitSet best;
    private int work;

    /** Each choice lists direction numbers, best first. */
    DirectionCover(List<int[]> choices, int directions) {
        for (int[] choice : choices) {
            if (choice.length == 1) {
                current.set(choice[0]);
            }
        }
        int[] votes = new int[directions];
        Set<BitSet> seen = new HashSet<>();
        for (int[] choice : choices) {
            if (!isCovered(choice, current)) {
                BitSet key = new BitSet();
                for (int direction : choice) {
                    key.set(direction);
                    votes[direction] += direction == choice[0] ? 3 : 2;
                }
                if (open.size() > MOST_SEARCHED || seen.add(key)) {
                    open.add(choice);
                }
            }
        }
        best = (BitSet) current.clone();
        for (int i = 0; i < open.size(); i++) {
            int[] choice = byVotes(open.get(i), votes);
            open.set(i, choice);
            if (!isCovered(choice, best)) {
                best.set(choice[0]);
            }
        }
        work = open.size() > MOST_SEARCHED && lowerBound() < best.cardinality() ? MOST_WORK : 0;
        search();
    }

    int size() {
        return best.cardinality();
    }

    /** Those of a choice's directions that are in the cover, each once: never none. */
    int[] among(int[] choice) {
        IntList covered = new IntList();
        BitSet seen = new BitSet();
        for (int direction : choice) {
            if (best.get(direction) && !seen.get(direction)) {
                covered.add(direction);
                seen.set(direction);
            }
        }
        return covered.toArray();
    }

    /** Whether the search ran to its end, so that no smaller cover exists. */
    boolean isMinimal() {
        return work < MOST_WORK;
    }

    private void search() {
        if (work >= MOST_WORK || lowerBound() >= best.cardinality()) {
            return;
        }
        work += open.size();
        int[] tightest = null;
        for (int[] choice : open) {
            if (!isCovered(choice, current) && (tightest == null || choice.length < tightest.length)) {
                tightest = choice;
            }
        }
        if (tightest == null) {
            best = (BitSet) current.clone();
            return;
        }
        for (int direction : tightest) {
            current.set(direction);
            search();
            current.clear(direction);
        }
    }

    /** Choices that have no direction in common each need one more. */
    private int lowerBound() {
        BitSet used = (BitSet) current.clone();
        int bound = current.cardinality();
        for (int[] choice : open) {
            if (!isCovered(choice, used)) {
                bound++;
                for (int direction : choice) {
                    used.set(direction);
                }
            }
        }
        return bound;
    }

    private static int[] byVotes(int[] choice, int[] votes) {
        int[] sorted = choice.clone();
        for (int i = 1; i < sorted.length; i++) {
            for (int j = i; j > 0 && votes[sorted[j]] > votes[sorted[j - 1]]; j--) {
                int held = sorted[j];
                sorted[j] = sorted[j - 1];
                sorted[j - 1] = held;
            }
        }
        return sorted;
    }

    private static boolean isCovered(int[] choice, BitSet directions) {
        for (int direction : choice) {
            if (directions.get(direction)) {
                return true;
            }
        }
        return false;
    }
}
