package io.swarf.parser.part21;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Maps to lists, as the inverse of STEP's one-way references needs them. */
public final class MultiMaps {
    private MultiMaps() {}

    // A lambda here would cost a cold start its first call site's bootstrap.
    public static <K, V> void add(Map<K, List<V>> map, K key, V value) {
        List<V> values = map.get(key);
        if (values == null) {
            values = new ArrayList<>(2);
            map.put(key, values);
        }
        values.add(value);
    }

    public static <K, V> List<V> get(Map<K, List<V>> map, K key) {
        return map.getOrDefault(key, List.of());
    }
}
