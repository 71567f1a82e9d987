package io.swarf.kernel.cut;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A region swept from z = 0 to a height. Where it has a wall, its section at each z is what lies at least the wall's
 * inset inside the region.
 */
public final class PrismCut implements Cut {
    /** Further than any wall is inset, in millimetres. */
    private static final double FAR = 1e6;

    private static final double WIRE_STEP = Math.PI / 4;
    private static final int VOLUME_STEPS = 32;

    private final Frame frame;
    private final Region region;
    private final double height;
    private final List<Span> wall;
    /** All that lies beyond the wall, in inset and z. */
    private final Region section;

    private final Interval insets;
    private final Interval xs;
    private final Interval ys;

    public PrismCut(Frame frame, Region region, double height) {
        this(frame, region, height, List.of());
    }

    /** {@code wall} runs in inset and z from 0 to the height, and is empty for an upright one. */
    public PrismCut(Frame frame, Region region, double height, List<Span> wall) {
        this.frame = frame;
        this.region = region;
        this.height = height;
        this.wall = List.copyOf(wall);
        if (wall.isEmpty()) {
            section = Region.EMPTY;
            insets = new Interval(0, 0);
        } else {
            List<Span> outline = new ArrayList<>(wall);
            outline.add(Span.line(new Point2(FAR, height), new Point2(FAR, 0)));
            section = Region.of(Contour.joining(outline, 0));
            insets = new Contour(wall).extent(new Point2(1, 0));
        }
        xs = region.xs().grown(-insets.min());
        ys = region.ys().grown(-insets.min());
    }

    /** The stock itself. */
    public static PrismCut of(Stock stock) {
        Vec3 half = stock.size().times(0.5);
        Contour outline = stock.shape() == Stock.Shape.BAR
                ? Contour.circle(new Point2(0, 0), half.x())
                : Contour.rectangle(new Interval(-half.x(), half.x()), new Interval(-half.y(), half.y()));
        return between(stock.frame(), Region.of(outline), new Interval(-half.z(), half.z()));
    }

    /** The upright prism between two heights of a frame. */
    public static PrismCut between(Frame frame, Region region, Interval heights) {
        return new PrismCut(frame.movedTo(frame.toWorld(0, 0, heights.min())), region, heights.length());
    }

    @Override
    public Frame frame() {
        return frame;
    }

    @Override
    public Region region() {
        return region;
    }

    public double height() {
        return height;
    }

    public List<Span> wall() {
        return wall;
    }

    /** The least and the greatest inset of its wall. */
    public Interval insets() {
        return insets;
    }

    /** The same solid, swept from its other end. */
    public PrismCut flipped() {
        List<Span> turned = new ArrayList<>(wall.size());
        for (int i = wall.size() - 1; i >= 0; i--) {
            Span span = wall.get(i);
            turned.add(new Span(
                    new Point2(span.end().x(), height - span.end().y()),
                    new Point2(span.start().x(), height - span.start().y()),
                    span.bulge()));
        }
        return new PrismCut(
                frame.flipped().movedTo(frame.toWorld(0, 0, height)),
                region.moved(point -> new Point2(point.x(), -point.y())),
                height,
                turned);
    }

    @Override
    public boolean contains(Vec3 point) {
        double z = point.heightAbove(frame.origin(), frame.z());
        if (z < 0 || z > height) {
            return false;
        }
        double x = point.heightAbove(frame.origin(), frame.x());
        double y = point.heightAbove(frame.origin(), frame.y());
        return wall.isEmpty() ? region.contains(x, y) : section.contains(region.depth(x, y, widest() + 1), z);
    }

    @Override
    public double depth(Vec3 point, double reach) {
        double z = point.heightAbove(frame.origin(), frame.z());
        double upright = Math.min(z, height - z);
        if (upright <= -reach) {
            return -reach;
        }
        double x = point.heightAbove(frame.origin(), frame.x());
        double y = point.heightAbove(frame.origin(), frame.y());
        return wall.isEmpty()
                ? Math.min(upright, region.depth(x, y, reach))
                : section.depth(region.depth(x, y, widest() + 2 * reach), z, reach);
    }

