package io.swarf.analysis.cut;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;

/** The sweeps that some faces suggest, the one that suits most of their area first. */
final class Shapers {
    /** Only the largest few nodes suggest any, which bounds the cost on a long chain. */
    private static final int MOST_SUGGESTING = 6;

    private static final int MOST_EDGES = 12;

    /** A direction that only some edge suggests, such as a mitre, counts this much. */
    private static final double OBLIQUE = 0.6;

    private final CutStock work;
    private final List<CutShaper> found = new ArrayList<>();

    private Shapers(CutStock work) {
        this.work = work;
    }

    /** Of sweeps that suit alike, those along the {@code preferred} directions go first. */
    static List<CutShaper> of(CutStock work, Goal goal, List<Vec3> preferred) {
        Shapers shapers = new Shapers(work);
        preferred.forEach(shapers::addStraight);
        int given = shapers.found.size();
        List<Node> nodes = new ArrayList<>(goal.nodes());
        nodes.sort(Comparator.comparingLong(node -> -Ties.rank(node.area())));
        for (Node node : nodes.subList(0, Math.min(MOST_SUGGESTING, nodes.size()))) {
            shapers.suggest(node, preferred.isEmpty() ? Vec3.ZERO : preferred.get(0));
        }
        IdentityHashMap<CutShaper, Long> ranks = new IdentityHashMap<>();
        for (CutShaper shaper : shapers.found) {
            double area = 0;
            double made = 0;
            for (Node node : nodes) {
                double suits = shaper.suits(node, goal.type());
                area += node.area() * suits;
                made += suits > 0 ? node.area() : 0;
            }
            if (area > 0) {
                boolean oblique = nodes.size() > 1
                        && shaper instanceof PrismShaper straight
                        && shapers.found.indexOf(shaper) >= given
                        && !work.isSquare(straight.direction());
                // One cut that makes all beats one that makes most of it more naturally.
                ranks.put(shaper, Ties.rank(area * made * made * (oblique ? OBLIQUE : 1)));
            }
        }
        shapers.found.removeIf(shaper -> !ranks.containsKey(shaper));
        shapers.found.sort(Comparator.comparingLong(shaper -> -ranks.getOrDefault(shaper, 0L)));
        return shapers.found;
    }

    private void suggest(Node node, Vec3 up) {
        Surface surface = node.surface();
        if (node.isPlanar()) {
            addStraight(node.planeNormal());
        } else if (surface instanceof Extrusion extrusion) {
            addBothWays(extrusion.direction());
        } else if (surface instanceof Revolution revolution) {
            addRound(revolution.origin(), revolution.axis(), up);
        } else if (surface instanceof Axial axial && !(surface instanceof Sphere)) {
            addRound(axial.frame().origin(), axial.frame().z(), up);
            addBothWays(axial.frame().z());
        }
        if (surface instanceof Axial && !(surface instanceof Sphere)) {
            return;
        }
        List<Integer> edges = new ArrayList<>();
        for (int face : node.faces()) {
            Arrays.stream(work.solid.edgesOf(face))
                    .limit(MOST_EDGES * MOST_EDGES)
                    .forEach(edges::add);
        }
        edges.sort(Comparator.comparingLong(edge -> -Ties.rank(work.solid.length(edge))));
        for (int edge : edges.subList(0, Math.min(MOST_EDGES, edges.size()))) {
            Curve curve = work.solid.edge(edge).curve();
            if (curve instanceof Line line) {
                addBothWays(line.direction());
            } else if (curve instanceof Circle circle) {
                addRound(circle.frame().origin(), circle.frame().z(), up);
            }
        }
        if (surface instanceof Sphere ball) {
            addRound(ball.frame().origin(), work.aag.stock().axis(2), up);
        } else {
            for (int side : new int[] {2, 1, 0}) {
                addBothWays(work.aag.stock().axis(side));
            }
        }
    }

    private void addBothWays(Vec3 direction) {
        addStraight(direction);
        addStraight(direction.negated());
    }

    private void addStraight(Vec3 direction) {
        for (CutShaper shaper : found) {
            if (shaper instanceof PrismShaper known
                    && work.solid.tolerance().sameDirection(known.direction(), direction)) {
                return;
            }
        }
        found.add(new PrismShaper(work, work.canonical(direction)));
    }

    private void addRound(Vec3 origin, Vec3 axis, Vec3 up) {
        for (CutShaper shaper : found) {
            if (shaper instanceof RevolutionShaper known
                    && work.solid.tolerance().parallel(known.frame().z(), axis)
                    && Meridians.meridian(known.frame(), origin).x() <= work.shadows.fit()) {
                return;
            }
        }
        found.add(work.about(origin, axis.dot(up) < 0 ? axis.negated() : axis));
    }
}
