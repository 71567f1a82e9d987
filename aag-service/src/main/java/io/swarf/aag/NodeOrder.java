package io.swarf.aag;

import io.swarf.kernel.aag.KeyedGrouping;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import java.util.Arrays;

/**
 * Numbers nodes by geometry: the largest first, and equal ones by their place in the stock. The recognizers break ties
 * by this order, so their choices do not follow the order of the file's entities.
 */
final class NodeOrder {
    /** Areas are compared by their logarithm, in steps of this, which is coarser than the error of integration. */
    private static final double AREA_STEP = 1e-4;

    /** Places are compared in steps of this share of the stock's diagonal. */
    private static final double PLACE_STEP = 1e-4;

    private record Rank(int node, long size, long x, long y, long z) implements Comparable<Rank> {
        @Override
        public int compareTo(Rank other) {
            int order = Long.compare(other.size, size);
            order = order != 0 ? order : Long.compare(z, other.z);
            order = order != 0 ? order : Long.compare(x, other.x);
            return order != 0 ? order : Long.compare(y, other.y);
        }
    }

    private NodeOrder() {}

    /** Each face's node, renumbered. */
    static int[] sorted(int[] nodeOf, Solid solid, Stock stock) {
        int[][] members = KeyedGrouping.members(nodeOf);
        Rank[] ranks = new Rank[members.length];
        for (int node = 0; node < ranks.length; node++) {
            ranks[node] = rank(node, members[node], solid, stock);
        }
        Arrays.sort(ranks);
        int[] renumbered = new int[nodeOf.length];
        for (int place = 0; place < ranks.length; place++) {
            for (int face : members[ranks[place].node()]) {
                renumbered[face] = place;
            }
        }
        return renumbered;
    }

    private static Rank rank(int node, int[] faces, Solid solid, Stock stock) {
        double area = 0;
        Vec3 sum = Vec3.ZERO;
        int ends = 0;
        for (int face : faces) {
            area += solid.area(face);
            for (int edge : solid.edgesOf(face)) {
                sum = sum.plus(solid.vertex(solid.edge(edge).start()))
                        .plus(solid.vertex(solid.edge(edge).end()));
                ends += 2;
            }
        }
        Vec3 place = ends == 0 ? Vec3.ZERO : stock.frame().toLocal(sum.times(1.0 / ends));
        double step = PLACE_STEP * stock.size().length();
        return new Rank(
                node,
                Math.round(Math.log(area) / AREA_STEP),
                Math.round(place.x() / step),
                Math.round(place.y() / step),
                Math.round(place.z() / step));
    }
}
