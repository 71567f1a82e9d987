package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Segment;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bore measured from its mouth.
 *
 * @param segments its stretches, each running on over the chamfers, blends, undercuts and voids beside it
 * @param tip the cone or ball that ends a blind hole, which is no segment
 */
record HoleShape(
        Vec3 mouth,
        Vec3 axis,
        List<Segment> segments,
        boolean blind,
        @Nullable Band tip) {
    /** A drill's point leans at least this far from its axis. */
    private static final double LEAST_TIP_LEAN = Math.toRadians(29);

    /** A cone that narrows to less than this share of its mouth ends in a point. */
    private static final double APEX = 1e-4;

    /** {@code bands} are those of the bore that a straight tool reaches; at least one is a wall. */
    static HoleShape of(PartShapes part, Bore bore, List<Band> bands) {
        Band lowTip = tip(bands, true, bore.bottom());
        Band highTip = lowTip == null ? tip(bands, false, bore.top()) : null;
        Interval heights = Interval.EMPTY;
        for (Band band : bore.bands()) {
            if (!band.equals(lowTip) && !band.equals(highTip)) {
                heights = heights.union(band.heights());
            }
        }
        heights = withFloor(part, bore.axis(), bore.bottom(), withFloor(part, bore.axis(), bore.top(), heights));
        List<Band> body = bands.subList(highTip == null ? 0 : 1, bands.size() - (lowTip == null ? 0 : 1));
        List<Segment> downward = segments(body, heights);
        boolean lowClosed = lowTip != null || bore.bottom().closed();
        boolean highClosed = highTip != null || bore.top().closed();
        boolean fromTop = lowClosed == highClosed ? opensAtTop(part, bore, downward, heights) : lowClosed;
        Axis axis = bore.axis();
        return new HoleShape(
                axis.at(fromTop ? heights.max() : heights.min()),
                fromTop ? axis.direction() : axis.direction().negated(),
                fromTop ? downward : reversed(downward),
                lowClosed || highClosed,
                lowTip == null ? highTip : lowTip);
    }

    /** The segments of some bands, from the top down, stretched to fill the given heights. */
    static List<Segment> segments(List<Band> bands, Interval heights) {
        List<Segment> segments = new ArrayList<>(2);
        Band current = null;
        double top = heights.max();
        double shoulder = Double.NaN;
        for (Band band : bands) {
            if (band.kind() == Band.Kind.FLAT) {
                shoulder = band.heights().min();
            } else if (Bore.isWall(band)) {
                if (current != null && current.first().group() != band.first().group()) {
                    double bottom = Double.isNaN(shoulder) ? border(current, band) : shoulder;
                    segments.add(segment(current, top, bottom));
                    top = bottom;
                }
                current = band;
                shoulder = Double.NaN;
            }
        }
        if (current != null) {
            segments.add(segment(current, top, heights.min()));
        }
        return segments;
    }

    Segment first() {
        return segments.get(0);
    }

    Segment last() {
        return segments.get(segments.size() - 1);
    }

    double depth() {
        double depth = 0;
        for (Segment segment : segments) {
            depth += segment.depth();
        }
        return depth;
    }

    /** The least diameter of a straight stretch or, where all are conical, the least of all. */
    double leastDiameter() {
        double straight = Double.POSITIVE_INFINITY;
        double any = Double.POSITIVE_INFINITY;
        for (Segment segment : segments) {
            any = Math.min(any, Math.min(segment.diameter(), segment.endDiameter()));
            straight = isStraight(segment) ? Math.min(straight, segment.diameter()) : straight;
        }
        return Double.isFinite(straight) ? straight : any;
    }

    /** Whether a tool from the far end forms anything that one from the mouth cannot, or forms it all. */
    boolean worksFromFarEnd(Tolerance tolerance) {
        boolean narrows = first().diameter() > leastDiameter() + tolerance.linear();
        boolean widensAgain = last().endDiameter() > leastDiameter() + tolerance.linear();
        return !blind && (widensAgain || !narrows);
    }

    static boolean isStraight(Segment segment) {
        return segment.diameter() == segment.endDiameter();
    }

    static double includedAngle(Segment segment) {
        return 2 * Math.atan2(Math.abs(segment.diameter() - segment.endDiameter()) / 2, segment.depth());
    }

    /** A flat floor ends the depth, also where a free curve leads to it. One that bulges ends it at its crown. */
    private static Interval withFloor(PartShapes part, Axis axis, BoreEnd end, Interval heights) {
        for (Node node : end.floor()) {
            if (node.surface() instanceof Sphere && node.sameSense()) {
                Interval bulge = axis.heights(part.aag.extent(node, axis.direction()));
                boolean below = bulge.mid() < heights.mid();
                Interval clear =
                        below ? new Interval(bulge.max(), heights.max()) : new Interval(heights.min(), bulge.min());
                return clear.length() > part.tolerance.linear() ? clear : heights;
            }
            if (end.floor().size() > 1
                    && node.isPlanar()
                    && part.tolerance.parallel(node.planeNormal(), axis.direction())) {
                double level = axis.heights(part.solid.extent(node.faces()[0], axis.direction()))
                        .mid();
                return part.tolerance.same(heights.clamp(level), level) ? heights : heights.including(level);
            }
        }
        return heights;
    }

    /** A drill point counts even where another cut took its apex, but not where it breaks into a smaller bore. */
    private static @Nullable Band tip(List<Band> bands, boolean forward, BoreEnd end) {
        Band last = bands.get(forward ? bands.size() - 1 : 0);
        Band.Link toWall = last.link(!forward);
        if (bands.size() < 2
                || toWall == null
                || !toWall.convexity().isConcave()
                || !end.floor().isEmpty()) {
            return null;
        }
        boolean walled = false;
        for (Band band : bands) {
            walled |= !band.equals(last) && Bore.isWall(band);
        }
        boolean point =
                last.kind() == Band.Kind.CONE && last.slope() > 0 == forward && last.halfAngle() >= LEAST_TIP_LEAN;
        boolean ball = last.kind() == Band.Kind.SPHERE && end.closed();
        return walled && last.link(forward) == null && (point || ball) ? last : null;
    }

    /** Where two walls meet with only a blend or an undercut between them, it counts to the narrower. */
    private static double border(Band upper, Band lower) {
        return upper.radii().mid() > lower.radii().mid()
                ? upper.heights().min()
                : lower.heights().max();
    }

    private static Segment segment(Band band, double top, double bottom) {
        if (band.isStraight()) {
            return new Segment(diameterAt(band, top), diameterAt(band, bottom), top - bottom);
        }
        Band.Link above = band.previous();
        Band.Link below = band.next();
        return new Segment(
                2 * (above == null ? band.radii().min() : above.radius()),
                2 * (below == null ? band.radii().min() : below.radius()),
                top - bottom);
    }

    /** Exactly 0 at a cone's apex. */
    private static double diameterAt(Band band, double height) {
        double radius = band.radiusAt(height);
        return radius > APEX * band.radii().max() ? 2 * radius : 0;
    }

    private static boolean opensAtTop(PartShapes part, Bore bore, List<Segment> downward, Interval heights) {
        double wider =
                downward.get(0).diameter() - downward.get(downward.size() - 1).endDiameter();
        if (!part.tolerance.same(wider, 0)) {
            return wider > 0;
        }
        Vec3 up = bore.axis().direction();
        return part.stock.outwardSense(up, bore.axis().at(heights.mid())).dot(up) > 0;
    }

    private static List<Segment> reversed(List<Segment> segments) {
        List<Segment> reversed = new ArrayList<>(segments.size());
        for (int i = segments.size() - 1; i >= 0; i--) {
            Segment segment = segments.get(i);
            reversed.add(new Segment(segment.endDiameter(), segment.diameter(), segment.depth()));
        }
        return reversed;
    }
}
