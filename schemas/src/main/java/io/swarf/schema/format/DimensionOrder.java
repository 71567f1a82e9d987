package io.swarf.schema.format;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Orders dimensions as a drawing would: the main sizes, then the others by name. Avro maps keep no order. */
enum DimensionOrder implements Comparator<Map.Entry<?, ?>> {
    INSTANCE;

    private static final List<String> MAIN_SIZES = List.of(
            "count",
            "rows",
            "columns",
            "diameter",
            "radius",
            "length",
            "width",
            "depth",
            "height",
            "boreDiameter",
            "sinkDiameter");

    @Override
    public int compare(Map.Entry<?, ?> first, Map.Entry<?, ?> second) {
        String a = first.getKey().toString();
        String b = second.getKey().toString();
        int byRank = Integer.compare(rank(a), rank(b));
        return byRank != 0 ? byRank : a.compareTo(b);
    }

    private static int rank(String name) {
        int index = MAIN_SIZES.indexOf(name);
        return index < 0 ? MAIN_SIZES.size() : index;
    }
}
