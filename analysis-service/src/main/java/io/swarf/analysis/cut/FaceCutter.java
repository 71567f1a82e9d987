package io.swarf.analysis.cut;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives a feature the cuts that make some faces: first with the sweeps that suit most of them together, then surface by
 * surface for what is left. Of each sweep's offers it takes the one that makes most and stays out of the part.
 */
final class FaceCutter {
    /** How many sweeps are tried for the faces together, and for one surface. */
    private static final int SWEEPS_FOR_ALL = 3;

    private static final int SWEEPS_FOR_ONE = 4;

    /** A point within a face counts for this many on its edges, which a neighbour's cut touches too. */
    private static final int WITHIN = 2;

    /** A cut must make one in this many of the points that are left; a staircase of smaller ones makes no face. */
    private static final int LEAST_SHARE = 5;

    private static final int MOST_CUTS_FOR_ONE = 3;

    private final CutStock work;
    private final int feature;
    private final Goal goal;
    private final List<Vec3> preferred;

    private FaceCutter(CutStock work, int feature, Goal goal, List<Vec3> preferred) {
        this.work = work;
        this.feature = feature;
        this.goal = goal;
        this.preferred = preferred;
    }

    /** Adds cuts to a feature, and clears from the goal the points that they make. */
    static void together(CutStock work, int feature, Goal goal, List<Vec3> preferred) {
        FaceCutter cutter = new FaceCutter(work, feature, goal, preferred);
        cutter.make(goal.nodes(), SWEEPS_FOR_ALL);
    }

    static void singly(CutStock work, int feature, Goal goal, List<Vec3> preferred) {
        FaceCutter cutter = new FaceCutter(work, feature, goal, preferred);
        List<Node> nodes = new ArrayList<>(goal.nodes());
        nodes.sort(Comparator.comparingLong(node -> -Ties.rank(node.area())));
        for (Node node : nodes) {
            cutter.make(List.of(node), SWEEPS_FOR_ONE);
        }
    }

    private void make(List<Node> nodes, int mostShapers) {
        List<Node> left = unmade(nodes);
        for (int count = 0; count < MOST_CUTS_FOR_ONE * nodes.size() && !left.isEmpty() && work.hasRoom(); count++) {
            // The first cut is shaped after all the faces, also those that need no making.
            Goal part = goal.only(count == 0 ? nodes : left);
            List<CutShaper> shapers = Shapers.of(work, part, preferred);
            CutStock.Trial best = null;
            for (int i = 0; i < Math.min(mostShapers, shapers.size()) && best == null; i++) {
                best = bestOffer(shapers.get(i), part);
            }
            if (best == null) {
                return;
            }
            work.add(feature, best);
            for (int point : best.made()) {
                goal.open().close(point);
            }
            left = unmade(left);
        }
    }

    private List<Node> unmade(List<Node> nodes) {
        List<Node> left = new ArrayList<>(nodes);
        left.removeIf(node -> worth(goal.pointsOn(List.of(node), work.skin).toArray(), null) < WITHIN);
        return left;
    }

    private CutStock.@Nullable Trial bestOffer(CutShaper shaper, Goal part) {
        List<Node> suited = new ArrayList<>(part.nodes());
        suited.removeIf(node -> shaper.suits(node, goal.type()) == 0);
        int[] wanted = goal.pointsOn(suited, work.skin).toArray();
        Arrays.sort(wanted);
        int all = worth(wanted, null);
        if (all < WITHIN) {
            return null;
        }
        Offers offers = new Offers(wanted, all);
        shaper.offer(new Goal(part.type(), suited, part.shared(), part.standing(), part.ends(), part.open()), offers);
        return offers.best;
    }

    private int worth(int[] points, int @Nullable [] among) {
        int worth = 0;
        for (int point : points) {
            worth +=
                    among != null && Arrays.binarySearch(among, point) < 0 ? 0 : work.skin.isOnEdge(point) ? 1 : WITHIN;
        }
        return worth;
    }

    /** Keeps the best safe offer, and is content with one that makes all that is wanted. */
    private final class Offers implements Predicate<Cut> {
        private final int[] wanted;
        private final int all;
        private int most;
        private CutStock.@Nullable Trial best;

        Offers(int[] wanted, int all) {
            this.wanted = wanted;
            this.all = all;
            most = Math.max(WITHIN, (all + LEAST_SHARE - 1) / LEAST_SHARE) - 1;
        }

        @Override
        public boolean test(Cut cut) {
            CutStock.Trial trial = work.trial(cut);
            if (trial != null && worth(trial.made(), wanted) > most && work.isSafe(trial)) {
                most = worth(trial.made(), wanted);
                best = trial;
            }
            return most == all;
        }
    }
}
