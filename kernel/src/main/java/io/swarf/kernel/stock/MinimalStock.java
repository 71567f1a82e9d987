package io.swarf.kernel.stock;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tight block or bar that a body is cut from: square to its main faces or on its turning axis, even where a skewed
 * one would be smaller.
 *
 * <p>Each direction that the body's faces single out is tried as an axis, turned to the faces across it and to the least
 * rectangle. {@link Alignment} picks the best block and the best bar, and the smaller of those two wins. A body whose
 * faces single out next to nothing also gets a bounded search over all directions. Orientations are compared on sampled
 * points, and the winner is measured on the true faces. The cost is near linear in faces.
 */
public final class MinimalStock {
    /** Between a block and a bar, the share of its volume that one is forgiven if the body's faces cover all of it. */
    private static final double FLUSH_WORTH = 0.1;

    private static final int AXES_TRIED = 8;

    /** The turns about each axis that are taken from the faces across it. */
    private static final int TURNS_TRIED = 3;

    /** A stock that less than this share of the body's area supports has not been settled by the faces. */
    private static final double SUPPORTED = 0.2;

    /** An outline that covers this share of its circle suits a bar: a hexagon covers 83%, a pentagon 76%. */
    private static final double ROUNDISH = 0.75;

    /** Sampled points may fall short of the body by this share of its stock's volume. */
    private static final double SAMPLING_ERROR = 0.005;

    /** The angles over which a block's section is taken for a parabola, to find its least. */
    private static final double[] TRUING_STEPS = {0.1, 0.01};

    private final Solid solid;
    private final double[] points;
    private final List<Vec3> directions;
    private Alignment block;
    private @Nullable Alignment bar;

    private MinimalStock(Solid solid) {
        this.solid = solid;
        points = HullPoints.of(solid);
        directions = MainDirections.of(solid);
        Vec3 first = directions.isEmpty() ? longestChord() : directions.get(0);
        block = new Alignment(solid, blockRound(Frame.of(Vec3.ZERO, first, across(first))));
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
        if (reachesCorners(block.stock(), solid.tolerance().linear())) {
            return measured(block.stock().frame());
        }
        List<Shadow> shadows = new ArrayList<>();
        for (Vec3 axis : directions.subList(0, Math.min(AXES_TRIED, directions.size()))) {
            Shadow shadow = new Shadow(points, axis);
            shadows.add(shadow);
            tryBlocks(axis, shadow);
        }
        for (int i = 0; i < shadows.size(); i++) {
            tryBars(directions.get(i), shadows.get(i));
        }
        if (block.share() < SUPPORTED && (bar == null || bar.share() < SUPPORTED)) {
            tryAllDirections();
        }
        Stock square = measured(block.stock().frame());
        if (bar != null && bar.stock().volume() * (1 - FLUSH_WORTH) < cost(square)) {
            Stock sampled = bar.stock();
            Shadow.Disc disc = new Shadow.Disc(sampled.frame().origin(), sampled.size(0) / 2);
            Stock round = BarFit.of(solid, sampled.axis(2), disc, sampled.axis(0));
            if (cost(round) < cost(square) * (1 - solid.tolerance().angular())) {
                return round;
            }
        }
        return truedUp(square);
    }

