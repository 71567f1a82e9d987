package io.swarf.analysis.cut;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.solid.Hit;
import io.swarf.schema.type.Trait;
import io.swarf.schema.type.Traits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes faces with a prism. It spans their heights, and takes what is clear of the part within the rectangle round
 * them, or within the stock for an outer contour. Sloping faces give it a wall.
 */
record PrismShaper(CutStock work, Vec3 direction) implements CutShaper {
    /** A wall or a floor suits better than a slope, so that a V is swept along its length. */
    private static final double SLOPING = 0.7;

    /** A chamfer is a floor only to a tilted tool, which is the last resort. */
    private static final double TILTED = 0.1;

    /** The air over a face is probed at no more than about this many points. */
    private static final int MOST_PROBES = 24;

    @Override
    public double suits(Node node, Traits type) {
        return switch (stance(node)) {
            case WALL -> type.is(Trait.FACING) ? SLOPING : 1;
            case FLOOR -> type.is(Trait.EDGE_FINISH) || type.is(Trait.CONTOURED_OUTSIDE) ? TILTED : 1;
            case SLOPE -> type.is(Trait.FACING) ? TILTED : SLOPING;
            case CEILING -> type.is(Trait.FORM_TOOL) ? SLOPING : 0;
            case OTHER -> 0;
        };
    }

    @Override
    public void offer(Goal goal, Predicate<Cut> take) {
        Frame frame = frame(goal);
        Interval heights = heights(goal, frame);
        boolean outside = goal.is(Trait.CONTOURED_OUTSIDE)
                && !with(Stance.WALL, goal.nodes()).isEmpty();
        Region window = window(goal, frame, outside, 0);
        if (offerSloping(goal, frame, heights, outside, take)
                || offerConvex(goal, frame, window, heights, take)
                || offerClear(goal, frame, window, heights, take)) {
            return;
        }
        for (Interval free : freeHeights(goal, frame, heights)) {
            if (offerClear(goal, frame, window, free, take)) {
                return;
            }
        }
    }

    @Override
    public void offerGrown(Goal goal, Consumer<Cut> take) {
        Frame frame = frame(goal);
        Interval own = heights(goal, frame);
        Interval stock = stockHeights(frame);
        double bottom = with(Stance.FLOOR, goal.nodes()).isEmpty() ? stock.min() : own.min();
        Region window = window(goal, frame, true, 0);
        for (Interval heights : new LinkedHashSet<>(List.of(
                new Interval(bottom, stock.max()),
                new Interval(own.min(), stock.max()),
                new Interval(bottom, own.max()),
                own))) {
            Predicate<Cut> each = cut -> {
                take.accept(cut);
                return false;
            };
            offerConvex(goal, frame, window, heights, each);
            offerClear(goal, frame, inFrontOfWalls(goal, frame, window), heights, each);
        }
    }

    /** The level through a point of the air: all that is as clear as the point's own column, up and down. */
    @Nullable
    Cut levelThrough(Vec3 point) {
        Frame frame = Frame.of(work.aag.stock().frame().origin(), direction, stockSide());
        Vec3 local = frame.toLocal(point);
        Interval heights = stockHeights(frame)
                .intersection(new Interval(
                        local.z() - clearOfFace(point, direction.negated()),
                        local.z() + clearOfFace(point, direction)));
        if (heights.length() > work.skin.slack()) {
            for (Region region : work.shadows.clear(frame, SearchAreas.ofStock(work, frame, 0), heights)) {
                if (region.contains(local.x(), local.y())) {
                    return PrismCut.between(frame, region, heights);
                }
            }
        }
        return null;
    }

    /** How far a level may run from a point: short of all of the face that it meets, unless that rises past it. */
    private double clearOfFace(Vec3 point, Vec3 towards) {
        Hit hit = work.solid.firstHit(point, towards, Double.POSITIVE_INFINITY);
        if (hit == null || !hit.entering()) {
            return hit == null ? Double.POSITIVE_INFINITY : 0;
        }
        double nearest = work.solid.extent(hit.face(), towards).min() - point.dot(towards);
        return nearest > 0 ? nearest : hit.distance() / 2;
    }

    private boolean offerSloping(Goal goal, Frame frame, Interval heights, boolean outside, Predicate<Cut> take) {
        List<Node> slopes = with(Stance.SLOPE, goal.nodes());
        slopes.addAll(with(Stance.SLOPE, goal.standing()));
        WallProfile wall = new WallProfile(work, frame, slopes, heights);
        if (wall.isEmpty()) {
            return false;
        }
        double fit = work.shadows.fit();
        // The wall runs along open sides too, so those are moved out of its reach.
        Region window = window(goal, frame, outside, wall.opening() + 2 * work.skin.slack());
        Interval upright = wall.upright();
        Frame base = frame.movedTo(frame.toWorld(0, 0, heights.min()));
        for (int i = upright.length() > work.skin.slack() ? 0 : 1; i < 3; i++) {
            List<Region> clear = i == 0
                    ? work.shadows.clear(frame, window, upright)
                    : work.shadows.clearAt(frame, window, i == 1 ? heights.max() : heights.min(), i == 2);
            List<Span> spans = wall.spans(i == 0 ? upright.mid() : i == 1 ? heights.max() : heights.min(), fit);
            Region region = beside(goal, frame, clear, wall.opening());
            if (take.test(new PrismCut(base, region, heights.length(), spans))) {
                return true;
            }
        }
        return false;
    }

