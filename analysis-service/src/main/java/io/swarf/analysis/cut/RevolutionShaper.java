package io.swarf.analysis.cut;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.RevolvedCut;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.type.Trait;
import io.swarf.schema.type.Traits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Makes faces with a revolution. Over their heights it takes what lies inside those that face the axis and outside
 * those that face away. Where there are none of one kind it runs to the axis or to the stock, or else as far as is
 * clear; where a whole turn enters the part, it keeps to the faces' own angles.
 */
record RevolutionShaper(CutStock work, Frame frame) implements CutShaper {
    /** A revolution is preferred to a prism that makes the same faces only by types that lie round an axis. */
    private static final double UNNATURAL = 0.9;

    private static final double NATURAL = 1.1;
    private static final int MOST_PROBES = 24;

    /** Faces that leave no wider gap between their points than this go all round. */
    private static final double WIDEST_STEP = Math.toRadians(100);

    @Override
    public double suits(Node node, Traits type) {
        if (!Meridians.isRevolved(work, node, frame)) {
            return 0;
        }
        return type.is(Trait.REVOLVED)
                        || node.surface() instanceof Sphere
                        || (type.is(Trait.FACING) && work.aag.process().type().isTurned())
                ? NATURAL
                : UNNATURAL;
    }

    @Override
    public void offer(Goal goal, Predicate<Cut> take) {
        List<Node> all = new ArrayList<>(goal.nodes());
        goal.standing().stream()
                .filter(node -> Meridians.isRevolved(work, node, frame))
                .forEach(all::add);
        Set<Region> regions = new LinkedHashSet<>();
        addRegions(goal, all, regions);
        addRegions(goal, goal.nodes(), regions);
        Interval sector = sector(goal.nodes());
        for (Region region : regions) {
            if (take.test(new RevolvedCut(frame, region, RevolvedCut.WHOLE_TURN))) {
                return;
            }
        }
        Frame turned = Frame.of(frame.origin(), frame.z(), frame.x().rotated(frame.z(), sector.min()));
        for (Region region : sector.length() < RevolvedCut.WHOLE_TURN ? regions : Set.<Region>of()) {
            if (take.test(new RevolvedCut(turned, region, sector.length()))) {
                return;
            }
        }
    }

    @Override
    public void offerGrown(Goal goal, Consumer<Cut> take) {
        List<Meridians.Stretch> stretches = stretches(goal.nodes());
        Interval own = heights(goal.nodes(), goal.ends());
        Interval stock =
                work.aag.stock().extent(frame.z()).shifted(-frame.origin().dot(frame.z()));
        for (Interval heights :
                List.of(stock, new Interval(own.min(), stock.max()), new Interval(stock.min(), own.max()), own)) {
            take.accept(new RevolvedCut(
                    frame, between(stretches, new Interval(0, stockRadius()), heights), RevolvedCut.WHOLE_TURN));
        }
    }

    /** The ring outside a radius, out to the stock. */
    Cut outside(double radius, Interval heights) {
        return new RevolvedCut(
                frame, between(List.of(), new Interval(radius, stockRadius()), heights), RevolvedCut.WHOLE_TURN);
    }

    private void addRegions(Goal goal, List<Node> nodes, Set<Region> regions) {
        List<Meridians.Stretch> stretches = stretches(nodes);
        Interval radii = radii(nodes, stretches);
        Interval own = heights(nodes, List.of());
        if (stretches.isEmpty()) {
            double sense = Math.signum(nodes.get(0).planeNormal().dot(frame.z()));
            double far = Math.min(
                    work.aag.stock().extent(frame.z().times(sense)).max()
                            - sense * (frame.origin().dot(frame.z()) + own.mid()),
                    air(goal, false));
            regions.add(between(
                    stretches, radii, Interval.EMPTY.including(own.mid()).including(own.mid() + sense * far)));
            regions.remove(Region.EMPTY);
            return;
        }
        List<Interval> reaches = new ArrayList<>();
        boolean confined = goal.is(Trait.EDGE_FINISH) || goal.is(Trait.FORM_TOOL);
        if (confined) {
            reaches.add(radii);
        }
        Collections.addAll(reaches, new Interval(0, stockRadius()), radii.union(neighbourRadii(nodes)), radii);
        reaches.add(radii.grown(air(goal, true) / 2).intersection(new Interval(0, stockRadius())));
        if (!goal.is(Trait.REVOLVED)) {
            addBall(nodes, regions);
        }
        for (Interval heights : List.of(heights(nodes, goal.ends()), own, clearOfEnds(nodes, own))) {
            for (Interval reach : reaches) {
                regions.add(between(stretches, reach, heights));
            }
        }
        for (boolean outward : new boolean[] {true, false}) {
            List<Meridians.Stretch> half = new ArrayList<>(stretches);
            half.removeIf(stretch -> stretch.outward() != outward);
            if (!half.isEmpty() && half.size() < stretches.size()) {
                Interval heights =
                        half.stream().map(Meridians.Stretch::heights).reduce(Interval.EMPTY, Interval::union);
                reaches.forEach(reach -> regions.add(between(half, reach, heights)));
            }
        }
        regions.remove(Region.EMPTY);
    }

