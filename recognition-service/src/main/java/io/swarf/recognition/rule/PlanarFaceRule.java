package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.Footprint;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code PLANAR_FACE}: a flat below the stock's surface that belongs to nothing else. A flat that is part of some cut is
 * left unexplained if that cut was not recognized.
 */
final class PlanarFaceRule implements Rule {

    @Override
    public void apply(PartShapes part) {
        List<Node> flats = new ArrayList<>();
        for (Node node : part.aag.nodes()) {
            if (node.isPlanar() && !node.onStock() && part.isFree(node) && !Flats.belongsToCut(part, node)) {
                flats.add(node);
            }
        }
        for (Node node : flats) {
            Vec3 normal = node.planeNormal();
            Footprint footprint = Footprint.of(part.solid, List.of(node), normal);
            part.propose(
                    new Proposal(
                                    FeatureType.PLANAR_FACE,
                                    "open-flat",
                                    "A flat below the stock's surface that belongs to nothing else.")
                            .nodes(List.of(node))
                            .at(footprint.centre(), normal)
                            .size(Dimension.LENGTH, footprint.length())
                            .size(Dimension.WIDTH, footprint.width())
                            .from(normal),
                    Cost.PLAIN
                            + (part.stock.isSquare(normal) || Flats.isOnRound(part, node)
                                    ? Cost.SLIGHT
                                    : Cost.ASSUMED + Cost.IRREGULAR + Cost.SLIGHT));
        }
    }
}
