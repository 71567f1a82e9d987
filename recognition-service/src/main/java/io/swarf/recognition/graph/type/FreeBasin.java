package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.graph.cut.Blends;
import io.swarf.recognition.graph.cut.CutReach;
import io.swarf.recognition.graph.section.EndLinker;
import io.swarf.recognition.graph.section.Polygon;
import io.swarf.recognition.graph.section.Section;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.graph.section.Sweep;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A floor whose walls fit no pattern, or have draft: a {@code POCKET}, closed or open, where they surround air, and a
 * {@code STEP} of {@code GENERAL} profile where they only stand beside it. It is measured at the floor.
 */
public final class FreeBasin {
    private static final double CLEAR_TURN = Math.toRadians(60);

    private FreeBasin() {}

    public static Shape measure(Aag aag, Basin basin) {
        Vec3 up = basin.floor().planeNormal();
        Sweep sweep = new Sweep(up, aag.stock(), aag.solid().tolerance());
        List<Side> contour = FloorContour.sides(aag, basin.floor(), sweep);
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
        double depth = CutReach.rim(aag, basin.risers(), up) - level;
        Vec3 base = sweep.lift(hull.centre(), 0);
        Shape shape = name(aag, basin, sweep)
                .profile(profile.name())
                .size(Dimension.LENGTH, Math.max(first, second))
                .size(Dimension.WIDTH, Math.min(first, second))
                .size(Dimension.DEPTH, depth);
        if (ring != null && profile != RingProfile.GENERAL && profile != RingProfile.OBROUND) {
            shape.size(Dimension.SIDES, ring.sides().size())
                    .optional(Dimension.CORNER_RADIUS, ring.cornerRadius() > 0 ? ring.cornerRadius() + setBack : 0);
        } else {
            shape.optional(Dimension.CORNER_RADIUS, Blends.leastRadius(hollowWalls(basin)));
        }
        return shape.optional(Dimension.FLOOR_RADIUS, floorRadius)
                .optional(Dimension.DRAFT_ANGLE, draft > sweep.angular() ? Math.toDegrees(draft) : 0)
                .at(base.plus(up.times(level + depth - base.dot(up))), up)
                .removing(basin.floor().area() * depth);
    }

    private static Shape name(Aag aag, Basin basin, Sweep sweep) {
        if (basin.closed()) {
            return new Shape(FeatureType.POCKET, "floor-contour", "A floor with walls that rise all around it");
        }
        return surroundsAir(aag, basin, sweep)
                ? new Shape(FeatureType.POCKET, "open-pocket", "A floor with walls around part of it")
                : new Shape(FeatureType.STEP, "contoured-step", "A floor beside a wall that follows a contour");
    }

    /** Whether the foot of the walls turns towards the floor on the whole, or two walls face each other across it. */
    private static boolean surroundsAir(Aag aag, Basin basin, Sweep sweep) {
        double turn = FloorContour.turnAlong(aag, basin.floor(), Set.copyOf(basin.risers()), sweep);
        if (Math.abs(turn) >= CLEAR_TURN) {
            return turn > 0;
        }
        for (Node wall : basin.walls()) {
            for (Node other : basin.walls()) {
                if (wall.isPlanar()
                        && other.isPlanar()
                        && wall.planeNormal().dot(other.planeNormal()) < -Math.cos(CLEAR_TURN)
                        && other.surface()
                                        .point(0, 0)
                                        .minus(wall.surface().point(0, 0))
                                        .dot(wall.planeNormal())
                                > 0) {
                    return true;
                }
            }
        }
        return false;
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
                ? CutReach.of(aag, List.of(basin.floor()), direction).length() + 2 * setBack
                : CutReach.of(aag, withSlopes, direction).length();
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
}
