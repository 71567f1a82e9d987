package io.swarf.analysis.cut;

import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Overlay;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** The curves of a body between two heights of a frame, seen along its z and gathered for overlay within a window. */
final class SlabCurves {
    private final Solid solid;
    private final Frame frame;
    private final Interval xs;
    private final Interval ys;
    private final Interval heights;
    private final double skirt;
    private final double fit;
    private final Overlay overlay;

    /** What lies within {@code skirt} of either height counts as lying at it. */
    SlabCurves(Solid solid, Frame frame, Region window, Interval heights, double skirt, double fit) {
        this.solid = solid;
        this.frame = frame;
        this.heights = heights;
        this.skirt = skirt;
        this.fit = fit;
        xs = window.xs().grown(2 * fit);
        ys = window.ys().grown(2 * fit);
        overlay = new Overlay(fit).add(window.spans());
    }

    /** Whether a surface's level curves along a direction are circles. */
    static boolean isRoundAbout(Solid solid, Surface surface, Vec3 direction) {
        return surface instanceof Sphere
                || (surface instanceof Axial axial
                        && solid.tolerance().parallel(axial.frame().z(), direction));
    }

    int size() {
        return overlay.size();
    }

    List<Region> select(Predicate<Point2> test) {
        return overlay.select(test);
    }

    /** A wall is one curve at every height. */
    void addWall(int face, IntFunction<List<Vec3>> polylines) {
        Surface surface = solid.face(face).surface();
        if (surface instanceof Plane plane) {
            Vec3 along = plane.frame().z().cross(frame.z()).unit();
            Interval reach = solid.extent(face, along);
            Vec3 base = solid.samples(face).get(0).across(along);
            add(Span.line(flat(base.plus(along, reach.min())), flat(base.plus(along, reach.max()))));
        } else if (surface instanceof Cylinder cylinder) {
            addParallel(face, cylinder, solid.vRange(face).mid());
        } else {
            for (int edge : solid.edgesOf(face)) {
                add(polylines.apply(edge).stream().map(this::flat).toList());
            }
        }
    }

    boolean liesOnEnd(int edge) {
        Interval own = solid.edgeExtent(edge, frame.z()).shifted(-frame.origin().dot(frame.z()));
        return own.length() <= skirt
                && (Math.abs(own.mid() - heights.min()) <= skirt || Math.abs(own.mid() - heights.max()) <= skirt);
    }

    void addEdge(int index, IntFunction<List<Vec3>> polylines) {
        Edge edge = solid.edge(index);
        if (edge.curve() instanceof Circle circle
                && solid.tolerance().parallel(circle.frame().z(), frame.z())) {
            if (heights.grown(skirt)
                    .contains(frame.toLocal(circle.frame().origin()).z())) {
                addArc(circle.frame(), circle.radius(), edge.range());
            }
        } else {
            addClipped(polylines.apply(index));
        }
    }

    /** Adds what lies in the slab of a polyline in space. */
    void addClipped(List<Vec3> polyline) {
        List<Point2> run = new ArrayList<>();
        for (int i = 1; i < polyline.size(); i++) {
            Vec3 from = frame.toLocal(polyline.get(i - 1));
            Vec3 step = frame.toLocal(polyline.get(i)).minus(from);
            boolean within = heights.grown(skirt).contains(from.z())
                    && heights.grown(skirt).contains(from.z() + step.z());
            Interval part =
                    new Interval(0, 1).intersection(within ? Interval.ALL : heights.crossedBy(from.z(), step.z()));
            if (part.length() > 0) {
                if (run.isEmpty()) {
                    run.add(new Point2(from.x() + part.min() * step.x(), from.y() + part.min() * step.y()));
                }
                run.add(new Point2(from.x() + part.max() * step.x(), from.y() + part.max() * step.y()));
            }
            if (!(part.length() > 0) || part.max() < 1) {
                add(run);
                run = new ArrayList<>();
            }
        }
        add(run);
    }

    /** Adds a face's sections at those of the slab's ends that cross it and, on a round face, its widest circles. */
    void addSections(int face, Interval own) {
        Surface surface = solid.face(face).surface();
        boolean round = isRoundAbout(solid, surface, frame.z());
        for (double height :
                heights.length() > 0 ? new double[] {heights.min(), heights.max()} : new double[] {heights.min()}) {
            if (!own.grown(-skirt).contains(height)) {
                continue;
            }
            if (round) {
                addCircles(face, (Axial) surface, height);
                continue;
            }
            for (List<Vec3> curve : LevelCurves.of(
                    solid,
                    face,
                    (u, v) -> surface.point(u, v).heightAbove(frame.origin(), frame.z()) - height,
                    fit / 2)) {
                add(curve.stream().map(this::flat).toList());
            }
        }
        if (round && !(surface instanceof Cone)) {
            double equator = frame.toLocal(((Axial) surface).frame().origin()).z();
            if (own.grown(skirt).contains(equator) && heights.contains(equator)) {
                addCircles(face, (Axial) surface, equator);
            }
        }
    }

    private void addCircles(int face, Axial surface, double height) {
        Vec3 centre = frame.toLocal(surface.frame().origin());
        double rise = (height - centre.z()) * Math.signum(surface.frame().z().dot(frame.z()));
        if (surface instanceof Sphere sphere) {
            double squared = sphere.radius() * sphere.radius() - (height - centre.z()) * (height - centre.z());
            addArc(frame.movedTo(sphere.frame().origin()), Math.sqrt(Math.max(0, squared)), Interval.TURN);
        } else if (surface instanceof Torus torus) {
            double outer = Math.asin(new Interval(-1, 1).clamp(rise / torus.minorRadius()));
            Interval range = solid.vRange(face).grown(fit / torus.minorRadius());
            for (double v : new double[] {outer, Math.PI - outer}) {
                if (Interval.TURN.wrap(v - range.min()) <= range.length()) {
                    addParallel(face, torus, v);
                }
            }
        } else {
            addParallel(face, surface, rise);
        }
    }

    private void addParallel(int face, Axial surface, double v) {
        addArc(
                surface.frame().movedTo(surface.frame().toWorld(0, 0, surface.heightAt(v))),
                surface.radiusAt(v),
                solid.uRange(face));
    }

    private void addArc(Frame circle, double radius, Interval angles) {
        if (radius > fit) {
            Vec3 start = frame.directionToLocal(circle.direction(Math.cos(angles.min()), Math.sin(angles.min()), 0));
            double sweep = angles.length() * Math.signum(circle.z().dot(frame.z()));
            Span.arcs(flat(circle.origin()), radius, Math.atan2(start.y(), start.x()), sweep)
                    .forEach(this::add);
        }
    }

    private void add(Span span) {
        if (meetsWindow(span.extent(new Point2(1, 0)), span.extent(new Point2(0, 1)))) {
            overlay.add(List.of(span));
        }
    }

    private void add(List<Point2> polyline) {
        Interval x = Interval.EMPTY;
        Interval y = Interval.EMPTY;
        for (Point2 point : polyline) {
            x = x.including(point.x());
            y = y.including(point.y());
        }
        if (meetsWindow(x, y) && x.length() + y.length() > 0) {
            overlay.addPolyline(polyline);
        }
    }

    private boolean meetsWindow(Interval x, Interval y) {
        return x.intersection(xs).length() >= 0 && y.intersection(ys).length() >= 0;
    }

    private Point2 flat(Vec3 point) {
        return new Point2(point.heightAbove(frame.origin(), frame.x()), point.heightAbove(frame.origin(), frame.y()));
    }
}
