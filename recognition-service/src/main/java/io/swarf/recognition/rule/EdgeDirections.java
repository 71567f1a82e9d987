package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import java.util.ArrayList;
import java.util.List;

/** Places a blend or a chamfer, and offers the directions from which a form tool could follow its edge. */
final class EdgeDirections {
    private static final int MOST_DIRECTIONS = 6;

    private EdgeDirections() {}

    /**
     * A ring is cut along its axis. Any other is cut along the normal of a flat beside it or, where it is straight,
     * along itself by the side of a cutter.
     */
    static void place(PartShapes part, Proposal proposal, Node main) {
        Band band = part.bandOf(main);
        Vec3 normal = part.normalOn(main);
        if (band != null && band.kind() != Band.Kind.CYLINDER && band.cover().surroundsAxis()) {
            Axis axis = band.axis();
            boolean up = normal.dot(axis.direction()) > 0;
            Vec3 out = up ? axis.direction() : axis.direction().negated();
            proposal.profile("CIRCULAR")
                    .at(axis.at(up ? band.heights().max() : band.heights().min()), out)
                    .from(out);
            return;
        }
        proposal.at(part.pointOn(main), normal);
        List<Vec3> directions = new ArrayList<>();
        if (main.surface() instanceof Cylinder cylinder) {
            directions.add(cylinder.frame().z());
            directions.add(cylinder.frame().z().negated());
        }
        for (Arc arc : part.aag.arcsOf(main)) {
            Node flat = part.aag.across(arc, main);
            if (flat.isPlanar()
                    && directions.size() < MOST_DIRECTIONS
                    && isNew(part, directions, flat.planeNormal())
                    && flat.planeNormal().dot(normal) > -part.tolerance.angular()) {
                directions.add(flat.planeNormal());
            }
        }
        for (Vec3 direction : directions.isEmpty() ? List.of(normal) : directions) {
            proposal.from(direction);
        }
    }

    private static boolean isNew(PartShapes part, List<Vec3> directions, Vec3 direction) {
        for (Vec3 known : directions) {
            if (part.tolerance.sameDirection(known, direction)) {
                return false;
            }
        }
        return true;
    }
}
