package io.swarf.analysis.order;

import io.swarf.analysis.model.Site;
import io.swarf.analysis.model.Sites;
import io.swarf.schema.FeaturePattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The order where precedence leaves a choice: flats, other shapes, holes from large to small, and edge finishes. A
 * pattern's members stay together, in the pattern's order.
 */
final class CuttingOrder {
    private static final double MICROMETRES = 1000;

    private record Key(int rank, long diameter, int leader, int place, Site site) implements Comparable<Key> {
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

    static List<Site> of(Sites sites, List<FeaturePattern> patterns) {
        Key[] keys = new Key[sites.all().size()];
        for (Site site : sites.all()) {
            keys[site.index()] = key(site, site, 0);
        }
        for (FeaturePattern pattern : patterns) {
            List<Site> members = new ArrayList<>();
            for (String id : pattern.getFeatures()) {
                members.add(sites.named(id));
            }
            for (int place = 0; place < members.size(); place++) {
                keys[members.get(place).index()] = key(members.get(place), members.get(0), place);
            }
        }
        Arrays.sort(keys);
        List<Site> order = new ArrayList<>(keys.length);
        for (Key key : keys) {
            order.add(key.site);
        }
        return order;
    }

    private static Key key(Site site, Site leader, int place) {
        int rank = site.isEdgeFinish()
                ? 3
                : site.isHole() ? 2 : site.candidate().type().equals("PLANAR_FACE") ? 0 : 1;
        long diameter = site.isHole() ? Math.round(MICROMETRES * leader.dimension("diameter")) : 0;
        return new Key(rank, diameter, leader.index(), place, site);
    }
}
