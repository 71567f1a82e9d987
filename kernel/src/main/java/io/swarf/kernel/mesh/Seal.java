package io.swarf.kernel.mesh;

import io.swarf.kernel.math.IntList;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Keeps a face's triangles watertight whatever happened in the parameter plane: it tallies the edges that the face must
 * have against those that its triangles do have, and fills each ring of differences with a fan. As a rule there are none.
 */
final class Seal {
    /** By pair of positions, the lesser first: how often that edge is still owed in that direction. */
    private final Map<Long, Integer> owed = new LinkedHashMap<>();

    void require(int from, int to) {
        if (from != to) {
            // A plain pair of halves would hash neighbouring positions alike.
            long key = (long) Math.min(from, to) * Integer.MAX_VALUE + Math.max(from, to);
            owed.merge(key, from < to ? 1 : -1, (a, b) -> a + b == 0 ? null : a + b);
        }
    }

    void supply(int from, int to) {
        require(to, from);
    }

    /** Three positions for each triangle that is missing. */
    int[] patches() {
        Map<Integer, IntList> onward = new LinkedHashMap<>();
        owed.forEach((key, count) -> {
            int lesser = (int) (key / Integer.MAX_VALUE);
            int greater = (int) (key % Integer.MAX_VALUE);
            for (int i = 0; i < Math.abs(count); i++) {
                onward.computeIfAbsent(count > 0 ? lesser : greater, from -> new IntList())
                        .add(count > 0 ? greater : lesser);
            }
        });
        IntList patches = new IntList();
        onward.forEach((hub, spokes) -> {
            while (!spokes.isEmpty()) {
                int at = spokes.removeLast();
                for (IntList next = onward.get(at);
                        at != hub && next != null && !next.isEmpty();
                        next = onward.get(at)) {
                    patches.add(hub);
                    patches.add(at);
                    at = next.removeLast();
                    patches.add(at);
                }
            }
        });
        return patches.toArray();
    }
}
