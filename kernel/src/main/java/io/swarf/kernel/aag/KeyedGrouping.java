package io.swarf.kernel.aag;

import java.util.Arrays;

/**
 * Groups items that are equal within a tolerance, where hashing would split a group at a cell's border.
 *
 * <p>Items are sorted by a key that is close for equal items, and each is compared with the leaders of the groups
 * within a window of it. The cost is n log n while few groups share a window.
 */
public final class KeyedGrouping {
    /** The exact test between two items, given by index. */
    public interface Equality {
        boolean same(int first, int second);
    }

    private KeyedGrouping() {}

    /** Each item's group, numbered from 0 in the order of first appearance. An item whose key is NaN stays alone. */
    public static int[] groups(double[] keys, double window, Equality equality) {
        int[] leaderOf = new int[keys.length];
        int[] leaders = new int[keys.length];
        int leaderCount = 0;
        for (int item : sortedIndexes(keys)) {
            leaderOf[item] = item;
            for (int i = leaderCount - 1; i >= 0 && keys[item] - keys[leaders[i]] <= window; i--) {
                if (equality.same(leaders[i], item)) {
                    leaderOf[item] = leaders[i];
                    break;
                }
            }
            if (leaderOf[item] == item) {
                leaders[leaderCount++] = item;
            }
        }
        return renumbered(leaderOf);
    }

    /** Labels below the array's length, replaced by 0, 1, 2... in the order of first appearance. */
    public static int[] renumbered(int[] labels) {
        int[] numberOf = new int[labels.length];
        Arrays.fill(numberOf, -1);
        int[] numbers = new int[labels.length];
        int count = 0;
        for (int i = 0; i < labels.length; i++) {
            if (numberOf[labels[i]] < 0) {
                numberOf[labels[i]] = count++;
            }
            numbers[i] = numberOf[labels[i]];
        }
        return numbers;
    }

    /** For labels numbered from 0 without gaps: the items of each label, ascending. */
    public static int[][] members(int[] labels) {
        int count = 0;
        for (int label : labels) {
            count = Math.max(count, label + 1);
        }
        int[] sizes = new int[count];
        for (int label : labels) {
            sizes[label]++;
        }
        int[][] members = new int[count][];
        for (int label = 0; label < count; label++) {
            members[label] = new int[sizes[label]];
        }
        for (int item = labels.length - 1; item >= 0; item--) {
            members[labels[item]][--sizes[labels[item]]] = item;
        }
        return members;
    }

    /** Sorts without boxing: equal keys find the same place in the sorted copy and queue up behind it. */
    private static int[] sortedIndexes(double[] keys) {
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        long[] ranked = new long[keys.length];
        for (int i = 0; i < keys.length; i++) {
            ranked[i] = (long) Arrays.binarySearch(sorted, keys[i]) << Integer.SIZE | i;
        }
        Arrays.sort(ranked);
        int[] order = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            order[i] = (int) ranked[i];
        }
        return order;
    }
}
