package io.swarf.kernel.stock;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.List;

/**
 * The smallest block, in any orientation, or bar that holds a body.
 *
 * <p>Each direction that the body's faces single out is tried as an axis, with the best turn about it. A body that
 * fills none of those stocks well also gets a bounded search over all directions. Orientations are compared on sampled
 * points, and the winner is measured on the true faces. The cost is near linear in faces.
 *
 * <p>A stock on whose sides the body's own faces lie is worth a little more material: nobody would tilt a chamfered
 * block in its stock to save one part in a hundred. See {@link #FLUSH_WORTH}.
 */
public final class MinimalStock {
    /** The share of its volume that a stock is forgiven if the body's faces cover its whole surface. */
    private static final double FLUSH_WORTH = 0.1;

    private static final int AXES_TRIED = 8;

    /** A body that fills this share of a stock which lies flush with it leaves no room for a tilted one. */
    private static final double WELL_FILLED = 0.45;

    /** The share of a stock's surface that the body's faces must cover for it to count as flush. */
    private static final double WELL_COVERED = 0.25;

    /** Sampled points may fall short of the body by this share of its stock's volume. */
    private static final double SAMPLING_ERROR = 0.005;

    /** The angles over which a block's section is taken for a parabola, to find its least. */
    private static final double[] TRUING_STEPS = {0.1, 0.01};

    private final Solid solid;
    private final double[] points;
    private final List<Vec3> directions;
    private Choice best;

    private record Choice(Stock stock, double covered) {
        double cost() {
            return stock.volume() * (1 - FLUSH_WORTH * covered);
        }
    }

    private MinimalStock(Solid solid) {
        this.solid = solid;
        points = HullPoints.of(solid);
        directions = MainDirections.of(solid);
        Vec3 first = directions.isEmpty() ? longestChord() : directions.get(0);
        best = judged(blockRound(Frame.of(Vec3.ZERO, first, across(first))));
    }

    public static Stock of(Solid solid) {
        return StockAxes.canonical(solid, new MinimalStock(solid).search());
    }

    /**
     * Tight stocks of one shape round a body in each orientation worth trying, for fitting it into stock at hand. Those
     * along the axes of its smallest stock come first.
     */
    public static List<Stock> placements(Solid solid, Stock smallest, Stock.Shape shape) {
        MinimalStock finder = new MinimalStock(solid);
        List<Stock> placements = new ArrayList<>(smallest.shape() == shape ? List.of(smallest) : List.of());
        List<Vec3> axes = new ArrayList<>(List.of(smallest.axis(2), smallest.axis(0), smallest.axis(1)));
        axes.addAll(finder.directions.subList(0, Math.min(AXES_TRIED, finder.directions.size())));
        for (Vec3 axis : axes) {
            Shadow shadow = new Shadow(finder.points, axis);
            if (shape == Stock.Shape.BAR) {
                placements.add(
                        StockAxes.canonical(solid, BarFit.of(solid, axis, shadow.smallestDisc(), finder.across(axis))));
                continue;
            }
            for (Vec3 side : List.of(
                    finder.across(axis),
                    finder.snapped(axis, shadow.smallestRectangle().side()))) {
                placements.add(StockAxes.canonical(solid, finder.measured(Frame.of(Vec3.ZERO, axis, side))));
            }
        }
        return placements;
    }

    private Stock search() {
        if (reachesCorners(best.stock, solid.tolerance().linear())) {
            return measured(best.stock.frame());
        }
        List<Shadow> shadows = new ArrayList<>();
        for (Vec3 axis : directions.subList(0, Math.min(AXES_TRIED, directions.size()))) {
            Shadow shadow = new Shadow(points, axis);
            shadows.add(shadow);
            tryBlocks(axis, shadow);
        }
        Stock block = best.stock;
        best = judged(measured(block.frame()));
        for (int i = 0; i < shadows.size(); i++) {
            tryBar(directions.get(i), shadows.get(i));
        }
        if (mayTilt(block)) {
            tryAllDirections(block);
        }
        if (best.stock.shape() == Stock.Shape.BLOCK) {
            trueUp();
        }
        return best.stock;
    }

