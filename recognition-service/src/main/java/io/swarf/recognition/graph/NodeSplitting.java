package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.graph.section.Sweep;
import io.swarf.recognition.graph.type.Basin;
import io.swarf.recognition.shape.Walls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits a fragment that is no single cut, because cuts share a floor or a wall, or because its walls have draft.
 *
 * <p>Each plane is tried as a floor, with the faces that rise from it. The best floors are taken in turn until their
 * ties are used up. A face that rises from two floors is split: it goes to both.
 */
final class NodeSplitting {
    /** What leans more than draft is a slope or a fillet on the way to a wall. */
    private static final double STEEP = Math.sin(Walls.DRAFT);

    /** Spline walls wobble: they overhang only beyond this sine. */
    private static final double OVERHANG = 0.01;

    private record Ranked(Basin basin, boolean square, int walls) {}

    private static final Comparator<Ranked> BEST_FIRST = Comparator.<Ranked, Boolean>comparing(
                    ranked -> !ranked.basin().closed())
            .thenComparing(ranked -> !ranked.square())
            .thenComparingInt(ranked -> -ranked.walls())
            .thenComparingDouble(ranked -> -(float) ranked.basin().floor().area());

    private final Aag aag;
    private final ConcaveTies ties;
    private final Set<Arc> used = new HashSet<>();

    NodeSplitting(Aag aag, ConcaveTies ties) {
        this.aag = aag;
        this.ties = ties;
    }

    List<Basin> split(List<Node> nodes) {
        List<Ranked> floors = new ArrayList<>();
        for (Node node : nodes) {
            Basin basin = node.isPlanar() ? basinOf(node) : null;
            if (basin != null && (basin.closed() || Sight.share(aag, node, node.planeNormal()) > 0)) {
                floors.add(new Ranked(
                        basin,
                        Sweep.isSquare(
                                node.planeNormal(), aag.stock(), aag.solid().tolerance()),
                        basin.walls().size()));
            }
        }
        floors.sort(BEST_FIRST);
        List<Basin> basins = new ArrayList<>();
        for (Ranked ranked : floors) {
            Basin basin = basinOf(ranked.basin().floor());
            if (basin != null) {
                basins.add(basin);
                use(basin.nodes());
            }
        }
        return basins;
    }

    /** Marks the ties among these nodes as explained. */
    void use(List<Node> nodes) {
        Set<Node> members = new HashSet<>(nodes);
        for (Node node : nodes) {
            for (Arc arc : aag.arcsOf(node)) {
                if (members.contains(aag.across(arc, node))) {
                    used.add(arc);
                }
            }
        }
    }

    /** The floor with what rises from it over unused ties; null where that has no steep wall, or overhangs. */
    @Nullable
    Basin basinOf(Node floor) {
        Vec3 up = floor.planeNormal();
        Set<Node> risen = new LinkedHashSet<>();
        List<Node> slopes = new ArrayList<>(List.of(floor));
        List<Node> walls = new ArrayList<>();
        boolean closed = true;
        for (int i = 0; i < slopes.size(); i++) {
            for (Arc arc : aag.arcsOf(slopes.get(i))) {
                Node next = aag.across(arc, slopes.get(i));
                boolean tied = ties.ties(arc) && !used.contains(arc);
                closed &= i > 0
                        || tied
                        || ties.isInside(arc, floor)
                        || (arc.convexity().isConcave() && !ties.takesPart(next));
                if (!tied
                        || next.equals(floor)
                        || risen.contains(next)
                        || (i > 0 && !risesFrom(arc, slopes.get(i), up))) {
                    continue;
                }
                double least = 1;
                double most = -1;
                for (Vec3 normal : normals(next)) {
                    least = Math.min(least, normal.dot(up));
                    most = Math.max(most, normal.dot(up));
                }
                if (least < -OVERHANG && i == 0) {
                    return null;
                }
                if (least >= -OVERHANG
                        && !isPostThrough(next, floor)
                        && !(next.isPlanar() && aag.solid().tolerance().parallel(next.planeNormal(), up))) {
                    risen.add(next);
                    (most <= STEEP ? walls : slopes).add(next);
                }
            }
        }
        slopes.remove(0);
        return walls.isEmpty() && !(closed && !slopes.isEmpty()) ? null : new Basin(floor, walls, slopes, closed);
    }

    /** A shaft or an eye that goes on below a floor, as the ends of a link do past its web, was not cut with it. */
    private boolean isPostThrough(Node wall, Node floor) {
        if (!(wall.surface() instanceof Cylinder cylinder && wall.sameSense())) {
            return false;
        }
        Vec3 up = floor.planeNormal();
        Interval height = aag.extent(List.of(wall), up);
        double below = floor.surface().point(0, 0).dot(up) - height.min();
        return below > height.length() / 2 && wall.area() > Math.PI * cylinder.radius() * height.length();
    }

    /** Whether an arc leads on from a slope upwards, or sideways at its foot, rather than to another cut's wall. */
    private boolean risesFrom(Arc arc, Node slope, Vec3 up) {
        if (arc.convexity().isTangent()) {
            return true;
        }
        List<Vec3> points = aag.solid().edgePoints(arc.edges()[0]);
        return slope.isPlanar()
                && aag.solid()
                        .tolerance()
                        .same(
                                points.get(0).dot(up),
                                points.get(points.size() - 1).dot(up));
    }

    private List<Vec3> normals(Node node) {
        if (node.isPlanar()) {
            return List.of(node.planeNormal());
        }
        List<Vec3> normals = new ArrayList<>();
        for (int face : node.faces()) {
            for (Vec3 sample : aag.solid().samples(face)) {
                normals.add(aag.solid().normalAt(face, sample));
            }
        }
        return normals;
    }
}
