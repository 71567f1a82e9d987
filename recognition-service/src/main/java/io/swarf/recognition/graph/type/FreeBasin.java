package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.recognition.graph.cut.Blends;
import io.swarf.recognition.graph.cut.Extents;
import io.swarf.recognition.graph.section.EndLinker;
import io.swarf.recognition.graph.section.Point2;
import io.swarf.recognition.graph.section.Polygon;
import io.swarf.recognition.graph.section.Section;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.graph.section.Sweep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A floor whose walls fit no pattern, or have draft: a {@code POCKET}, closed or open, where they surround air, and a
 * {@code STEP} of {@code GENERAL} profile where they only stand beside it. It is measured at the floor.
 */
public final class FreeBasin {
    private FreeBasin() {}

    public static Shape measure(Aag aag, Basin basin) {
        Vec3 up = basin.floor().planeNormal();
        Sweep sweep = new Sweep(up, aag.stock(), aag.solid().tolerance());
        List<Side> contour = contour(aag.solid(), basin.floor(), sweep);
        Section ring = basin.closed() ? EndLinker.link(contour, sweep) : null;
        RingProfile profile =
                ring != null && ring.closed() ? RingProfile.of(ring, sweep.angular()) : RingProfile.GENERAL;
        Polygon hull = Polygon.hull(Section.pointsOf(contour));
        Point2 direction = hull.tightestDirection(sweep.slack());
        double floorRadius = Blends.leastRadius(basin.slopes());
        double draft = draft(basin, up);
        double setBack = floorRadius * Math.tan((Math.PI / 2 - draft) / 2);
        List<Node> measured = new ArrayList<>(basin.slopes());
        measured.add(basin.floor());
        double first = width(aag, basin, measured, sweep.liftDirection(direction), setBack);
        double second = width(aag, basin, measured, sweep.liftDirection(direction.left()), setBack);
        double level = basin.floor().surface().point(0, 0).dot(up);
        double depth = Extents.rim(aag, basin.risers(), up) - level;
        Vec3 base = sweep.lift(hull.centre(), 0);
        Shape shape = name(aag, basin)
                .profile(profile.name())
                .size("length", Math.max(first, second))
                .size("width", Math.min(first, second))
                .size("depth", depth);
        if (ring != null && profile != RingProfile.GENERAL && profile != RingProfile.OBROUND) {
            shape.size("sides", ring.sides().size())
                    .optional("cornerRadius", ring.cornerRadius() > 0 ? ring.cornerRadius() + setBack : 0);
        } else {
            shape.optional("cornerRadius", Blends.leastRadius(hollowWalls(basin)));
        }
        return shape.optional("floorRadius", floorRadius)
                .optional("draftAngle", draft > sweep.angular() ? Math.toDegrees(draft) : 0)
                .at(base.plus(up.times(level + depth - base.dot(up))), up)
                .removing(basin.floor().area() * depth);
    }

    private static Shape name(Aag aag, Basin basin) {
        if (basin.closed()) {
            return new Shape("POCKET", "floor-contour", "A floor with walls that rise all around it");
        }
        return surroundsAir(aag, basin)
                ? new Shape("POCKET", "open-pocket", "A floor with walls around part of it")
                : new Shape("STEP", "contoured-step", "A floor beside a wall that follows a contour");
    }

    /** Whether two walls meet in an inside corner, or one is hollow, or two face each other. */
    private static boolean surroundsAir(Aag aag, Basin basin) {
        for (Node wall : basin.walls()) {
            for (Arc arc : aag.arcsOf(wall)) {
                if (arc.convexity().isConcave() && basin.walls().contains(aag.across(arc, wall))) {
                    return true;
                }
            }
            for (Node other : basin.walls()) {
                if (wall.isPlanar()
                        && other.isPlanar()
                        && wall.planeNormal().dot(other.planeNormal()) < -0.5
                        && other.surface()
                                        .point(0, 0)
                                        .minus(wall.surface().point(0, 0))
                                        .dot(wall.planeNormal())
                                > 0) {
                    return true;
                }
            }
        }
        return !hollowWalls(basin).isEmpty();
    }

    private static List<Node> hollowWalls(Basin basin) {
        List<Node> hollow = new ArrayList<>();
        for (Node wall : basin.walls()) {
            if (wall.surface() instanceof Cylinder && !wall.sameSense()) {
                hollow.add(wall);
            }
        }
        return hollow;
    }

    /** The floor's width as if its fillets were sharp corners. */
    private static double width(Aag aag, Basin basin, List<Node> withSlopes, Vec3 direction, double setBack) {
        return basin.closed() && setBack > 0
                ? Extents.of(aag, List.of(basin.floor()), direction).length() + 2 * setBack
                : Extents.of(aag, withSlopes, direction).length();
    }

    /** The least lean of the flat walls. */
    private static double draft(Basin basin, Vec3 up) {
        double least = Double.POSITIVE_INFINITY;
        for (Node wall : basin.walls().isEmpty() ? basin.slopes() : basin.walls()) {
            least = wall.isPlanar()
                    ? Math.min(least, Math.asin(Math.abs(wall.planeNormal().dot(up))))
                    : least;
        }
        return Double.isFinite(least) ? least : 0;
    }

    private static List<Side> contour(Solid solid, Node floor, Sweep sweep) {
        List<Side> sides = new ArrayList<>();
        for (int face : floor.faces()) {
            for (Coedge coedge : solid.face(face).loops().get(0).coedges()) {
                Side side = side(solid, coedge, sweep, sides);
                if (side != null) {
                    sides.add(side);
                }
            }
        }
        return sides;
    }

    private static @Nullable Side side(Solid solid, Coedge coedge, Sweep sweep, List<Side> earlier) {
        List<Point2> points = new ArrayList<>();
        for (Vec3 point : solid.edgePoints(coedge.edge())) {
            points.add(sweep.project(point));
        }
        if (!coedge.forward()) {
            Collections.reverse(points);
        }
        if (points.get(0).distance(points.get(1)) == 0) {
            return null;
        }
        int surface = earlier.size();
        if (solid.edge(coedge.edge()).curve() instanceof Line) {
            return Side.flat(
                    surface,
                    points.get(0),
                    points.get(1),
                    points.get(1).minus(points.get(0)).unit());
        }
        if (solid.edge(coedge.edge()).curve() instanceof Circle circle) {
            Point2 centre = sweep.project(circle.frame().origin());
            Point2 first = points.get(0).minus(centre);
            if (first.cross(points.get(1).minus(centre)) > 0) {
                return Side.arc(
                        surface,
                        centre,
                        circle.radius(),
                        first.angle(),
                        solid.edge(coedge.edge()).range().length());
            }
        }
        return Side.free(surface, points);
    }
}
