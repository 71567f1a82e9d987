package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.geometry.BSplineSurface;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.ConvexHull;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds free walls that are round to within microns, as the four Bézier arcs are that a drawing program makes of a
 * circle. Each arc alone fits a slightly different cylinder, so they are fitted together, on their rim in a flat.
 */
final class NearCylinders {
    /** A cubic quarter circle bulges by 0.027% of its radius; this is twice that. */
    static final double BULGE = 5.4e-4;

    /** Beyond this many millimetres a bore would miss its fit, whatever its size. */
    private static final double MOST_BULGE = 0.02;

    private static final int STEPS_PER_EDGE = 16;

    /** Walls that close round an axis. The radius is their least, which is where such arcs meet their circle. */
    record Ring(List<Node> walls, Axis axis, double radius, boolean hollow) {}

    private NearCylinders() {}

    static List<Ring> of(Aag aag) {
        Set<Node> flats = new LinkedHashSet<>();
        for (Node node : aag.nodes()) {
            for (Arc arc : isFree(node) ? aag.arcsOf(node) : List.<Arc>of()) {
                if (aag.across(arc, node).isPlanar()) {
                    flats.add(aag.across(arc, node));
                }
            }
        }
        List<Ring> rings = new ArrayList<>(0);
        Set<Node> taken = new HashSet<>();
        for (Node flat : flats) {
            for (NodeLoop rim : NodeLoop.of(aag, flat)) {
                List<Node> walls = rim.neighbours(aag);
                Ring ring = walls.stream().allMatch(wall -> isFree(wall) && !taken.contains(wall))
                        ? fit(aag, rim, walls)
                        : null;
                if (ring != null) {
                    taken.addAll(walls);
                    rings.add(ring);
                }
            }
        }
        return rings;
    }

    private static boolean isFree(Node node) {
        return node.surface() instanceof Extrusion || node.surface() instanceof BSplineSurface;
    }

    private static @Nullable Ring fit(Aag aag, NodeLoop rim, List<Node> walls) {
        Solid solid = aag.solid();
        Frame plane = Frame.of(
                solid.edge(rim.edges().get(0).edge()).pointAt(0), rim.node().planeNormal());
        List<Point2> points = new ArrayList<>();
        for (Coedge coedge : rim.edges()) {
            for (int step = 0; step <= STEPS_PER_EDGE; step++) {
                Vec3 local = plane.toLocal(solid.edge(coedge.edge()).pointAt((double) step / STEPS_PER_EDGE));
                points.add(new Point2(local.x(), local.y()));
            }
        }
        ConvexHull.Disc disc = ConvexHull.of(points).leastDisc();
        Axis axis =
                new Axis(Frame.of(plane.toWorld(disc.centre().x(), disc.centre().y(), 0), plane.z()));
        double least = disc.radius();
        for (Point2 point : points) {
            least = Math.min(least, point.distance(disc.centre()));
        }
        double limit = Math.min(MOST_BULGE, BULGE * least);
        if (!(disc.radius() - least <= limit)) {
            return null;
        }
        for (Node wall : walls) {
            if (axis.radii(solid, wall).including(least).length() > limit) {
                return null;
            }
        }
        EdgePoint onWall = EdgePoint.middle(aag, rim.node(), rim.arcs().get(0)).opposite();
        return new Ring(walls, axis, least, onWall.normal(solid).dot(axis.radial(onWall.point())) < 0);
    }
}
