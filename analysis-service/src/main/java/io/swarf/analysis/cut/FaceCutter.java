package io.swarf.analysis.cut;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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

    private final Workpiece work;
    private final int feature;
    private final Goal goal;
    private final List<Vec3> preferred;

    private FaceCutter(Workpiece work, int feature, Goal goal, List<Vec3> preferred) {
        this.work = work;
        this.feature = feature;
        this.goal = goal;
        this.preferred = preferred;
    }

    /** Adds cuts to a feature, and clears from the goal the points that they make. */
    static void together(Workpiece work, int feature, Goal goal, List<Vec3> preferred) {
        FaceCutter cutter = new FaceCutter(work, feature, goal, preferred);
        cutter.make(goal.nodes(), SWEEPS_FOR_ALL);
    }

    static void singly(Workpiece work, int feature, Goal goal, List<Vec3> preferred) {
        FaceCutter cutter = new FaceCutter(work, feature, goal, preferred);
        List<Node> nodes = new ArrayList<>(goal.nodes());
        nodes.sort(Comparator.comparingLong(node -> -Ties.rank(node.area())));
        for (Node node : nodes) {
            cutter.make(List.of(node), SWEEPS_FOR_ONE);
        }
    }

    private void make(List<Node> nodes, int mostSweeps) {
        List<Node> left = unmade(nodes);
        for (int count = 0; count < MOST_CUTS_FOR_ONE * nodes.size() && !left.isEmpty() && work.hasRoom(); count++) {
            // The first cut is shaped after all the faces, also those that need no making.
            Goal part = goal.only(count == 0 ? nodes : left);
            List<Sweep> sweeps = Sweeps.of(work, part, preferred);
            Workpiece.Trial best = null;
            for (int i = 0; i < Math.min(mostSweeps, sweeps.size()) && best == null; i++) {
                best = bestOffer(sweeps.get(i), part);
            }
            if (best == null) {
                return;
            }
            work.add(feature, best);
            for (int point : best.made()) {
                goal.open().clear(point);
            }
            left = unmade(left);
        }
    }

    private List<Node> unmade(List<Node> nodes) {
        List<Node> left = new ArrayList<>(nodes);
        left.removeIf(node -> worth(goal.pointsOn(List.of(node), work.skin).toArray(), null) < WITHIN);
        return left;
    }

    private Workpiece.@Nullable Trial bestOffer(Sweep sweep, Goal part) {
        List<Node> suited = new ArrayList<>(part.nodes());
        suited.removeIf(node -> sweep.suits(node, goal.type()) == 0);
        BitSet wanted = new BitSet();
        int[] points = goal.pointsOn(suited, work.skin).toArray();
        Arrays.stream(points).forEach(wanted::set);
        int all = worth(points, null);
        if (all < WITHIN) {
            return null;
        }
        Offers offers = new Offers(wanted, all);
        sweep.offer(new Goal(part.type(), suited, part.shared(), part.standing(), part.ends(), part.open()), offers);
        return offers.best;
    }

    private int worth(int[] points, @Nullable BitSet among) {
        int worth = 0;
        for (int point : points) {
            worth += among != null && !among.get(point) ? 0 : work.skin.isOnEdge(point) ? 1 : WITHIN;
        }
        return worth;
    }

    /** Keeps the best safe offer, and is content with one that makes all that is wanted. */
    private final class Offers implements Predicate<Cut> {
        private final BitSet wanted;
        private final int all;
        private int most;
        private Workpiece.@Nullable Trial best;

        Offers(BitSet wanted, int all) {
            this.wanted = wanted;
            this.all = all;
            most = Math.max(WITHIN, (all + LEAST_SHARE - 1) / LEAST_SHARE) - 1;
        }

        @Override
        public boolean test(Cut cut) {
            Workpiece.Trial trial = work.trial(cut);
            if (trial != null && worth(trial.made(), wanted) > most && work.isSafe(trial)) {
                most = worth(trial.made(), wanted);
                best = trial;
            }
            return most == all;
        }
    }
}
