package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.StockBox;
import io.swarf.recognition.Proposal;
import io.swarf.schema.type.FeatureType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code VIRTUAL_POCKET}: faces around an inside corner that could not be split into features. */
public final class VirtualPocket {
    private VirtualPocket() {}

    public static boolean hasInsideCorner(Aag aag, List<Node> nodes) {
        Set<Node> members = new HashSet<>(nodes);
        for (Node node : nodes) {
            for (Arc arc : aag.arcsOf(node)) {
                if (arc.convexity() == Convexity.CONCAVE && members.contains(aag.across(arc, node))) {
                    return true;
                }
            }
        }
        return false;
    }

    public static Proposal measure(Aag aag, List<Node> nodes) {
        StockBox box = StockBox.round(aag, nodes);
        Proposal proposal = new Proposal(
                        FeatureType.VIRTUAL_POCKET,
                        "unsplit",
                        "Faces with concave edges that fit no type, together or split")
                .mouth(box.centre(), box.outward());
        box.sizes().forEach(proposal::size);
        for (int i = 0; i < 3; i++) {
            proposal.fromBothEnds(aag.stock().axis(i));
        }
        return proposal;
    }
}
