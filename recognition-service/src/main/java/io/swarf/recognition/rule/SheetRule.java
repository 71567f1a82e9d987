package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.ConvexHull;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.sheet.Bend;
import io.swarf.kernel.sheet.CutEdges;
import io.swarf.kernel.sheet.FlatPattern;
import io.swarf.kernel.sheet.Panel;
import io.swarf.kernel.sheet.SheetShape;
import io.swarf.kernel.sheet.Unfolder;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.Footprint;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The features that only a bent sheet has: each {@code BEND}, one {@code OUTLINE} for its whole edge, and the openings
 * that run across a bend, which are measured in the flat. An opening within a flange is proposed at a higher cost, since the
 * other rules and the graph can tell its kind.
 */
final class SheetRule implements Rule {
    @Override
    public void apply(PartShapes part) {
        SheetShape sheet = part.aag.process().type() == ProcessType.BENT_SHEET ? SheetShape.asDecided(part.aag) : null;
        if (sheet == null) {
            return;
        }
        for (Bend bend : sheet.bends()) {
            part.reserve(bend(bend));
        }
        CutEdges edges = new CutEdges(sheet);
        FlatPattern pattern =
                Unfolder.unfold(sheet, SheetShape.DEFAULT_K_FACTOR) instanceof FlatPattern flat ? flat : null;
        Map<Node, Contour> contours = new HashMap<>();
        for (FlatPattern.Cut cut : pattern == null ? List.<FlatPattern.Cut>of() : pattern.cutouts()) {
            cut.walls().forEach(wall -> contours.put(wall, cut.contour()));
        }
        if (!edges.outline().isEmpty()) {
            part.reserve(outline(part, sheet, edges.outline(), pattern));
        }
        for (List<Node> form : sheet.details().forms()) {
            part.reserve(FormedDetail.propose(part, sheet, form, edges.outline(), contours.keySet()));
        }
        for (List<Node> walls : edges.openings()) {
            Contour contour = walls.stream()
                    .map(contours::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            Set<Panel> panels = new LinkedHashSet<>();
            walls.forEach(wall -> panels.addAll(sheet.details().nearestPanels(wall)));
            boolean drilled = walls.stream().allMatch(wall -> isBore(part, wall, walls));
            if (!drilled && (panels.size() > 1 || panels.iterator().next() instanceof Bend)) {
                part.reserve(opening(part, sheet, walls, panels, contour));
            } else if (!drilled && walls.stream().allMatch(part::isFree)) {
                part.propose(opening(part, sheet, walls, panels, contour), Cost.PLAIN + Cost.ASSUMED);
            }
        }
    }

    private static boolean isBore(PartShapes part, Node wall, List<Node> walls) {
        return !wall.sameSense()
                && wall.surface() instanceof Axial own
                && walls.get(0).surface() instanceof Axial first
                && own.frame()
                                .origin()
                                .minus(first.frame().origin())
                                .across(first.frame().z())
                                .length()
                        <= part.tolerance.linear();
    }

    private static Proposal bend(Bend bend) {
        return new Proposal(
                        FeatureType.BEND,
                        "concentric-sides",
                        "Two concentric sides, one thickness apart, between flanges.")
                .nodes(bend.nodes())
                .at(bend.frame().origin(), bend.frame().z())
                .angle(Dimension.ANGLE, bend.angle())
                .size(Dimension.RADIUS, bend.radius())
                .size(Dimension.LENGTH, bend.length());
    }

    private static Proposal outline(
            PartShapes part, SheetShape sheet, List<Node> walls, @Nullable FlatPattern pattern) {
        double length = pattern == null
                ? walls.stream().mapToDouble(Node::area).sum() / sheet.thickness()
                : pattern.outline().contour().length();
        Vec3 point = part.pointOn(sheet.base().nodes().get(0));
        Vec3 up = sheet.base().up(point);
        return new Proposal(FeatureType.OUTLINE, "sheet-edge", "The edge of a sheet, which is cut before it is bent.")
                .nodes(walls)
                .at(Footprint.of(part.solid, sheet.base().nodes(), up).centre(), up)
                .size(Dimension.LENGTH, length)
                .size(Dimension.DEPTH, sheet.thickness())
                .fromBothEnds(up);
    }

    private static Proposal opening(
            PartShapes part, SheetShape sheet, List<Node> walls, Set<Panel> panels, @Nullable Contour contour) {
        Panel panel =
                panels.stream().max(Comparator.comparingDouble(Panel::area)).orElseThrow();
        Vec3 up = panel.up(part.pointOn(walls.get(0)));
        Footprint footprint = Footprint.of(part.solid, walls, up);
        boolean round = contour != null && contour.isCircle(FlatPattern.ROUNDNESS);
        Proposal opening = new Proposal(
                        round ? FeatureType.THROUGH_HOLE : FeatureType.CUTOUT,
                        "sheet-opening",
                        "An opening right through a sheet.")
                .nodes(walls)
                .at(footprint.centre(), up)
                .fromBothEnds(up);
        if (contour == null) {
            opening.size(Dimension.LENGTH, footprint.length()).size(Dimension.WIDTH, footprint.width());
        } else if (round) {
            opening.size(Dimension.DIAMETER, contour.length() / Math.PI);
        } else {
            ConvexHull.Rectangle box =
                    ConvexHull.of(contour.points(FlatPattern.ROUNDNESS / 2)).leastRectangle();
            opening.size(Dimension.LENGTH, box.length()).size(Dimension.WIDTH, box.width());
        }
        return opening.size(Dimension.DEPTH, sheet.thickness());
    }
}
