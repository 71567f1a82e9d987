package io.swarf.analysis.proof;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.math.Box;
import io.swarf.kernel.math.EvenSequence;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Points spread evenly through the material that has to go: the stock, or a given blank, less the body. They are strung along parallel
 * rays, so that a small delta gets as many as a large one.
 */
public final class Delta {
    private static final int POINTS = 2000;
    private static final int FEWEST_RAYS = 200;
    private static final int RAYS_PER_FACE = 3;
    private static final int MOST_RAYS = 2000;

    /** The rays' lean across the stock, in shares of its sides, so that they run along no wall. */
    private static final Vec3 LEAN = new Vec3(0.23, 0.17, 1);

    /** Bounds the work where a ray runs the whole length of a tiny delta, or slips between faces. */
    private static final int MOST_IN_STRETCH = 200;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final List<Vec3> points = new ArrayList<>();

    public Delta(Aag aag) {
        Solid solid = aag.solid();
        Stock stock = aag.stock();
        Cut blank = PrismCut.of(stock);
        Vec3 size = stock.size();
        Vec3 through = stock.frame().direction(LEAN.x() * size.x(), LEAN.y() * size.y(), size.z());
        int rays = Math.min(MOST_RAYS, FEWEST_RAYS + RAYS_PER_FACE * aag.nodes().size());
        double swept = size.x() * size.y() * size.z() * (1 + LEAN.x()) * (1 + LEAN.y());
        Solid given = aag.givenBlank();
        double volume = (given == null ? stock.volume() : given.volume()) - solid.volume();
        double spacing = volume / swept * rays / POINTS;
        boolean filled = volume <= solid.tolerance().linear() * solid.area();
        for (int ray = 0; ray < rays && !filled; ray++) {
            Uv share = EvenSequence.inSquare(ray);
            Vec3 middle = stock.frame()
                    .toWorld(
                            (share.u() - 0.5) * (1 + LEAN.x()) * size.x(),
                            (share.v() - 0.5) * (1 + LEAN.y()) * size.y(),
                            0);
            Interval inStock = new Interval(-0.5, 0.5)
                    .intersection(new Interval(-0.5, 0.5).crossedBy((share.u() - 0.5) * (1 + LEAN.x()), LEAN.x()))
                    .intersection(new Interval(-0.5, 0.5).crossedBy((share.v() - 0.5) * (1 + LEAN.y()), LEAN.y()));
            List<Interval> pastBlank = given == null ? List.of() : airAlong(given, middle, through);
            for (Interval air : inStock.length() > 0 ? airAlong(solid, middle, through) : List.<Interval>of()) {
                Interval stretch = air.intersection(inStock);
                double phase = ray * GOLDEN % 1;
                double stride = Math.max(spacing, lengthOutside(stretch, pastBlank) / MOST_IN_STRETCH);
                for (double step = Math.ceil(stretch.min() / stride - phase) + phase;
                        step * stride < stretch.max();
                        step++) {
                    double at = step * stride;
                    Vec3 point = middle.plus(through, at);
                    if (!isInAny(pastBlank, at) && (stock.shape() == Stock.Shape.BLOCK || blank.contains(point))) {
                        points.add(point);
                    }
                }
            }
        }
    }

    public int size() {
        return points.size();
    }

    public Vec3 point(int index) {
        return points.get(index);
    }

    /** Those of some points that lie in a cut, or no further than {@code slack} outside it. */
    public BitSet takenBy(Cut cut, BitSet among, double slack) {
        Box box = cut.box().grown(slack);
        BitSet taken = new BitSet();
        for (int index = among.nextSetBit(0); index >= 0; index = among.nextSetBit(index + 1)) {
            Vec3 point = points.get(index);
            if (box.contains(point) && (cut.contains(point) || cut.depth(point, 2 * slack) >= -slack)) {
                taken.set(index);
            }
        }
        return taken;
    }

    private static double lengthOutside(Interval stretch, List<Interval> others) {
        double length = stretch.length();
        for (Interval other : others) {
            length -= Math.max(0, stretch.intersection(other).length());
        }
        return length;
    }

    private static boolean isInAny(List<Interval> stretches, double at) {
        for (int i = 0; i < stretches.size(); i++) {
            if (stretches.get(i).contains(at)) {
                return true;
            }
        }
        return false;
    }

    /** The stretches of a line that lie outside the body, in multiples of {@code through} from its middle. */
    private static List<Interval> airAlong(Solid solid, Vec3 middle, Vec3 through) {
        List<Interval> air = new ArrayList<>();
        double left = -1;
        for (Hit hit : solid.hits(middle.minus(through), through.unit(), 2 * through.length())) {
            double at = hit.distance() / through.length() - 1;
            if (hit.entering() && !Double.isNaN(left)) {
                air.add(new Interval(left, at));
            }
            left = hit.entering() ? Double.NaN : at;
        }
        if (!Double.isNaN(left)) {
            air.add(new Interval(left, 1));
        }
        return air;
    }
}