    /** With a wall it is Steiner's formula, which holds while no span of the section shrinks to nothing. */
    @Override
    public double volume() {
        double area = region.area();
        double perimeter = region.perimeter();
        double volume = wall.isEmpty() ? area * height : 0;
        double shrinking = wall.isEmpty() ? 0 : cornerTerm(1);
        double growing = wall.isEmpty() ? 0 : cornerTerm(-1);
        for (Span span : wall) {
            for (int i = 0; i <= VOLUME_STEPS; i++) {
                double share = (double) i / VOLUME_STEPS;
                double inset = span.pointAt(share).x();
                double simpson = i == 0 || i == VOLUME_STEPS ? 1 : 2 + 2 * (i % 2);
                double rise = span.tangentAt(share).y() * span.length() * simpson / (3 * VOLUME_STEPS);
                volume += rise
                        * Math.max(0, area - perimeter * inset + (inset > 0 ? shrinking : growing) * inset * inset);
            }
        }
        return volume;
    }

    /** The area's second order in the inset. A corner stays sharp where its sides close in, and else becomes an arc. */
    private double cornerTerm(int sense) {
        double term = 0;
        for (Contour contour : region.contours()) {
            for (int i = 0; i < contour.spans().size(); i++) {
                double turn = contour.turnAfter(i);
                term += contour.span(i).sweep() / 2 + (turn * sense > 0 ? Math.tan(turn / 2) : turn / 2);
            }
        }
        return term;
    }

    @Override
    public Interval extent(Vec3 direction) {
        Vec3 local = frame.directionToLocal(direction);
        Point2 across = new Point2(local.x(), local.y());
        double sine = across.length();
        Interval flat =
                sine == 0 ? new Interval(0, 0) : region.extent(across.unit()).grown(-insets.min());
        double base = frame.origin().dot(direction);
        double rise = height * local.z();
        return new Interval(base + flat.min() * sine + Math.min(0, rise), base + flat.max() * sine + Math.max(0, rise));
    }

    @Override
    public Vec3 pointOfEnvelope(double a, double b, double c) {
        return frame.toWorld(xs.at(a), ys.at(b), c * height);
    }

    @Override
    public double envelopeVolume() {
        return xs.length() * ys.length() * height;
    }

    @Override
    public List<Vec3> wireFrame(double inset) {
        List<Point2> rising = new ArrayList<>(
                List.of(new Point2(wall.isEmpty() ? 0 : wall.get(0).start().x(), inset)));
        for (Span span : wall) {
            rising.add(new Point2(span.end().x(), Math.min(span.end().y(), height - inset)));
        }
        if (wall.isEmpty()) {
            rising.add(new Point2(0, height - inset));
        }
        List<Vec3> wires = new ArrayList<>();
        for (Span span : region.spans()) {
            int steps = 1 + (int) (Math.abs(span.sweep()) / WIRE_STEP);
            for (int step = 0; step < steps; step++) {
                double share = step == 0 ? Math.min(0.5, inset / span.length()) : (double) step / steps;
                for (int i = 0; i < rising.size(); i++) {
                    Vec3 corner = within(span, share, rising.get(i), inset);
                    if (i > 0) {
                        Collections.addAll(wires, corner, within(span, share, rising.get(i - 1), inset));
                    }
                    Collections.addAll(wires, corner, within(span, (step + 1.0) / steps, rising.get(i), inset));
                }
            }
        }
        return wires;
    }

    private Vec3 within(Span span, double share, Point2 onWall, double inset) {
        Point2 point = span.pointAt(share).plus(span.tangentAt(share).left(), onWall.x() + inset);
        return frame.toWorld(point.x(), point.y(), onWall.y());
    }

    private double widest() {
        return Math.max(insets.max(), -insets.min());
    }
}
