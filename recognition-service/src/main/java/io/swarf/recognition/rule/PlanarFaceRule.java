package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Footprint;
import java.util.List;

/**
 * {@code PLANAR_FACE}: a flat below the stock's surface that belongs to nothing else. A flat with walls all round is
 * the floor of something, and stays unexplained if that was not recognized.
 */
final class PlanarFaceRule implements Rule {

    @Override
    public void apply(Survey survey) {
        for (Node node : survey.aag.nodes()) {
            if (!node.isPlanar() || node.onStock() || !survey.isFree(node) || !isOpen(survey, node)) {
                continue;
            }
            Vec3 normal = node.planeNormal();
            Footprint footprint = Footprint.of(survey.solid, List.of(node), normal);
            survey.propose(
                    new Proposal(
                                    "PLANAR_FACE",
                                    "open-flat",
                                    "A flat below the stock's surface that belongs to nothing else.")
                            .nodes(List.of(node))
                            .at(footprint.centre(), normal)
                            .size("length", footprint.length())
                            .size("width", footprint.width())
                            .from(normal),
                    Strength.FALLBACK);
        }
    }

    private static boolean isOpen(Survey survey, Node node) {
        for (Arc arc : survey.aag.arcsOf(node)) {
            if (!arc.convexity().isConcave()) {
                return true;
            }
        }
        return false;
    }
}