    /** A block that no face turns about its axis was turned by sampled points, which misleads on a smooth outline. */
    private Stock truedUp(Stock stock) {
        List<Integer> led = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            for (Vec3 direction : directions) {
                if (solid.tolerance().parallel(direction, stock.axis(i))) {
                    led.add(i);
                    break;
                }
            }
        }
        if (led.size() != 1) {
            return stock;
        }
        Vec3 axis = stock.axis(led.get(0));
        Vec3 side = stock.axis((led.get(0) + 1) % 3);
        double rounding = solid.tolerance().angular();
        for (double step : TRUING_STEPS) {
            double here = section(axis, side);
            double before = section(axis, side.rotated(axis, -step));
            double after = section(axis, side.rotated(axis, step));
            double bend = before + after - 2 * here;
            Vec3 lowest = bend > 0 ? side.rotated(axis, step * (before - after) / (2 * bend)) : side;
            if (section(axis, lowest) >= here * (1 - rounding * rounding)) {
                break;
            }
            side = lowest;
        }
        Stock turned = measured(Frame.of(Vec3.ZERO, axis, side));
        return turned.volume() < stock.volume() * (1 - rounding) ? turned : stock;
    }

    private double section(Vec3 axis, Vec3 side) {
        return solid.extent(side).length() * solid.extent(axis.cross(side)).length();
    }

    private void tryAllDirections() {
        DirectionSearch search = new DirectionSearch(points, StockAxes.canonical(solid, block.stock()));
        Vec3 blockAxis = search.axis(Stock.Shape.BLOCK, block.stock().volume() * (1 - SAMPLING_ERROR));
        if (blockAxis != null) {
            tryBlock(
                    blockAxis, new Shadow(points, blockAxis).smallestRectangle().side());
        }
        double least = Math.min(
                block.stock().volume(), (bar == null ? block : bar).stock().volume());
        Vec3 barAxis = search.axis(Stock.Shape.BAR, least * (1 - SAMPLING_ERROR));
        if (barAxis != null) {
            Shadow shadow = new Shadow(points, barAxis);
            Shadow.Disc disc = shadow.smallestDisc();
            if (shadow.fill(disc) >= ROUNDISH) {
                offerBar(barRound(barAxis, disc));
            }
        }
    }

    private void tryBlocks(Vec3 axis, Shadow shadow) {
        int turns = 0;
        for (Vec3 side : directions) {
            if (solid.tolerance().perpendicular(axis, side) && turns++ < TURNS_TRIED) {
                tryBlock(axis, side);
            }
        }
        tryBlock(axis, snapped(axis, shadow.smallestRectangle().side()));
    }

    private void tryBlock(Vec3 axis, Vec3 side) {
        if (!isAxisOfBlock(axis) || !isAxisOfBlock(side)) {
            Alignment other = new Alignment(solid, blockRound(Frame.of(Vec3.ZERO, axis, side)));
            block = other.beats(block) ? other : block;
        }
    }

    private boolean isAxisOfBlock(Vec3 direction) {
        for (int i = 0; i < 3; i++) {
            if (solid.tolerance().parallel(direction, block.stock().axis(i))) {
                return true;
            }
        }
        return false;
    }

    /** Tries the bars on the weightiest round faces, and the least one. The body must be turned, or fill the bar. */
    private void tryBars(Vec3 axis, Shadow shadow) {
        Shadow.Disc least = shadow.smallestDisc();
        if (Math.PI * least.radius() * least.radius() * shadow.height() * (1 - FLUSH_WORTH)
                >= block.stock().volume()) {
            return;
        }
        List<Shadow.Disc> discs = new ArrayList<>();
        for (Vec3 centre : MainDirections.turningCentres(solid, axis)) {
            discs.add(shadow.discAbout(centre));
        }
        discs.add(least);
        for (Shadow.Disc disc : discs) {
            Alignment other = barRound(axis, disc);
            if (other.roundShare() >= SUPPORTED || (shadow.fill(disc) >= ROUNDISH && isAxisOfBlock(axis))) {
                offerBar(other);
            }
        }
    }

    private void offerBar(Alignment other) {
        bar = bar == null || other.beats(bar) ? other : bar;
    }

    private Alignment barRound(Vec3 axis, Shadow.Disc disc) {
        Interval length = span(axis);
        Vec3 centre = disc.centre().plus(axis, length.mid() - disc.centre().dot(axis));
        Vec3 size = new Vec3(2 * disc.radius(), 2 * disc.radius(), length.length());
        return new Alignment(solid, new Stock(Stock.Shape.BAR, Frame.of(centre, axis, across(axis)), size));
    }

    private double cost(Stock stock) {
        double area = 0;
        for (int face = 0; face < solid.body().faces().size(); face++) {
            area += stock.onBoundary(solid, face) ? solid.area(face) : 0;
        }
        Vec3 size = stock.size();
        double box = 2 * (size.x() * size.y() + size.y() * size.z() + size.z() * size.x());
        double covered = Math.min(1, area / (stock.shape() == Stock.Shape.BAR ? box * Math.PI / 4 : box));
        return stock.volume() * (1 - FLUSH_WORTH * covered);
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
