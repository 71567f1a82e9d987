package io.swarf.kernel.stock;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;

/**
 * Names a stock's axes after the body, so that they turn with it: x is the longest side, and the positive ends of z and
 * x are those on which less of the body lies. Only a symmetric body leaves the choice to the file's coordinates.
 */
final class StockAxes {
    /** Areas that differ by less than this share are equal. */
    private static final double SAME_AREA = 1e-4;

    /** A direction that no axis of an upright body is square to. */
    private static final Vec3 UPWARD = new Vec3(1, Math.sqrt(2), Math.PI);

    private final Solid solid;
    private final Stock stock;
    private final double[] areas = new double[Stock.ROUND_SIDE + 1];
    private final Vec3 lean;

    private StockAxes(Solid solid, Stock stock) {
        this.solid = solid;
        this.stock = stock;
        for (int face = 0; face < solid.body().faces().size(); face++) {
            int side = stock.sideOf(solid, face);
            if (side != Stock.NO_SIDE) {
                areas[side] += solid.area(face);
            }
        }
        Vec3 sum = Vec3.ZERO;
        for (Vec3 vertex : solid.body().vertices()) {
            sum = sum.plus(vertex.minus(stock.frame().origin()));
        }
        lean = sum.times(1.0 / Math.max(1, solid.body().vertices().size()));
    }

    static Stock canonical(Solid solid, Stock stock) {
        StockAxes axes = new StockAxes(solid, stock);
        int[] order = {0, 1, 2};
        for (int pass = 0; pass < 3 && stock.shape() == Stock.Shape.BLOCK; pass++) {
            int i = pass % 2;
            if (axes.precedes(order[i + 1], order[i])) {
                int held = order[i];
                order[i] = order[i + 1];
                order[i + 1] = held;
            }
        }
        Vec3 x = axes.pointed(order[0]);
        Vec3 z = axes.pointed(order[2]);
        return new Stock(
                stock.shape(),
                new Frame(stock.frame().origin(), x, z.cross(x), z),
                new Vec3(stock.size(order[0]), stock.size(order[1]), stock.size(order[2])));
    }

    private boolean precedes(int a, int b) {
        if (!solid.tolerance().same(stock.size(a), stock.size(b))) {
            return stock.size(a) > stock.size(b);
        }
        double first = areas[2 * a] + areas[2 * a + 1];
        double second = areas[2 * b] + areas[2 * b + 1];
        if (differ(first, second)) {
            return first > second;
        }
        double leanA = Math.abs(lean.dot(stock.axis(a)));
        double leanB = Math.abs(lean.dot(stock.axis(b)));
        return solid.tolerance().same(leanA, leanB)
                ? Math.abs(UPWARD.dot(stock.axis(a))) < Math.abs(UPWARD.dot(stock.axis(b)))
                : leanA < leanB;
    }

    private Vec3 pointed(int index) {
        Vec3 axis = stock.axis(index);
        double vote = lean.dot(axis);
        if (differ(areas[2 * index], areas[2 * index + 1])) {
            vote = areas[2 * index + 1] - areas[2 * index];
        } else if (solid.tolerance().same(vote, 0)) {
            vote = UPWARD.dot(axis);
        }
        return vote < 0 ? axis.negated() : axis;
    }

    private static boolean differ(double a, double b) {
        return Math.abs(a - b) > SAME_AREA * Math.max(a, b);
    }
}
