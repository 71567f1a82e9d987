package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.sheet.Panel;
import io.swarf.kernel.sheet.SheetShape;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.Footprint;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** {@code FORMED_DETAIL}: sheet that a form tool pushed out of its panel, with the edges that the same tool lanced. */
final class FormedDetail {
    /** A closed detail that is this many times as long as it is wide is a bead. */
    private static final double BEAD = 2.5;

    private FormedDetail() {}

    /**
     * The detail of some formed nodes.
     *
     * @param outline the walls of the sheet's outline
     * @param cutWalls the walls of the flat pattern's cutouts
     */
    static Proposal propose(
            PartShapes part, SheetShape sheet, List<Node> formed, List<Node> outline, Set<Node> cutWalls) {
        Aag aag = part.aag;
        Panel panel = formed.stream()
                .flatMap(node -> sheet.details().nearestPanels(node).stream())
                .max(Comparator.comparingDouble(Panel::area))
                .orElse(sheet.base());
        Vec3 point = part.pointOn(formed.get(0));
        Vec3 up = panel.up(point);
        Footprint footprint = Footprint.of(part.solid, formed, up);
        double top = point.dot(up)
                - panel.unrolled(point, SheetShape.DEFAULT_K_FACTOR).z();
        Interval heights = Footprint.extent(part.solid, formed, up);
        double above = heights.max() - top;
        double below = top - sheet.thickness() - heights.min();

        Set<Node> loose = new LinkedHashSet<>();
        for (Node node : formed) {
            for (Arc arc : aag.arcsOf(node)) {
                Node next = aag.across(arc, node);
                // The walls of a hole through the detail are a hole's.
                boolean pierced = cutWalls.contains(next) && !next.isPlanar();
                if (part.isFree(next) && !sheet.details().isFormed(next) && !pierced) {
                    loose.addAll(withLance(part, sheet, next, cutWalls));
                }
            }
        }
        boolean round = formed.stream().allMatch(node -> node.isPlanar() || isRoundAbout(part, node, up))
                && formed.stream().anyMatch(node -> !node.isPlanar())
                && footprint.length() - footprint.width() <= sheet.thickness();
        int lances = aag.connectedSets(loose).size();
        String profile;
        if (formed.stream()
                .flatMap(node -> aag.arcsOf(node).stream().map(arc -> aag.across(arc, node)))
                .anyMatch(outline::contains)) {
            profile = "AT_EDGE";
        } else if (round) {
            profile = lances == 0 ? "DIMPLE" : "EXTRUDED_HOLE";
        } else if (lances == 0) {
            profile = footprint.length() >= BEAD * footprint.width() ? "BEAD" : "EMBOSS";
        } else {
            profile = lances == 1 ? "LOUVRE" : "BRIDGE";
        }
        Proposal detail = new Proposal(
                        FeatureType.FORMED_DETAIL,
                        "pushed-out",
                        "Sheet of the same thickness that stands out of its flange and is no straight bend.")
                .profile(profile)
                .nodes(formed)
                .nodes(loose)
                .at(footprint.centre().plus(up, top - footprint.centre().dot(up)), above >= below ? up : up.negated())
                .size(Dimension.LENGTH, footprint.length())
                .size(Dimension.WIDTH, footprint.width())
                .size(Dimension.HEIGHT, Math.max(above, below))
                .fromBothEnds(up);
        formed.stream()
                .filter(node -> round && !node.sameSense() && node.surface() instanceof Cylinder)
                .mapToDouble(node -> 2 * ((Cylinder) node.surface()).radius())
                .min()
                .ifPresent(bore -> detail.size(Dimension.DIAMETER, bore));
        return detail;
    }

    /** A cut edge of the detail, and the edge of the flange that it was parted from. */
    private static List<Node> withLance(PartShapes part, SheetShape sheet, Node edge, Set<Node> cutWalls) {
        return part.flood(
                edge,
                part.noneSeen(),
                (from, arc, to) -> part.isFree(to)
                        && sheet.panelOf(to) == null
                        && !sheet.details().isFormed(to)
                        && !cutWalls.contains(to));
    }

    private static boolean isRoundAbout(PartShapes part, Node node, Vec3 up) {
        return node.surface() instanceof Sphere
                || (node.surface() instanceof Axial axial
                        && part.tolerance.parallel(axial.frame().z(), up));
    }
}
