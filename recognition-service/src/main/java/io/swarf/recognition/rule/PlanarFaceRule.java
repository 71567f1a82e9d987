package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.Footprint;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * {@code PLANAR_FACE}: a flat below the stock's surface that belongs to nothing else. A flat that is part of some cut is
 * left unexplained if that cut was not recognized.
 */
final class PlanarFaceRule implements Rule {

    @Override
    public void apply(PartShapes part) {
        // Whatever flat a casting does not have yet is faced, also where it lies on the enclosing stock.
        boolean nearNet = part.aag.process().type() == ProcessType.MOULDED || part.aag.givenBlank() != null;
        List<Node> flats = new ArrayList<>();
        for (Node node : part.aag.nodes()) {
            if (node.isPlanar()
                    && part.isFree(node)
                    && (nearNet || (!node.onStock() && !Flats.belongsToCut(part, node)))) {
                flats.add(node);
            }
        }
        // One pass faces all the pieces of a level, so they share its cost.
        Map<Integer, Integer> pieces = new HashMap<>();
        flats.forEach(node -> pieces.merge(node.group(), 1, Integer::sum));
        for (Node node : flats) {
            Vec3 normal = node.planeNormal();
            Footprint footprint = Footprint.of(part.solid, List.of(node), normal);
            Proposal flat = new Proposal(
                            FeatureType.PLANAR_FACE,
                            "open-flat",
                            "A flat below the stock's surface that belongs to nothing else.")
                    .nodes(List.of(node))
                    .at(footprint.centre(), normal)
                    .size(Dimension.LENGTH, footprint.length())
                    .size(Dimension.WIDTH, footprint.width())
                    .from(normal);
            addDiameters(part, node, flat);
            part.propose(
                    flat,
                    Cost.PLAIN / (part.stock.isSquare(normal) ? pieces.getOrDefault(node.group(), 1) : 1)
                            + (part.stock.isSquare(normal) || Flats.isOnRound(part, node)
                                    ? Cost.SLIGHT
                                    : Cost.ASSUMED + Cost.IRREGULAR + Cost.SLIGHT));
        }
    }

    /** A lathe faces a shoulder from one diameter to another; on an end without a bore the smaller one is 0. */
    private static void addDiameters(PartShapes part, Node node, Proposal flat) {
        Line axis = part.aag.process().axis();
        if (!part.aag.process().type().isTurned()
                || axis == null
                || !part.tolerance.parallel(node.planeNormal(), axis.direction())) {
            return;
        }
        Vec3 centre =
                axis.origin().plus(axis.direction(), part.pointOn(node).heightAbove(axis.origin(), axis.direction()));
        Interval radii = Interval.EMPTY;
        for (Arc arc : part.aag.arcsOf(node)) {
            for (int edge : arc.edges()) {
                for (Vec3 point : part.solid.edgePoints(edge)) {
                    radii = radii.including(point.distance(centre));
                }
            }
        }
        boolean solid = Arrays.stream(node.faces()).anyMatch(face -> part.solid.contains(face, centre));
        flat.size(Dimension.DIAMETER, 2 * radii.max()).size(Dimension.SMALL_DIAMETER, solid ? 0 : 2 * radii.min());
    }
}
