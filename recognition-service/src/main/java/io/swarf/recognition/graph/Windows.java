package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.CutReach;
import io.swarf.recognition.graph.type.Enclosure;
import io.swarf.recognition.shape.ContourShape;
import io.swarf.recognition.shape.LoopContour;
import io.swarf.recognition.shape.NodeLoop;
import io.swarf.recognition.shape.SlotPath;
import io.swarf.recognition.shape.Walls;
import io.swarf.schema.type.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Reads each opening in a flat whose walls have no plain reading as a passage, measured on the opening's own loop. The
 * walls may have draft, and may run on into other cuts.
 */
final class Windows {
    private Windows() {}

    static List<Reading> of(Aag aag, Predicate<Node> irregular) {
        List<Reading> readings = new ArrayList<>();
        for (Node flat : aag.nodes()) {
            if (flat.isPlanar() && NodeLoop.mayHaveSeveral(aag.solid(), flat)) {
                for (NodeLoop loop : NodeLoop.of(aag, flat)) {
                    List<Node> walls = loop.area() < 0 ? loop.neighbours(aag) : List.of();
                    if (walls.stream().anyMatch(irregular) && !isRound(walls) && hangFrom(aag, loop, walls)) {
                        read(aag, loop, walls, readings);
                    }
                }
            }
        }
        return readings;
    }

    private static boolean isRound(List<Node> walls) {
        return walls.size() == 1 && walls.get(0).surface() instanceof Axial;
    }

    /** Whether the walls fall from the loop, and most of them end in the air. */
    private static boolean hangFrom(Aag aag, NodeLoop loop, List<Node> walls) {
        Vec3 up = loop.node().planeNormal();
        double floored = 0;
        for (Node wall : walls) {
            if (!Walls.isWall(aag.solid(), wall, up, Walls.DRAFT)) {
                return false;
            }
            floored += Contours.footing(aag, wall, up, false);
        }
        return loop.concaveShare(aag.solid()) == 0 && floored < loop.length(aag.solid()) / 20;
    }

    private static void read(Aag aag, NodeLoop loop, List<Node> walls, List<Reading> readings) {
        Vec3 up = loop.node().planeNormal();
        Frame frame = Frame.of(up.times(aag.extent(loop.node(), up).mid()), up);
        Contour contour = LoopContour.of(aag.solid(), loop, frame);
        if (!(contour.area() > 0)) {
            return;
        }
        ContourShape shape = ContourShape.of(contour, aag.solid().tolerance());
        double depth = Double.POSITIVE_INFINITY;
        double draft = Double.POSITIVE_INFINITY;
        for (Node wall : walls) {
            // A wall that runs on into another cut would overstate the depth.
            depth = Math.min(
                    depth,
                    CutReach.rim(aag, List.of(wall), up.negated())
                            + frame.origin().dot(up));
            draft = wall.isPlanar()
                    ? Math.min(draft, Math.asin(wall.planeNormal().dot(up)))
                    : draft;
        }
        boolean drafted = Double.isFinite(draft)
                && Math.abs(draft) > aag.solid().tolerance().angular();
        SlotPath path = SlotPath.within(contour);
        Proposal proposal = (path == null ? shape.describe(Enclosure.passage(shape), 0) : path.proposal(0))
                .nodes(walls)
                .size(Dimension.DEPTH, depth)
                .optional(Dimension.DRAFT_ANGLE, drafted ? Math.toDegrees(Math.abs(draft)) : 0)
                .mouth(frame.toWorld(shape.centre().x(), shape.centre().y(), 0), up)
                .from(up.negated());
        double pieces = path != null || shape.relieved()
                ? 0
                : Math.min(outsideCorners(contour), 2 * (Contours.MOST_OVERLAPPING - 1)) / 2.0;
        // With draft it is measured at its narrow end.
        double doubt = (path != null ? 0 : Cost.IRREGULAR)
                + (drafted && draft > 0 ? Cost.SLIGHT : 0)
                + Cost.SLIGHT * (1 - Sight.share(aag, loop.node(), up));
        readings.add(new Reading(proposal, Cost.PLAIN * (1 + pieces) + doubt));
    }

    /** Where two passages overlap they leave two sharp outside corners. */
    private static int outsideCorners(Contour contour) {
        int corners = 0;
        for (int i = 0; i < contour.spans().size(); i++) {
            corners += contour.turnAfter(i) < -ContourShape.TANGENT ? 1 : 0;
        }
        return corners;
    }
}