    /** A fillet is the track of a ball, and the ball takes what lies between it and the next cut. */
    private void addBall(List<Node> nodes, Set<Region> regions) {
        Node node = nodes.get(0);
        if (nodes.size() == 1 && !node.sameSense() && node.surface() instanceof Torus torus && torus.isRing()) {
            regions.add(Region.of(Contour.circle(
                    new Point2(
                            torus.majorRadius(),
                            frame.toLocal(torus.frame().origin()).z()),
                    torus.minorRadius())));
        } else if (nodes.size() == 1 && !node.sameSense() && node.surface() instanceof Sphere ball) {
            Point2 centre = new Point2(0, frame.toLocal(ball.frame().origin()).z());
            regions.add(Region.of(Contour.joining(Span.arcs(centre, ball.radius(), -Math.PI / 2, Math.PI), 0)));
        }
    }

    /** The region between the two kinds of stretch; empty where they cross. */
    private Region between(List<Meridians.Stretch> stretches, Interval radii, Interval heights) {
        List<Span> inner = side(stretches, true, radii.min(), heights);
        List<Span> outer = side(stretches, false, radii.max(), heights);
        Point2 out = new Point2(1, 0);
        double fit = work.shadows.fit();
        if (!(heights.length() > fit)
                || new Contour(inner).extent(out).max()
                        > new Contour(outer).extent(out).min() + fit) {
            return Region.EMPTY;
        }
        List<Span> loop = new ArrayList<>(outer);
        loop.addAll(new Contour(inner).reversed().spans());
        Contour contour =
                Contour.joining(loop, fit / 4).moved(point -> point.x() < fit / 4 ? new Point2(0, point.y()) : point);
        return contour.area() > fit * contour.length() / 4 ? Region.of(contour) : Region.EMPTY;
    }

    /** One side of the region from bottom to top. Across a gap it keeps to the radius that takes less. */
    private List<Span> side(List<Meridians.Stretch> stretches, boolean outward, double otherwise, Interval heights) {
        double fit = work.shadows.fit();
        List<Span> spans = new ArrayList<>();
        double top = heights.min();
        for (Meridians.Stretch stretch : stretches) {
            Span span = stretch.span();
            if (stretch.outward() != outward
                    || span.end().y() <= top + (span.start().y() < top - fit ? fit : -fit)
                    || span.start().y() > heights.max()) {
                continue;
            }
            if (span.start().y() > top + fit) {
                double before = spans.isEmpty()
                        ? span.start().x()
                        : spans.get(spans.size() - 1).end().x();
                double radius = outward
                        ? Math.max(before, span.start().x())
                        : Math.min(before, span.start().x());
                spans.add(Span.line(
                        new Point2(radius, top), new Point2(radius, span.start().y())));
            }
            spans.add(span.part(
                    span.start().y() < top - fit ? shareAt(span, top) : 0,
                    span.end().y() > heights.max() + fit ? shareAt(span, heights.max()) : 1));
            top = spans.get(spans.size() - 1).end().y();
        }
        if (spans.isEmpty() || top < heights.max() - fit) {
            double radius = spans.isEmpty()
                    ? otherwise
                    : spans.get(spans.size() - 1).end().x();
            spans.add(Span.line(new Point2(radius, top), new Point2(radius, heights.max())));
        }
        return spans;
    }

    private static double shareAt(Span rising, double height) {
        if (!rising.isArc()) {
            return (height - rising.start().y())
                    / (rising.end().y() - rising.start().y());
        }
        double sine = new Interval(-1, 1).clamp((height - rising.centre().y()) / rising.radius());
        return Math.min(
                1, rising.shareTowards(new Point2(Math.copySign(Math.sqrt(1 - sine * sine), rising.bulge()), sine)));
    }

    private List<Meridians.Stretch> stretches(List<Node> nodes) {
        List<Meridians.Stretch> stretches = new ArrayList<>();
        nodes.forEach(node -> stretches.addAll(Meridians.of(work, node, frame)));
        stretches.sort(Comparator.comparingDouble(stretch -> stretch.heights().mid()));
        return stretches;
    }

    private Interval heights(List<Node> nodes, List<Vec3> ends) {
        Interval heights = work.extent(nodes, frame.origin(), frame.z());
        for (Vec3 end : ends) {
            heights = heights.including(frame.toLocal(end).z());
        }
        return heights;
    }