    /** Flat walls that face each other need no overlay, unless something stands between them. */
    private boolean offerConvex(Goal goal, Frame frame, Region window, Interval heights, Predicate<Cut> take) {
        return goal.nodes().stream().allMatch(Node::isPlanar)
                && heights.length() > work.shadows.fit()
                && take.test(PrismCut.between(frame, inFrontOfWalls(goal, frame, window), heights));
    }

    private boolean offerClear(Goal goal, Frame frame, Region window, Interval heights, Predicate<Cut> take) {
        return heights.length() > work.shadows.fit()
                && take.test(PrismCut.between(
                        frame, beside(goal, frame, work.shadows.clear(frame, window, heights), 0), heights));
    }

    /** Those of some regions that come within a distance of the goal's own points. */
    private Region beside(Goal goal, Frame frame, List<Region> regions, double distance) {
        double reach = distance + work.skin.slack();
        List<Region> kept = new ArrayList<>();
        for (Region region : regions) {
            boolean near = false;
            for (Node node : goal.outline()) {
                for (int face : node.faces()) {
                    for (int point = work.skin.first(face);
                            !near && point < work.skin.first(face + 1) && !work.skin.isOnEdge(point);
                            point++) {
                        Vec3 local = frame.toLocal(work.skin.point(point));
                        near = region.depth(local.x(), local.y(), 2 * reach) >= -reach;
                    }
                }
            }
            if (near) {
                kept.add(region);
            }
        }
        return Region.together(kept);
    }

    /** The window less what lies behind each flat wall that has all the goal in front of it. */
    private Region inFrontOfWalls(Goal goal, Frame frame, Region window) {
        Region cell = window;
        List<Node> outline = goal.outline();
        Set<Integer> surfaces = new HashSet<>();
        for (Node wall : with(Stance.WALL, goal.nodes())) {
            if (wall.isPlanar() && surfaces.add(wall.group()) && surfaces.size() <= MOST_PROBES) {
                Vec3 normal = wall.planeNormal();
                double level =
                        work.extent(List.of(wall), frame.origin(), normal).mid();
                if (work.extent(outline, frame.origin(), normal).min() >= level - work.skin.slack()) {
                    cell = SearchAreas.clipped(
                            cell, new Point2(normal.dot(frame.x()), normal.dot(frame.y())), level, work.shadows.fit());
                }
            }
        }
        return cell;
    }

    private Region window(Goal goal, Frame frame, boolean wholeStock, double margin) {
        List<Node> outline = new ArrayList<>(goal.outline());
        outline.addAll(with(Stance.SLOPE, goal.standing()));
        Interval xs = spanning(goal, outline, frame.origin(), frame.x());
        Interval ys = spanning(goal, outline, frame.origin(), frame.y());
        if (wholeStock) {
            return SearchAreas.ofStock(work, frame, margin);
        }
        // A lone flat wall has no rectangle of its own, and gets one as wide as it is long or high.
        double least = 4 * work.skin.slack();
        double width = Math.min(
                Math.max(xs.length(), ys.length()),
                spanning(goal, outline, frame.origin(), frame.z()).length());
        return SearchAreas.within(
                work,
                frame,
                xs.grown(xs.length() < least ? width : margin),
                ys.grown(ys.length() < least ? width : margin),
                margin);
    }

    private Interval heights(Goal goal, Frame frame) {
        Interval heights = spanning(goal, goal.outline(), frame.origin(), direction);
        List<Node> floors = with(Stance.FLOOR, goal.nodes());
        if (floors.isEmpty()) {
            return heights;
        }
        Node floor = Collections.max(floors, Comparator.comparingLong(node -> Ties.rank(node.area())));
        double level = work.extent(List.of(floor), frame.origin(), direction).mid();
        if (floors.size() < goal.nodes().size()) {
            double top = heights.max() - level > work.skin.slack()
                    ? heights.max()
                    : work.extent(goal.nodes(), frame.origin(), direction).max();
            return new Interval(level, top);
        }
        double stock = stockHeights(frame).max();
        boolean faced = goal.is(Trait.FACING) || work.isSquare(direction);
        return new Interval(level, faced ? stock : Math.min(stock, level + Math.sqrt(floor.area())));
    }

