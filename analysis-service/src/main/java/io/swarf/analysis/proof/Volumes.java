package io.swarf.analysis.proof;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.math.Box;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.EvenSequence;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * What each feature's cuts take from a blank: on their own, and after the features before it.
 *
 * <p>A cut's own volume has a closed form. The share of it that lies outside the blank or in other cuts is counted on
 * evenly spread points, more in a large cut, so a figure is exact where nothing overlaps. The counted ones are then
 * moved, each in proportion to its variance, until they make up the delta with the residue.
 */
public final class Volumes {
    private static final int FEWEST_POINTS = 192;
    private static final int POINTS_IN_BLANK = 4000;

    /** A thin cut fills little of its envelope; this many tries for each point bound the search. */
    private static final int TRIES_PER_POINT = 40;

    /** A gap of more standard deviations than this is no error of counting, and goes to the residue. */
    private static final double CREDIBLE = 5;

    private final Predicate<Vec3> inBlank;
    private final double blankVolume;
    private final List<Cut> cuts = new ArrayList<>();
    private final IntList owners = new IntList();
    private final List<Box> boxes = new ArrayList<>();
    private final List<ChosenFeature> order;
    private final double[] removed;
    private final double[] net;
    private final double[] variance;
    private double residual;

    private Volumes(List<ChosenFeature> order, Predicate<Vec3> inBlank, double blankVolume) {
        this.order = order;
        this.inBlank = inBlank;
        this.blankVolume = blankVolume;
        removed = new double[order.size()];
        net = new double[order.size()];
        variance = new double[order.size()];
    }

    /**
     * Counts the volumes.
     *
     * @param order every feature, in cutting order
     * @param left the share of the delta that the cuts were found to leave; NaN where that was not counted
     */
    public static Volumes of(
            List<ChosenFeature> order, Predicate<Vec3> inBlank, double blankVolume, double delta, double left) {
        Volumes volumes = new Volumes(order, inBlank, blankVolume);
        volumes.count();
        volumes.reconcile(delta, left);
        return volumes;
    }

    /** What a feature takes on its own. An edge finish takes only the sharp edge that the other features leave. */
    public double removed(ChosenFeature feature) {
        return removed[feature.index()];
    }

    public double net(ChosenFeature feature) {
        return net[feature.index()];
    }

    public double residual() {
        return residual;
    }

    private void count() {
        for (int place = 0; place < order.size(); place++) {
            for (Cut cut : order.get(place).cuts()) {
                cuts.add(cut);
                owners.add(place);
                boxes.add(cut.box());
            }
        }
        double[] corners = BoxTree.emptyBoxes(cuts.size());
        for (int i = 0; i < cuts.size(); i++) {
            BoxTree.include(corners, i, boxes.get(i).min(), 0);
            BoxTree.include(corners, i, boxes.get(i).max(), 0);
        }
        BoxTree tree = new BoxTree(corners);
        for (int i = 0; i < cuts.size(); i++) {
            count(i, tree.overlapping(boxes.get(i).min(), boxes.get(i).max()));
        }
    }

    private void count(int index, int[] near) {
        Cut cut = cuts.get(index);
        ChosenFeature feature = order.get(owners.get(index));
        IntList earlier = new IntList();
        IntList beneath = new IntList();
        for (int other : near) {
            boolean own = owners.get(other) == owners.get(index);
            if (other < index) {
                earlier.add(other);
            }
            if (own
                    ? other < index
                    : feature.isEdgeFinish() && !order.get(owners.get(other)).isEdgeFinish()) {
                beneath.add(other);
            }
        }
        double volume = Math.min(cut.volume(), cut.envelopeVolume());
        boolean walled = cut instanceof PrismCut prism && !prism.wall().isEmpty();
        int wanted = FEWEST_POINTS + (int) (POINTS_IN_BLANK * Math.min(1, volume / blankVolume));
        if (walled) {
            // All that such a cut adds may lie in a narrow band along its wall.
            wanted += POINTS_IN_BLANK;
        }
        int found = 0;
        int inside = 0;
        int alone = 0;
        int fresh = 0;
        int tried = 0;
        while (found < wanted && tried < TRIES_PER_POINT * wanted) {
            Vec3 share = EvenSequence.inCube(++tried);
            Vec3 point = cut.pointOfEnvelope(share.x(), share.y(), share.z());
            if (cut.contains(point)) {
                found++;
                if (inBlank.test(point)) {
                    inside++;
                    alone += isInAny(beneath, point) ? 0 : 1;
                    fresh += isInAny(earlier, point) ? 0 : 1;
                }
            }
        }
        double counted = cut.envelopeVolume() * found / tried;
        if (walled && Math.abs(counted - volume) > counted / Math.sqrt(Math.max(1, found))) {
            // The wall has closed a narrow place, which the closed form does not know.
            volume = counted;
        }
        double each = volume / Math.max(1, found);
        removed[feature.index()] += found == 0 ? volume : alone * each;
        net[feature.index()] += found == 0 ? volume : fresh * each;
        // What a cut takes of a given blank, such as a lug, may be too small for any of its points to find.
        variance[feature.index()] +=
                inside == 0 ? each * each : each * each * fresh * (found - fresh) / Math.max(1, found);
    }

    private boolean isInAny(IntList others, Vec3 point) {
        for (int i = 0; i < others.size(); i++) {
            if (boxes.get(others.get(i)).contains(point)
                    && cuts.get(others.get(i)).contains(point)) {
                return true;
            }
        }
        return false;
    }

    private void reconcile(double delta, double left) {
        double taken = Arrays.stream(net).sum();
        double spread = Arrays.stream(variance).sum();
        double gap = delta - taken - (Double.isNaN(left) ? 0 : left * delta);
        boolean counting = left == 0 && gap * gap <= CREDIBLE * CREDIBLE * spread;
        double moved = counting || taken > delta ? delta - taken : 0;
        boolean byVariance = spread > 0 && moved * moved <= CREDIBLE * CREDIBLE * spread;
        for (int i = 0; i < net.length && moved != 0; i++) {
            boolean whole = removed[i] == net[i];
            net[i] = Math.max(0, net[i] + moved * (byVariance ? variance[i] / spread : net[i] / taken));
            removed[i] = whole ? net[i] : Math.max(removed[i], net[i]);
        }
        residual = moved == 0 ? delta - taken : 0;
    }
}