    private Interval radii(List<Node> nodes, List<Meridians.Stretch> stretches) {
        Interval radii = Interval.EMPTY;
        for (Meridians.Stretch stretch : stretches) {
            radii = radii.union(stretch.span().extent(new Point2(1, 0)));
        }
        for (Node node : nodes) {
            radii = node.isPlanar() ? radii.union(radiiOfFlat(node)) : radii;
        }
        return radii;
    }

    private Interval radiiOfFlat(Node flat) {
        Interval radii = Interval.EMPTY;
        for (int face : flat.faces()) {
            for (int point = work.skin.first(face); point < work.skin.first(face + 1); point++) {
                radii = radii.including(
                        Meridians.meridian(frame, work.skin.point(point)).x());
            }
            radii = work.solid.contains(face, frame.origin()) ? radii.including(0) : radii;
        }
        return radii;
    }

    /** Of the shoulders that the nodes stand on. */
    private Interval neighbourRadii(List<Node> nodes) {
        Interval radii = Interval.EMPTY;
        for (Node node : nodes) {
            for (Arc arc : work.aag.arcsOf(node)) {
                Node other = work.aag.across(arc, node);
                if (arc.convexity().isConcave()
                        && other.isPlanar()
                        && work.aag.arcsOf(other).size() <= MOST_PROBES
                        && Meridians.isRevolved(work, other, frame)) {
                    radii = radii.union(radiiOfFlat(other));
                }
            }
        }
        return radii;
    }

    /** The heights between the inside edges that wind up or down at the nodes' ends. */
    private Interval clearOfEnds(List<Node> nodes, Interval heights) {
        Interval clear = heights;
        for (Node node : nodes) {
            for (Arc arc : work.aag.arcsOf(node)) {
                for (int i = 0;
                        i < arc.edges().length
                                && arc.convexity().isConcave()
                                && !nodes.contains(work.aag.across(arc, node));
                        i++) {
                    Interval own = work.solid
                            .edgeExtent(arc.edges()[i], frame.z())
                            .shifted(-frame.origin().dot(frame.z()));
                    if (own.length() < heights.length() - work.skin.slack()) {
                        clear = clear.intersection(
                                own.mid() < heights.mid()
                                        ? new Interval(own.max(), heights.max())
                                        : new Interval(heights.min(), own.min()));
                    }
                }
            }
        }
        return clear;
    }

    /** The least air in front of the open points: along the radius, or else along the axis. */
    private double air(Goal goal, boolean radial) {
        IntList points = goal.pointsOn(goal.nodes(), work.skin);
        double least = stockRadius() + work.aag.stock().size().length();
        for (int i = 0; i < points.size() && !goal.is(Trait.HOLE); i += 1 + points.size() / MOST_PROBES) {
            Vec3 normal = work.normalAt(points.get(i));
            Vec3 towards = radial ? normal.across(frame.z()).unit() : normal;
            double air = work.skin.isOnEdge(points.get(i)) || towards.length() == 0
                    ? least
                    : work.airFrom(work.skin.point(points.get(i)), towards);
            least = air > work.skin.slack() ? Math.min(least, air) : least;
        }
        return least;
    }

    private double stockRadius() {
        Stock stock = work.aag.stock();
        if (stock.shape() == Stock.Shape.BAR && work.solid.tolerance().parallel(stock.axis(2), frame.z())) {
            return stock.size(0) / 2
                    + Meridians.meridian(frame, stock.frame().origin()).x();
        }
        double radius = 0;
        for (int i = 0; i < 8; i++) {
            Vec3 corner = stock.frame()
                    .toWorld(
                            ((i & 1) - 0.5) * stock.size(0),
                            (((i >> 1) & 1) - 0.5) * stock.size(1),
                            ((i >> 2) - 0.5) * stock.size(2));
            radius = Math.max(radius, Meridians.meridian(frame, corner).x());
        }
        return radius;
    }

    /** The angles that the nodes cover: a turn, less the widest gap between their points. */
    private Interval sector(List<Node> nodes) {
        List<Double> angles = new ArrayList<>();
        for (Node node : nodes) {
            for (int face : node.faces()) {
                for (int point = work.skin.first(face); point < work.skin.first(face + 1); point++) {
                    if (Meridians.meridian(frame, work.skin.point(point)).x() > work.skin.slack()) {
                        angles.add(Axial.angle(frame.toLocal(work.skin.point(point))));
                    }
                }
            }
        }
        Collections.sort(angles);
        Interval sector = Interval.TURN;
        for (int i = 0; i < angles.size(); i++) {
            double gap = angles.get(i)
                    - (i == 0 ? angles.get(angles.size() - 1) - RevolvedCut.WHOLE_TURN : angles.get(i - 1));
            if (gap > WIDEST_STEP / 2 && RevolvedCut.WHOLE_TURN - gap < sector.length()) {
                sector = new Interval(angles.get(i), angles.get(i) + RevolvedCut.WHOLE_TURN - gap);
            }
        }
        return sector;
    }
}
