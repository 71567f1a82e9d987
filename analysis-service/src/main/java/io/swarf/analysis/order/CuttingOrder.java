package io.swarf.analysis.order;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.schema.FeaturePattern;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The order where precedence leaves a choice: flats, other shapes, holes from large to small, and edge finishes. A
 * pattern's members stay together, in the pattern's order.
 */
final class CuttingOrder {
    private static final double MICROMETRES = 1000;

    private record Key(int rank, long diameter, int leader, int place, ChosenFeature feature)
            implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            if (rank != other.rank) {
                return Integer.compare(rank, other.rank);
            }
            if (diameter != other.diameter) {
                return Long.compare(other.diameter, diameter);
            }
            return leader != other.leader ? Integer.compare(leader, other.leader) : Integer.compare(place, other.place);
        }
    }

    private CuttingOrder() {}

    static List<ChosenFeature> of(ChosenFeatures chosen, List<FeaturePattern> patterns) {
        Key[] keys = new Key[chosen.all().size()];
        for (ChosenFeature feature : chosen.all()) {
            keys[feature.index()] = key(feature, feature, 0);
        }
        for (FeaturePattern pattern : patterns) {
            List<ChosenFeature> members = new ArrayList<>();
            for (String id : pattern.getFeatures()) {
                members.add(chosen.named(id));
            }
            for (int place = 0; place < members.size(); place++) {
                keys[members.get(place).index()] = key(members.get(place), members.get(0), place);
            }
        }
        Arrays.sort(keys);
        List<ChosenFeature> order = new ArrayList<>(keys.length);
        for (Key key : keys) {
            order.add(key.feature);
        }
        return order;
    }

    private static Key key(ChosenFeature feature, ChosenFeature leader, int place) {
        int rank = feature.isEdgeFinish() ? 3 : feature.isHole() ? 2 : feature.is(Trait.FACING) ? 0 : 1;
        long diameter = feature.isHole()
                ? Math.round(MICROMETRES * leader.size(Dimension.DIAMETER).orElseThrow())
                : 0;
        return new Key(rank, diameter, leader.index(), place, feature);
    }
}
