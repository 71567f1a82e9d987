package io.swarf.kernel.stock;

import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The exact bar round a body about an axis that was estimated from points.
 *
 * <p>The axis moves onto that of a turned face when one is near, and the radius is then measured on the true edges and
 * faces. The cost is linear in edges.
 */
final class BarFit {
    /** How far the estimate may be off, as a share of its radius. */
    private static final double ESTIMATE_ERROR = 0.02;

    /** Only what comes within this share of the estimated radius is measured closely. */
    private static final double NEAR_RIM = 0.9;

    /** The faces, curved both ways and off the axis, that are measured closely: the outermost ones. */
    private static final int CLOSELY_MEASURED = 8;

    private static final double BEARING_WINDOW = 0.3;
    private static final int BEARING_HALVINGS = 7;
    private static final int EDGE_HALVINGS = 16;

    private final Solid solid;
    private final Line axis;
    private final double estimate;

    private record Bulge(int face, Vec3 outward) implements Comparable<Bulge> {
        @Override
        public int compareTo(Bulge other) {
            return Double.compare(other.outward.length(), outward.length());
        }
    }

    private BarFit(Solid solid, Line axis, double estimate) {
        this.solid = solid;
        this.axis = axis;
        this.estimate = estimate;
    }

    static Stock of(Solid solid, Vec3 direction, Shadow.Disc disc, Vec3 reference) {
        Line axis = new Line(disc.centre(), direction);
        Vec3 turned = turnedCentre(solid, axis, disc.radius());
        double radius = Double.POSITIVE_INFINITY;
        Vec3 centre = disc.centre();
        if (turned != null) {
            radius = new BarFit(solid, new Line(turned, direction), disc.radius()).radius();
            centre = turned;
        }
        if (radius > disc.radius() + solid.tolerance().linear()) {
            double own = new BarFit(solid, axis, disc.radius()).radius();
            if (own < radius - solid.tolerance().linear()) {
                radius = own;
                centre = disc.centre();
            }
        }
        Interval length = solid.extent(direction);
        Vec3 origin = centre.plus(direction, length.mid() - centre.dot(direction));
        return new Stock(
                Stock.Shape.BAR,
                Frame.of(origin, direction, reference),
                new Vec3(2 * radius, 2 * radius, length.length()));
    }

    /** A point on the axis of the widest round face that nearly shares the estimated axis. */
    private static @Nullable Vec3 turnedCentre(Solid solid, Line axis, double radius) {
        Vec3 centre = null;
        double widest = 0;
        for (int face = 0; face < solid.body().faces().size(); face++) {
            if (solid.face(face).surface() instanceof Axial axial
                    && (axial instanceof Sphere
                            || solid.tolerance().parallel(axial.frame().z(), axis.direction()))
                    && axis.distance(axial.frame().origin()) < ESTIMATE_ERROR * radius) {
                double width = widest(axial, solid.vRange(face));
                if (width > widest) {
                    widest = width;
                    Frame frame = axial.frame();
                    double along = axial instanceof Sphere
                            ? 0
                            : axial.heightAt(solid.vRange(face).mid());
                    centre = frame.origin().plus(frame.z(), along);
                }
            }
        }
        return centre;
    }

    private static double widest(Axial surface, Interval v) {
        boolean overEquator =
                (surface instanceof Sphere || surface instanceof Torus) && (v.contains(0) || v.contains(2 * Math.PI));
        return overEquator ? surface.radiusAt(0) : Math.max(surface.radiusAt(v.min()), surface.radiusAt(v.max()));
    }

    private double radius() {
        double radius = 0;
        boolean[] enclosed = HullPoints.enclosedEdges(solid.body());
        for (int edge = 0; edge < enclosed.length; edge++) {
            if (!enclosed[edge]) {
                radius = Math.max(radius, edgeRadius(edge));
            }
        }
        List<Bulge> bulges = new ArrayList<>();
        for (int face = 0; face < solid.body().faces().size(); face++) {
            Surface surface = solid.face(face).surface();
            if (surface instanceof Axial axial && isCoaxial(axial.frame())) {
                radius = Math.max(radius, widest(axial, solid.vRange(face)));
            } else if (HullPoints.bulges(surface)) {
                bulges.add(new Bulge(face, outermost(face)));
            }
        }
        Collections.sort(bulges);
        for (Bulge bulge : bulges.subList(0, Math.min(CLOSELY_MEASURED, bulges.size()))) {
            if (bulge.outward.length() > NEAR_RIM * estimate) {
                radius = Math.max(radius, faceRadius(bulge));
            }
        }
        return radius;
    }

    private boolean isCoaxial(Frame frame) {
        return solid.tolerance().parallel(frame.z(), axis.direction())
                && axis.distance(frame.origin()) <= solid.tolerance().linear();
    }

    private double edgeRadius(int index) {
        Edge edge = solid.edge(index);
        if (edge.curve() instanceof Line) {
            return Math.max(axis.distance(solid.vertex(edge.start())), axis.distance(solid.vertex(edge.end())));
        }
        if (edge.curve() instanceof Circle circle && isCoaxial(circle.frame())) {
            return circle.radius();
        }
        // An edge of a coaxial cylinder only approximates it, and the cylinder is measured itself.
        for (int face : solid.facesOf(index)) {
            if (solid.face(face).surface() instanceof Cylinder cylinder && isCoaxial(cylinder.frame())) {
                return cylinder.radius();
            }
        }
        int steps = 2 * edge.curve().breaks(edge.range()).length;
        double best = 0;
        double most = 0;
        for (int i = 0; i <= steps; i++) {
            double distance = axis.distance(edge.pointAt((double) i / steps));
            if (distance > most) {
                most = distance;
                best = (double) i / steps;
            }
        }
        if (most < NEAR_RIM * estimate) {
            return most;
        }
        Interval whole = new Interval(0, 1);
        return climb(at -> axis.distance(edge.pointAt(whole.clamp(at))), best, 1.0 / steps, EDGE_HALVINGS);
    }

    private Vec3 outermost(int face) {
        List<Vec3> points = new ArrayList<>(HullPoints.grid(solid, face));
        for (int edge : solid.edgesOf(face)) {
            points.addAll(solid.edgePoints(edge));
        }
        Vec3 outermost = Vec3.ZERO;
        for (Vec3 point : points) {
            Vec3 outward = point.minus(axis.origin()).across(axis.direction());
            outermost = outward.dot(outward) > outermost.dot(outermost) ? outward : outermost;
        }
        return outermost;
    }

    private double faceRadius(Bulge bulge) {
        Vec3 start = bulge.outward.unit();
        DoubleUnaryOperator reach = bearing -> {
            Vec3 outward = start.rotated(axis.direction(), bearing);
            return solid.extent(bulge.face, outward).max() - axis.origin().dot(outward);
        };
        return climb(reach, 0, BEARING_WINDOW, BEARING_HALVINGS);
    }

    /** The greatest value near a start, by trying both sides at ever shorter steps. */
    private static double climb(DoubleUnaryOperator function, double start, double window, int halvings) {
        double at = start;
        double most = function.applyAsDouble(at);
        double step = window;
        for (int i = 0; i < halvings; i++) {
            step /= 2;
            double ahead = function.applyAsDouble(at + step);
            double behind = ahead > most ? most : function.applyAsDouble(at - step);
            if (ahead > most || behind > most) {
                at += ahead > most ? step : -step;
                most = Math.max(ahead, behind);
            }
        }
        return most;
    }
}
