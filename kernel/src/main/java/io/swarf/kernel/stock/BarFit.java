package io.swarf.kernel.stock;

import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The exact bar round a body about an axis that was estimated from points.
 *
 * <p>The axis moves onto that of a turned face when one is near, and the radius is then measured on the true edges and
 * faces. The cost is linear in edges and faces.
 */
final class BarFit {
    /** How far the estimate may be off, as a share of its radius. */
    private static final double ESTIMATE_ERROR = 0.02;

    /** Only what comes within this share of the estimated radius is measured closely. */
    private static final double NEAR_RIM = 0.9;

    /** The rows and columns of points from which the farthest point of a face is sought. */
    private static final int GRID = 12;

    private static final int FACE_HALVINGS = 10;
    private static final int EDGE_HALVINGS = 16;

    private final Solid solid;
    private final Line axis;
    private final double estimate;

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
        boolean overEquator = (surface instanceof Sphere || surface instanceof Torus)
                && v.contains(2 * Math.PI * Math.floor(v.max() / (2 * Math.PI)));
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
        for (int face = 0; face < solid.body().faces().size(); face++) {
            Surface surface = solid.face(face).surface();
            if (surface instanceof Axial axial && isCoaxial(axial.frame())) {
                radius = Math.max(radius, widest(axial, solid.vRange(face)));
            } else if (surface instanceof Cone) {
                radius = Math.max(radius, tipRadius(face));
            } else if (HullPoints.bulges(surface)) {
                radius = faceRadius(face, radius);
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

    /** A cone reaches past its edges only with its tip. */
    private double tipRadius(int face) {
        Vec3 narrowest = solid.face(face)
                .surface()
                .point(solid.uRange(face).mid(), solid.vRange(face).min());
        return solid.contains(face, narrowest) ? axis.distance(narrowest) : 0;
    }

    /** The greater of a radius and that of a face, climbing from each point of a grid that tops its neighbours. */
    private double faceRadius(int face, double known) {
        double[][] radii = new double[GRID + 1][GRID + 1];
        for (int i = 0; i <= GRID; i++) {
            for (int j = 0; j <= GRID; j++) {
                radii[i][j] = axis.distance(pointAt(face, i, j));
            }
        }
        double radius = known;
        for (int i = 0; i <= GRID; i++) {
            for (int j = 0; j <= GRID; j++) {
                double[] around = {
                    radii[Math.max(0, i - 1)][j], radii[Math.min(GRID, i + 1)][j],
                    radii[i][Math.max(0, j - 1)], radii[i][Math.min(GRID, j + 1)]
                };
                double highest = Math.max(Math.max(around[0], around[1]), Math.max(around[2], around[3]));
                double lowest = Math.min(Math.min(around[0], around[1]), Math.min(around[2], around[3]));
                // Between the points a smooth top rises by less than it falls to the next one.
                if (radii[i][j] > highest - solid.tolerance().linear() && 2 * radii[i][j] - lowest > radius) {
                    Vec3 top = topNear(face, i, j);
                    radius = axis.distance(top) > radius && solid.contains(face, top) ? axis.distance(top) : radius;
                }
            }
        }
        return radius;
    }

    private Vec3 topNear(int face, double row, double column) {
        double i = row;
        double j = column;
        Vec3 top = pointAt(face, i, j);
        double step = 0.5;
        for (int halvings = 0, moves = 0; halvings < FACE_HALVINGS && moves < GRID * FACE_HALVINGS; moves++) {
            boolean rose = false;
            for (int way = 0; way < 4 && !rose; way++) {
                double di = way == 0 ? step : way == 1 ? -step : 0;
                double dj = way == 2 ? step : way == 3 ? -step : 0;
                Vec3 next = pointAt(face, i + di, j + dj);
                if (axis.distance(next) > axis.distance(top)) {
                    top = next;
                    i += di;
                    j += dj;
                    rose = true;
                }
            }
            if (!rose) {
                step /= 2;
                halvings++;
            }
        }
        return top;
    }

    private Vec3 pointAt(int face, double row, double column) {
        Interval u = solid.uRange(face);
        Interval v = solid.vRange(face);
        return solid.face(face).surface().point(u.clamp(u.at(row / GRID)), v.clamp(v.at(column / GRID)));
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
