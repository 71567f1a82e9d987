package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Measures one node as a band about an axis. */
final class BandMeter {
    private static final int CONTOUR_STEPS = 24;
    private static final int HALVINGS = 12;

    /** A torus whose middle normal is within this sine of the axis is a trough or a ridge, and faces neither way. */
    private static final double LEVEL = 0.05;

    private final Aag aag;
    private final Solid solid;

    BandMeter(Aag aag) {
        this.aag = aag;
        solid = aag.solid();
    }

    Band measure(Node node, Axis axis) {
        Band band = new Band(kind(node.surface()), axis);
        band.nodes.add(node);
        if (node.surface() instanceof Sphere sphere) {
            measureSphere(band, sphere);
            return band;
        }
        double outward = 0;
        for (int face : node.faces()) {
            outward += measureFace(band, face) * solid.area(face) / node.area();
        }
        boolean level = !band.isStraight() && Math.abs(outward) < LEVEL;
        band.facing = level ? Band.Facing.ALONG : outward > 0 ? Band.Facing.OUTWARD : Band.Facing.INWARD;
        if (node.surface() instanceof Cone cone) {
            band.slope =
                    Math.copySign(Math.tan(cone.halfAngle()), cone.frame().z().dot(axis.direction()));
        }
        noteSides(band, node);
        return band;
    }

    Band measure(NearCylinders.Ring ring, Axis axis) {
        Band band = new Band(Band.Kind.CYLINDER, axis);
        band.nodes.addAll(ring.walls());
        band.cover.add(0, 2 * Math.PI);
        band.heights = axis.heights(aag.extent(ring.walls(), axis.direction()));
        band.radii = new Interval(ring.radius(), ring.radius());
        band.facing = ring.hollow() ? Band.Facing.INWARD : Band.Facing.OUTWARD;
        band.bulge = NearCylinders.BULGE * ring.radius();
        return band;
    }

    private static Band.Kind kind(Surface surface) {
        if (surface instanceof Cylinder) {
            return Band.Kind.CYLINDER;
        }
        if (surface instanceof Cone) {
            return Band.Kind.CONE;
        }
        if (surface instanceof Torus) {
            return Band.Kind.TORUS;
        }
        return surface instanceof Sphere ? Band.Kind.SPHERE : Band.Kind.CONTOUR;
    }

    /** Adds a face's ranges to the band, and gives the radial part of its normal halfway along the profile. */
    private double measureFace(Band band, int face) {
        Axis axis = band.axis();
        Surface surface = solid.face(face).surface();
        Interval us = solid.uRange(face);
        Interval vs = solid.vRange(face);
        for (double v : stations(surface, vs, axis)) {
            Vec3 point = surface.point(us.mid(), v);
            band.heights = band.heights.including(axis.height(point));
            band.radii = band.radii.including(surface instanceof Axial axial ? axial.radiusAt(v) : axis.radius(point));
        }
        Vec3 middle = surface.point(us.mid(), vs.mid());
        band.cover.add(axis.angle(middle) - us.length() / 2, us.length());
        double outward =
                surface.normal(us.mid(), vs.mid()).dot(axis.radial(middle).unit());
        return solid.face(face).sameSense() ? outward : -outward;
    }

    /** The parameters at which the profile can be highest, lowest, widest or narrowest. */
    private static List<Double> stations(Surface surface, Interval vs, Axis axis) {
        List<Double> stations = new ArrayList<>(List.of(vs.min(), vs.max()));
        if (surface instanceof Torus) {
            double quarter = Math.PI / 2;
            for (double count = Math.ceil(vs.min() / quarter); count * quarter < vs.max(); count++) {
                stations.add(count * quarter);
            }
        } else if (surface instanceof Revolution) {
            addTurningPoints(vs, v -> axis.radius(surface.point(0, v)), stations);
            addTurningPoints(vs, v -> axis.height(surface.point(0, v)), stations);
        }
        return stations;
    }

    /** Adds the parameters at which a measure stops rising or falling, each narrowed down from three even steps. */
    private static void addTurningPoints(Interval vs, DoubleUnaryOperator measure, List<Double> stations) {
        double step = vs.length() / CONTOUR_STEPS;
        for (int i = 1; i < CONTOUR_STEPS; i++) {
            double v = vs.min() + i * step;
            double rise = measure.applyAsDouble(v) - measure.applyAsDouble(v - step);
            if (rise * (measure.applyAsDouble(v + step) - measure.applyAsDouble(v)) > 0) {
                continue;
            }
            double reach = step;
            for (int halving = 0; halving < HALVINGS; halving++) {
                reach /= 2;
                double centre = v;
                for (double tried : new double[] {centre - reach, centre + reach}) {
                    v = rise * (measure.applyAsDouble(tried) - measure.applyAsDouble(v)) > 0 ? tried : v;
                }
            }
            stations.add(v);
        }
    }

    private void measureSphere(Band band, Sphere sphere) {
        Axis axis = band.axis();
        Node node = band.first();
        for (int face : node.faces()) {
            band.heights = band.heights.union(axis.heights(solid.extent(face, axis.direction())));
        }
        double centre = axis.height(sphere.frame().origin());
        for (double height : new double[] {band.heights.min(), band.heights.clamp(centre), band.heights.max()}) {
            double rise = Math.abs(height - centre);
            boolean pole = solid.tolerance().same(rise, sphere.radius());
            double squared = sphere.radius() * sphere.radius() - rise * rise;
            band.radii = band.radii.including(pole ? 0 : Math.sqrt(Math.max(0, squared)));
        }
        band.facing = node.sameSense() ? Band.Facing.OUTWARD : Band.Facing.INWARD;
        for (Arc arc : aag.arcsOf(node)) {
            for (int index : arc.edges()) {
                Edge edge = solid.edge(index);
                if (edge.curve() instanceof Circle circle
                        && solid.tolerance().parallel(circle.frame().z(), axis.direction())) {
                    double length = edge.range().length();
                    band.cover.add(axis.angle(edge.pointAt(0.5)) - length / 2, length);
                }
            }
        }
    }

    private void noteSides(Band band, Node node) {
        for (Arc arc : aag.arcsOf(node)) {
            if (arc.convexity() == Convexity.CONVEX) {
                continue;
            }
            for (int edge : arc.edges()) {
                if (isSide(band, solid.edge(edge))) {
                    band.tangentSide |= arc.convexity().isTangent();
                    band.concaveSide |= arc.convexity() == Convexity.CONCAVE;
                }
            }
        }
    }

    /** Whether an edge runs along the profile, in a plane through the axis. */
    private boolean isSide(Band band, Edge edge) {
        if (band.isStraight()) {
            return edge.curve() instanceof Line;
        }
        return edge.curve() instanceof Circle circle
                && solid.tolerance()
                        .perpendicular(circle.frame().z(), band.axis().direction());
    }
}