    /** The heights that are free at the open points: at all of them together, and at the one in their middle. */
    private List<Interval> freeHeights(Goal goal, Frame frame, Interval heights) {
        IntList points = goal.pointsOn(goal.nodes(), work.skin);
        List<Interval> each = new ArrayList<>();
        Interval common = heights;
        for (int i = 0; i < points.size(); i += 1 + points.size() / MOST_PROBES) {
            Vec3 point = work.offSkin(points.get(i));
            double z = frame.toLocal(point).z();
            Interval free = heights.intersection(
                    new Interval(z - work.airFrom(point, direction.negated()), z + work.airFrom(point, direction)));
            if (free.length() > work.skin.slack() && !work.skin.isOnEdge(points.get(i))) {
                each.add(free);
                common = common.intersection(free);
            }
        }
        each.sort(Comparator.comparingDouble(Interval::length));
        List<Interval> found = new ArrayList<>(List.of(clearOfEnds(goal, frame, heights), common));
        if (!each.isEmpty()) {
            found.add(each.get(each.size() / 2));
        }
        List<Interval> distinct = new ArrayList<>(List.of(heights));
        for (Interval free : found) {
            if (distinct.stream()
                    .noneMatch(known -> Math.abs(known.min() - free.min()) + Math.abs(known.max() - free.max())
                            <= work.skin.slack())) {
                distinct.add(free);
            }
        }
        return distinct.subList(1, distinct.size());
    }

    /** The heights between the inside edges in which the walls end, such as mitres. */
    private Interval clearOfEnds(Goal goal, Frame frame, Interval heights) {
        Interval clear = heights;
        for (Node wall : with(Stance.WALL, goal.nodes())) {
            for (Arc arc : work.aag.arcsOf(wall)) {
                Node end = work.aag.across(arc, wall);
                if (!arc.convexity().isConcave() || stance(end) == Stance.WALL) {
                    continue;
                }
                for (int edge : arc.edges()) {
                    Interval own = work.solid
                            .edgeExtent(edge, direction)
                            .shifted(-frame.origin().dot(direction));
                    clear = clear.intersection(
                            own.mid() < heights.mid()
                                    ? new Interval(own.max(), heights.max())
                                    : new Interval(heights.min(), own.min()));
                }
            }
        }
        return clear;
    }

    private Interval spanning(Goal goal, List<Node> nodes, Vec3 origin, Vec3 along) {
        Interval extent = work.extent(nodes, origin, along);
        for (Vec3 end : goal.ends()) {
            extent = extent.including(end.heightAbove(origin, along));
        }
        return extent;
    }

    /** Square to the largest flat wall; for an edge finish, to the largest one beside it. */
    private Frame frame(Goal goal) {
        List<Node> walls = new ArrayList<>(goal.nodes());
        if (goal.is(Trait.EDGE_FINISH)
                || goal.is(Trait.CONTOURED_OUTSIDE)
                || with(Stance.WALL, walls).stream().noneMatch(Node::isPlanar)) {
            walls.clear();
            for (Node node : goal.nodes()) {
                work.aag.arcsOf(node).forEach(arc -> walls.add(work.aag.across(arc, node)));
            }
            walls.removeAll(new HashSet<>(goal.nodes()));
        }
        Node largest = null;
        for (Node wall : with(Stance.WALL, walls)) {
            if (wall.isPlanar() && (largest == null || Ties.exceeds(wall.area(), largest.area()))) {
                largest = wall;
            }
        }
        // A V or a dovetail opens along its ends, whichever way its flanks lean.
        Vec3 opening = goal.ends().size() < 2
                ? Vec3.ZERO
                : goal.ends().get(0).minus(goal.ends().get(1)).across(direction);
        Vec3 side =
                opening.length() > work.skin.slack() ? opening : largest == null ? stockSide() : largest.planeNormal();
        for (int i = 0; i < 3; i++) {
            Vec3 axis = work.aag.stock().axis(i);
            if (work.solid.tolerance().perpendicular(axis, direction)
                    && (work.solid.tolerance().parallel(axis, side)
                            || work.solid.tolerance().perpendicular(axis, side))) {
                return Frame.of(work.aag.stock().frame().origin(), direction, axis);
            }
        }
        return Frame.of(work.aag.stock().frame().origin(), direction, side);
    }

    private Vec3 stockSide() {
        Frame stock = work.aag.stock().frame();
        return Math.abs(stock.x().dot(direction)) < Math.abs(stock.y().dot(direction)) + 0.5 ? stock.x() : stock.y();
    }

    private Interval stockHeights(Frame frame) {
        return work.aag.stock().extent(direction).shifted(-frame.origin().dot(direction));
    }

    private List<Node> with(Stance stance, List<Node> nodes) {
        List<Node> found = new ArrayList<>(nodes);
        found.removeIf(node -> stance(node) != stance);
        return found;
    }

    private Stance stance(Node node) {
        return work.shadows.stance(node, direction);
    }
}
