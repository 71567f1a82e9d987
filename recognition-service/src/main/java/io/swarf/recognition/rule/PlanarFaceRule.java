package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Footprint;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code PLANAR_FACE}: a flat below the stock's surface that belongs to nothing else. A flat with walls all round, or in an
 * inside corner with another nameless flat, is part of some cut, and is left unexplained if that was not recognized.
 */
final class PlanarFaceRule implements Rule {

    /** Two flats make an inside corner when they meet at less than this angle, and neither dwarfs the other. */
    private static final double INSIDE_CORNER = Math.toRadians(130);

    private static final double PEER = 0.2;

    @Override
    public void apply(Survey survey) {
        List<Node> flats = new ArrayList<>();
        for (Node node : survey.aag.nodes()) {
            if (node.isPlanar() && !node.onStock() && survey.isFree(node) && standsAlone(survey, node)) {
                flats.add(node);
            }
        }
        for (Node node : flats) {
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

    private static boolean standsAlone(Survey survey, Node node) {
        boolean open = false;
        for (Arc arc : survey.aag.arcsOf(node)) {
            Node other = survey.aag.across(arc, node);
            if (arc.angle() < INSIDE_CORNER
                    && other.isPlanar()
                    && survey.isFree(other)
                    && other.area() > PEER * node.area()) {
                return false;
            }
            open |= !arc.convexity().isConcave();
        }
        return open;
    }
}
