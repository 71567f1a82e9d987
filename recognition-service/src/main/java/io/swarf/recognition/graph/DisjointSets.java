package io.swarf.recognition.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Union-find over the numbers below a limit, without the boxing of JGraphT's. */
final class DisjointSets {
    private final int[] parent;

    DisjointSets(int size) {
        parent = new int[size];
        for (int i = 0; i < size; i++) {
            parent[i] = i;
        }
    }

    void join(int a, int b) {
        parent[root(a)] = root(b);
    }

    private int root(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** The items by the set that each belongs to, in their own order. */
    <T> Collection<List<T>> group(List<T> items, ToIntFunction<T> member) {
        Map<Integer, List<T>> groups = new LinkedHashMap<>();
        for (T item : items) {
            groups.computeIfAbsent(root(member.applyAsInt(item)), unused -> new ArrayList<>())
                    .add(item);
        }
        return groups.values();
    }
}
