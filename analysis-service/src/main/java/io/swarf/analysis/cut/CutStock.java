package io.swarf.analysis.cut;

import io.swarf.analysis.proof.Gouges;
import io.swarf.analysis.proof.SkinPoints;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stock while cuts are taken out of it: which points of the part's skin they have made, and for which feature.
 * It accepts no cut that enters the part, and no more cuts than the part has faces, since a description that is longer
 * than the B-rep explains nothing.
 */
final class CutStock {
    /** A cut that stays out of the part, with the points of the skin that it makes. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and boxing would cost.
    record Trial(Cut cut, int[] made) {}

    private static final double SAME_DIRECTION = 1e-8;
    private static final int MOST_DIRECTIONS = 64;

    final Aag aag;
    final Solid solid;
    final SkinPoints skin;
    final Shadows shadows;

    private final Gouges gouges;
    private final List<List<Cut>> cuts = new ArrayList<>();
    private final BitSet made = new BitSet();
    private final List<Vec3> directions = new ArrayList<>();
    private int spare;

    CutStock(Aag aag, int features) {
        this.aag = aag;
        solid = aag.solid();
        skin = new SkinPoints(aag);
        shadows = new Shadows(aag);
        gouges = new Gouges(solid, skin.slack());
        spare = solid.body().faces().size();
        for (int i = 0; i < features; i++) {
            cuts.add(new ArrayList<>(1));
        }
    }

    /** Null where the skin shows that the cut enters the part; {@link #isSafe} is the dearer, closer test. */
    @Nullable
    Trial trial(Cut cut) {
        int[] points = cut.region().isEmpty() || !(cut.volume() > 0) ? null : skin.madeBy(cut);
        return points == null ? null : new Trial(cut, points);
    }

    boolean isSafe(Trial trial) {
        return !gouges.isGouging(trial.cut());
    }

    boolean hasRoom() {
        return spare > 0;
    }

    void add(int feature, Trial trial) {
        cuts.get(feature).add(trial.cut());
        spare--;
        mark(trial);
    }

    /** Puts a cut in the place of one of a feature's that it holds. */
    void replace(int feature, int place, Trial trial) {
        cuts.get(feature).set(place, trial.cut());
        mark(trial);
    }

    private void mark(Trial trial) {
        for (int point : trial.made()) {
            made.set(point);
        }
    }

    List<Cut> cutsOf(int feature) {
        return cuts.get(feature);
    }

    /** Whether a point of the skin is still to be made by some cut. */
    boolean isOpen(int point) {
        return skin.isMachined(point) && !made.get(point);
    }

    /** How far the air runs from a point in a direction; infinite where it leaves the part for good. */
    double airFrom(Vec3 point, Vec3 direction) {
        Hit hit = solid.firstHit(point, direction, Double.POSITIVE_INFINITY);
        return hit == null ? Double.POSITIVE_INFINITY : hit.entering() ? hit.distance() : 0;
    }

    /** The point in the air just off a point of the skin. */
    Vec3 offSkin(int point) {
        return skin.point(point).plus(normalAt(point), skin.slack() / 2);
    }

    Vec3 normalAt(int point) {
        return solid.normalAt(skin.faceOf(point), skin.point(point));
    }

    /** The range of some nodes along a unit vector, measured from a point. */
    Interval extent(Collection<Node> nodes, Vec3 origin, Vec3 direction) {
        return aag.extent(nodes, direction).shifted(-origin.dot(direction));
    }

    /** One vector for all that point the same way, so that what is known about a direction is found again. */
    Vec3 canonical(Vec3 direction) {
        for (Vec3 known : directions) {
            if (known.distance(direction) < SAME_DIRECTION) {
                return known;
            }
        }
        if (directions.size() < MOST_DIRECTIONS) {
            directions.add(direction);
        }
        return direction;
    }

    /** Whether a direction runs along one of the stock's axes. */
    boolean isSquare(Vec3 direction) {
        for (int i = 0; i < 3; i++) {
            if (solid.tolerance().parallel(direction, aag.stock().axis(i))) {
                return true;
            }
        }
        return false;
    }

    /** The sweep round an axis, with its origin level with the stock's centre. */
    RevolutionShaper about(Vec3 point, Vec3 axis) {
        Frame stock = aag.stock().frame();
        Vec3 side = Math.abs(stock.x().dot(axis)) < Math.abs(stock.y().dot(axis)) + 0.5 ? stock.x() : stock.y();
        return new RevolutionShaper(
                this, Frame.of(point.plus(axis, stock.origin().heightAbove(point, axis)), axis, side));
    }
}
