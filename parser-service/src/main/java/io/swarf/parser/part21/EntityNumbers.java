package io.swarf.parser.part21;

import java.util.Arrays;

/**
 * From an entity's number to its slot in the index: a plain table where numbers are dense, as exporters write them, and
 * otherwise a binary search, which no choice of numbers can slow down.
 */
final class EntityNumbers {
    private static final int TABLE_ENTRIES_PER_ENTITY = 16;

    /** Told of each number that is defined again; the first definition is the one kept. */
    interface Duplicates {
        void found(int firstSlot, int laterSlot);
    }

    private final int[] table;
    private final long[] sorted;

    EntityNumbers(int[] ids, int count, int largestId, Duplicates duplicates) {
        boolean dense = largestId < Math.min((long) count * TABLE_ENTRIES_PER_ENTITY, count + (1L << 24));
        table = new int[dense ? largestId + 1 : 0];
        sorted = new long[dense ? 0 : count];
        if (dense) {
            for (int slot = 0; slot < count; slot++) {
                if (table[ids[slot]] == 0) {
                    table[ids[slot]] = slot + 1;
                } else {
                    duplicates.found(table[ids[slot]] - 1, slot);
                }
            }
            return;
        }
        for (int slot = 0; slot < count; slot++) {
            sorted[slot] = (long) ids[slot] << Integer.SIZE | slot;
        }
        Arrays.sort(sorted);
        for (int i = 1; i < count; i++) {
            if (sorted[i] >>> Integer.SIZE == sorted[i - 1] >>> Integer.SIZE) {
                duplicates.found((int) sorted[i - 1], (int) sorted[i]);
                sorted[i] = sorted[i - 1];
            }
        }
    }

    /** The slot, or -1. */
    int slotOf(int id) {
        if (id < table.length) {
            return table[id] - 1;
        }
        int found = Arrays.binarySearch(sorted, (long) id << Integer.SIZE);
        int index = found < 0 ? -found - 1 : found;
        return index < sorted.length && sorted[index] >>> Integer.SIZE == id ? (int) sorted[index] : -1;
    }
}