    /** A block that no face turns about its axis was turned by sampled points, which misleads on a smooth outline. */
    private void trueUp() {
        List<Integer> led = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            for (Vec3 direction : directions) {
                if (solid.tolerance().parallel(direction, best.stock.axis(i))) {
                    led.add(i);
                    break;
                }
            }
        }
        if (led.size() != 1) {
            return;
        }
        Vec3 axis = best.stock.axis(led.get(0));
        Vec3 side = best.stock.axis((led.get(0) + 1) % 3);
        for (double step : TRUING_STEPS) {
            double here = section(axis, side);
            double before = section(axis, side.rotated(axis, -step));
            double after = section(axis, side.rotated(axis, step));
            double bend = before + after - 2 * here;
            Vec3 lowest = bend > 0 ? side.rotated(axis, step * (before - after) / (2 * bend)) : side;
            if (section(axis, lowest)
                    >= here
                            * (1
                                    - solid.tolerance().angular()
                                            * solid.tolerance().angular())) {
                break;
            }
            side = lowest;
        }
        offer(measured(Frame.of(Vec3.ZERO, axis, side)));
    }

    private double section(Vec3 axis, Vec3 side) {
        return solid.extent(side).length() * solid.extent(axis.cross(side)).length();
    }

    private boolean mayTilt(Stock block) {
        boolean turned = best.stock.shape() == Stock.Shape.BAR && best.covered > 0;
        boolean snug = solid.volume() >= WELL_FILLED * best.stock.volume() && (turned || best.covered >= WELL_COVERED);
        return !snug
                && !reachesCorners(
                        block, FLUSH_WORTH * Math.min(block.size(0), Math.min(block.size(1), block.size(2))));
    }

    private void tryAllDirections(Stock block) {
        DirectionSearch search = new DirectionSearch(points, StockAxes.canonical(solid, block));
        Vec3 blockAxis = search.axis(Stock.Shape.BLOCK, best.cost() * (1 - SAMPLING_ERROR));
        if (blockAxis != null) {
            Vec3 side = new Shadow(points, blockAxis).smallestRectangle().side();
            offer(measured(Frame.of(Vec3.ZERO, blockAxis, side)));
        }
        if (best.stock.shape() == Stock.Shape.BLOCK && best.covered < WELL_COVERED) {
            Vec3 barAxis = search.axis(Stock.Shape.BAR, best.cost() * (1 - SAMPLING_ERROR));
            if (barAxis != null) {
                tryBar(barAxis, new Shadow(points, barAxis));
            }
        }
    }

    /** Tries the block turned to the weightiest face across the axis, and the smallest one about that axis. */
    private void tryBlocks(Vec3 axis, Shadow shadow) {
        Shadow.Rectangle rectangle = shadow.smallestRectangle();
        if (!couldWin(rectangle.area() * shadow.height())) {
            return;
        }
        tryBlock(axis, across(axis));
        tryBlock(axis, rectangle.side());
    }

    private void tryBlock(Vec3 axis, Vec3 side) {
        if (!isAxisOfBest(axis) || !isAxisOfBest(side)) {
            offer(blockRound(Frame.of(Vec3.ZERO, axis, snapped(axis, side))));
        }
    }

    private boolean isAxisOfBest(Vec3 direction) {
        for (int i = 0; i < 3; i++) {
            if (solid.tolerance().parallel(direction, best.stock.axis(i))) {
                return true;
            }
        }
        return false;
    }

    private void tryBar(Vec3 axis, Shadow shadow) {
        Shadow.Disc disc = shadow.smallestDisc();
        if (couldWin(Math.PI * disc.radius() * disc.radius() * shadow.height())) {
            offer(BarFit.of(solid, axis, disc, across(axis)));
        }
    }

    private boolean couldWin(double volume) {
        return volume * (1 - FLUSH_WORTH) < best.cost();
    }

    private void offer(Stock stock) {
        if (couldWin(stock.volume())) {
            Choice choice = judged(stock);
            // Rounding must not decide between equals, or the winner would depend on the pose.
            if (choice.cost() < best.cost() * (1 - solid.tolerance().angular())) {
                best = choice;
            }
        }
    }

    private Choice judged(Stock stock) {
        double area = 0;
        for (int face = 0; face < solid.body().faces().size(); face++) {
            area += stock.onBoundary(solid, face) ? solid.area(face) : 0;
        }
        Vec3 size = stock.size();
        double block = 2 * (size.x() * size.y() + size.y() * size.z() + size.z() * size.x());
        return new Choice(stock, Math.min(1, area / (stock.shape() == Stock.Shape.BAR ? block * Math.PI / 4 : block)));
    }

    /** The weightiest direction square to an axis; failing that, towards the point farthest from the points' middle. */
    private Vec3 across(Vec3 axis) {
        for (Vec3 direction : directions) {
            if (solid.tolerance().perpendicular(axis, direction)) {
                return direction;
            }
        }
        Vec3 widest = farthestFrom(farthestFrom(Vec3.at(points, 0), axis), axis)
                .minus(farthestFrom(Vec3.at(points, 0), axis))
                .across(axis);
        return widest.length() > solid.tolerance().linear() ? widest.unit() : axis.anyPerpendicular();
    }

    /** A face's exact direction in place of a side that was found from rounded points. */
    private Vec3 snapped(Vec3 axis, Vec3 side) {
        Vec3 other = axis.cross(side);
        for (Vec3 direction : directions) {
            if (solid.tolerance().parallel(direction, side) || solid.tolerance().parallel(direction, other)) {
                return direction;
            }
        }
        return side;
    }

    private Vec3 longestChord() {
        Vec3 end = farthestFrom(Vec3.at(points, 0), Vec3.ZERO);
        return farthestFrom(end, Vec3.ZERO).minus(end).unit();
    }

    /** The point farthest from a given one when seen along an axis, or in space if the axis is zero. */
    private Vec3 farthestFrom(Vec3 from, Vec3 axis) {
        Vec3 farthest = from;
        double most = 0;
        for (int at = 0; at < points.length; at += 3) {
            double distance = Vec3.at(points, at).minus(from).across(axis).length();
            if (distance > most + solid.tolerance().linear()) {
                most = distance;
                farthest = Vec3.at(points, at);
            }
        }
        return farthest;
    }

    /** Whether some point lies within a distance of each corner of a block. No smaller stock then holds them. */
    private boolean reachesCorners(Stock block, double distance) {
        int reached = 0;
        for (int at = 0; at < points.length; at += 3) {
            Vec3 local = block.frame().toLocal(Vec3.at(points, at));
            if (block.size().x() / 2 - Math.abs(local.x()) <= distance
                    && block.size().y() / 2 - Math.abs(local.y()) <= distance
                    && block.size().z() / 2 - Math.abs(local.z()) <= distance) {
                reached |= 1 << ((local.x() > 0 ? 1 : 0) + (local.y() > 0 ? 2 : 0) + (local.z() > 0 ? 4 : 0));
            }
        }
        return reached == 0xFF;
    }

    private Stock blockRound(Frame frame) {
        return block(frame, span(frame.x()), span(frame.y()), span(frame.z()));
    }

    private Stock measured(Frame frame) {
        return block(frame, solid.extent(frame.x()), solid.extent(frame.y()), solid.extent(frame.z()));
    }

    private static Stock block(Frame frame, Interval x, Interval y, Interval z) {
        Vec3 centre = frame.direction(x.mid(), y.mid(), z.mid());
        return new Stock(Stock.Shape.BLOCK, frame.movedTo(centre), new Vec3(x.length(), y.length(), z.length()));
    }

    private Interval span(Vec3 direction) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < points.length; at += 3) {
            double along = points[at] * direction.x() + points[at + 1] * direction.y() + points[at + 2] * direction.z();
            low = along < low ? along : low;
            high = along > high ? along : high;
        }
        return new Interval(low, high);
    }
}
