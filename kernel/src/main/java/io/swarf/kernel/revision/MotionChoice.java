package io.swarf.kernel.revision;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Chooses the motion under which least has changed. A motion that lays every arc on its twin wins. Otherwise one that
 * keeps the stock beats any that does not, since designers move features on a part rather than the part round a feature;
 * then the share of matched arcs decides, and then how near the unmatched ones lie to each other. A mirror image is a
 * different part.
 */
final class MotionChoice {
    /** The stock's own edges fit under all its symmetries, so they say little. */
    private static final double STOCK_EDGE_WEIGHT = 0.1;

    /** Few designers move a part between revisions, so a motion must leave less than half as much unmatched as none. */
    private static final double STANDING_STILL = 0.5;

    /** What the stock's surfaces count for where no motion keeps them all. */
    private static final double SOME_STOCK = 0.25;

    /** Two bodies lie alike where this share of the stock's surfaces has stayed. */
    private static final double HALF = 0.5;

    private static final double TIE = 1e-9;

    /** A cube has 24 symmetries. */
    private static final int MOST_TIES = 24;

    /** About a second. Only a symmetric part with thousands of features comes near it. */
    private static final int MOST_LOOKUPS = 3_000_000;

    /** So many unmatched arcs of each body are compared with each other to break a tie. */
    private static final int MOST_STRAYS = 200;

    private final Landmarks from;
    private final Landmarks to;
    private final double[] oldWeights;
    private final double[] newWeights;
    private final double allWeight;
    private final int[] rareFirst;
    private int lookups;

    private MotionChoice(Landmarks from, Landmarks to) {
        this.from = from;
        this.to = to;
        this.oldWeights = weightsOf(from);
        this.newWeights = weightsOf(to);
        this.allWeight =
                Arrays.stream(oldWeights).sum() + Arrays.stream(newWeights).sum();
        int[] twins = IntStream.range(0, from.count())
                .map(arc -> to.countOfLength(from.length(arc)))
                .toArray();
        this.rareFirst = IntStream.range(0, from.count())
                .boxed()
                .sorted(Comparator.comparingInt(arc -> twins[arc]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * The best motion, and then those that are as good.
     *
     * @param allTies whether to go on when the bodies are equal as they lie
     */
    static List<Motion> of(Landmarks from, Landmarks to, boolean allTies) {
        MotionChoice choice = new MotionChoice(from, to);
        if (!allTies && choice.cost(Motion.NONE, 0) == 0) {
            return List.of(Motion.NONE);
        }
        return choice.best(MotionCandidates.of(from, to));
    }

    private List<Motion> best(List<Motion> candidates) {
        List<Motion> ties = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < candidates.size() && lookups < MOST_LOOKUPS; i++) {
            double cost = cost(candidates.get(i), least + TIE);
            if (cost < least - TIE) {
                least = cost;
                ties.clear();
            }
            if (cost <= least + TIE && ties.size() < MOST_TIES) {
                ties.add(candidates.get(i));
            }
        }
        if (least > 0 && ties.size() > 1) {
            Map<Motion, Long> gaps = new HashMap<>();
            ties.forEach(motion -> gaps.put(motion, Math.round(Math.sqrt(strayGap(motion)) / from.resolution())));
            ties.sort(Comparator.comparing(gaps::get));
        }
        return ties;
    }

    /** Anything above {@code limit} may be given as infinity. */
    private double cost(Motion motion, double limit) {
        double kept = shareOfStockKept(from.aag(), to.aag(), motion, from.resolution());
        double stockCost = kept == 1 ? 0 : 1 + SOME_STOCK * (1 - kept);
        boolean liesAlike = motion.equals(Motion.NONE) && kept >= HALF;
        double scale = (liesAlike ? STANDING_STILL : 1) / Math.max(allWeight, Double.MIN_NORMAL);
        boolean complete = from.count() == to.count() && from.count() > 0;
        double missed = 0;
        double unmatched = allWeight;
        for (int arc : rareFirst) {
            if (!complete && stockCost + scale * missed > limit) {
                return Double.POSITIVE_INFINITY;
            }
            lookups++;
            int twin = to.twinOf(from, arc, motion);
            complete &= twin >= 0;
            missed += twin < 0 ? oldWeights[arc] : 0;
            unmatched -= twin < 0 ? 0 : oldWeights[arc] + newWeights[twin];
        }
        // One circle fits either way up, so the stock must agree too.
        return complete && (kept == 1 || from.count() > 1) ? 0 : stockCost + scale * unmatched;
    }

    /** The share of the old body's surfaces on its stock that are such surfaces of the new one too. */
    static double shareOfStockKept(Aag old, Aag now, Motion motion, double resolution) {
        List<Node> theirs = stockSurfaces(now);
        List<Node> own = stockSurfaces(old);
        int kept = 0;
        for (Node node : own) {
            Face face = old.solid().face(node.faces()[0]);
            List<Vec3> points = old.solid().samples(node.faces()[0]);
            for (Node other : theirs) {
                Face image = now.solid().face(other.faces()[0]);
                if (points.stream()
                        .allMatch(point -> Skin.isOnSurface(
                                image, motion.point(point), motion.direction(face.normalAt(point)), resolution))) {
                    kept++;
                    break;
                }
            }
        }
        return own.isEmpty() ? 1 : (double) kept / own.size();
    }

    static List<Node> stockSurfaces(Aag aag) {
        List<Node> surfaces = new ArrayList<>();
        for (List<Node> group : aag.groups()) {
            if (group.get(0).onStock()) {
                surfaces.add(group.get(0));
            }
        }
        return surfaces;
    }

    /** The squares of how far each unmatched arc lies from the nearest unmatched one of the other body. */
    private double strayGap(Motion motion) {
        List<Vec3> own = strays(from, to, motion).stream().map(motion::point).toList();
        List<Vec3> theirs = strays(to, from, motion.inverse());
        return gap(own, theirs) + gap(theirs, own);
    }

    private static List<Vec3> strays(Landmarks arcs, Landmarks others, Motion motion) {
        return IntStream.range(0, arcs.count())
                .filter(arc -> others.twinOf(arcs, arc, motion) < 0)
                .limit(MOST_STRAYS)
                .mapToObj(arcs::centre)
                .toList();
    }

    private static double gap(List<Vec3> points, List<Vec3> others) {
        return points.stream()
                .mapToDouble(point -> others.stream()
                        .mapToDouble(point::distanceSquared)
                        .min()
                        .orElse(0))
                .sum();
    }

    /** The root keeps one long outline from outweighing many small features. */
    private static double[] weightsOf(Landmarks arcs) {
        double[] weights = new double[arcs.count()];
        List<Node> nodes = arcs.aag().nodes();
        for (int i = 0; i < weights.length; i++) {
            Arc arc = arcs.aag().arcs().get(i);
            boolean ofStock = nodes.get(arc.a()).onStock() && nodes.get(arc.b()).onStock();
            weights[i] = Math.sqrt(arcs.length(i)) * (ofStock ? STOCK_EDGE_WEIGHT : 1);
        }
        return weights;
    }
}
