package io.swarf.analysis.cut;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.ArcFit;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** The profile of a surface of revolution in radius and height, as spans that each rise or are level. */
final class Meridians {
    /** The sine by which a fitted surface's normal may miss the axis. */
    private static final double SKEW = 2e-3;

    private static final int STEPS_PER_BREAK = 12;

    /**
     * @param span runs upwards, or outwards where it is level
     * @param outward whether the air is on its outer side
     */
    record Stretch(Span span, boolean outward) {
        Interval heights() {
            return new Interval(span.start().y(), span.end().y());
        }
    }

    private Meridians() {}

    static boolean isRevolved(CutStock work, Node node, Frame frame) {
        Tolerance tolerance = work.solid.tolerance();
        if (node.isPlanar()) {
            return tolerance.parallel(node.planeNormal(), frame.z());
        }
        if (node.surface() instanceof Axial axial) {
            Vec3 centre = axial.frame()
                    .toWorld(
                            0,
                            0,
                            axial instanceof Sphere
                                    ? 0
                                    : axial.heightAt(
                                            work.solid.vRange(node.faces()[0]).mid()));
            return (axial instanceof Sphere || tolerance.parallel(axial.frame().z(), frame.z()))
                    && meridian(frame, centre).x() <= work.skin.slack() / 2;
        }
        return work.aag
                .samples()
                .all(
                        node,
                        sample -> Math.abs(sample.normal()
                                        .dot(frame.z()
                                                .cross(sample.point().minus(frame.origin()))
                                                .unit()))
                                <= SKEW);
    }

    static List<Stretch> of(CutStock work, Node node, Frame frame) {
        List<Stretch> stretches = new ArrayList<>();
        if (node.isPlanar()) {
            return stretches;
        }
        List<Span> spans = new ArrayList<>();
        if (node.surface() instanceof Sphere sphere) {
            Point2 centre = new Point2(0, frame.toLocal(sphere.frame().origin()).z());
            Interval sines = work.extent(List.of(node), sphere.frame().origin(), frame.z());
            double from = latitude(sines.min() / sphere.radius());
            spans.addAll(Span.arcs(centre, sphere.radius(), from, latitude(sines.max() / sphere.radius()) - from));
        }
        for (int i = 0; i < node.faces().length && !(node.surface() instanceof Sphere); i++) {
            addProfile(work, node.faces()[i], frame, spans);
        }
        for (Span span : spans) {
            for (Span piece : monotone(span)) {
                Point2 middle = piece.pointAt(0.5);
                boolean oneSided = node.surface() instanceof Axial && !(node.surface() instanceof Torus);
                boolean outward = oneSided ? node.sameSense() : isOutward(work, node, frame, middle);
                stretches.add(new Stretch(piece.end().y() >= piece.start().y() ? piece : piece.reversed(), outward));
            }
        }
        return stretches;
    }

    static Point2 meridian(Frame frame, Vec3 point) {
        Vec3 local = frame.toLocal(point);
        return new Point2(Math.sqrt(local.x() * local.x() + local.y() * local.y()), local.z());
    }

    private static double latitude(double sine) {
        return Math.abs(sine) > 1 - 1e-7 ? Math.copySign(Math.PI / 2, sine) : Math.asin(sine);
    }

    private static boolean isOutward(CutStock work, Node node, Frame frame, Point2 at) {
        int face = node.faces()[0];
        Vec3 radial = work.solid
                .samples(face)
                .get(0)
                .minus(frame.origin())
                .across(frame.z())
                .unit();
        return work.solid
                        .normalAt(face, frame.toWorld(0, 0, at.y()).plus(radial, at.x()))
                        .dot(radial)
                > 0;
    }

    private static void addProfile(CutStock work, int face, Frame frame, List<Span> spans) {
        Surface surface = work.solid.face(face).surface();
        Interval us = work.solid.uRange(face);
        Interval vs = work.solid.vRange(face);
        if (surface instanceof Axial axial) {
            double base = frame.toLocal(axial.frame().origin()).z();
            double sense = Math.signum(axial.frame().z().dot(frame.z()));
            DoubleFunction<Point2> at =
                    v -> new Point2(Math.max(0, axial.radiusAt(v)), base + sense * axial.heightAt(v));
            if (axial instanceof Torus torus) {
                spans.addAll(Span.arcs(
                        new Point2(torus.majorRadius(), base),
                        torus.minorRadius(),
                        sense * vs.min(),
                        sense * vs.length()));
            } else {
                spans.add(Span.line(at.apply(vs.min()), at.apply(vs.max())));
            }
            return;
        }
        // The profile runs along whichever parameter moves a point within the meridian plane.
        Point2 middle = meridian(frame, surface.point(us.mid(), vs.mid()));
        boolean alongV = meridian(frame, surface.point(us.mid(), vs.at(0.2))).distance(middle)
                >= meridian(frame, surface.point(us.at(0.2), vs.mid())).distance(middle);
        int steps = STEPS_PER_BREAK * Math.max(4, (alongV ? surface.vBreaks(vs) : surface.uBreaks(us)).length);
        List<Point2> points = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            double share = (double) i / steps;
            points.add(meridian(
                    frame, alongV ? surface.point(us.mid(), vs.at(share)) : surface.point(us.at(share), vs.mid())));
        }
        spans.addAll(ArcFit.of(points, work.shadows.fit()));
    }

    /** An arc, parted where it is highest or lowest. */
    private static List<Span> monotone(Span span) {
        for (int sign = -1; sign <= 1 && span.isArc(); sign += 2) {
            double share = span.shareTowards(new Point2(0, sign));
            if (share > 1e-3 && share < 1 - 1e-3) {
                return List.of(span.part(0, share), span.part(share, 1));
            }
        }
        return List.of(span);
    }
}
