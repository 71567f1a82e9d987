package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Ties;
import java.util.List;

/**
 * {@code FREEFORM}: a connected region that needs surface milling. A flat needs none. Nor does a hollow cylinder, which
 * joins a region only where it runs smoothly into it; a bulging one is here because no contouring pass reaches it.
 */
final class FreeformRule implements Rule {

    @Override
    public void apply(Survey survey) {
        boolean[] seen = survey.noneSeen();
        for (Node seed : survey.aag.nodes()) {
            if (seen[seed.index()]
                    || !isCurved(survey, seed)
                    || (seed.surface() instanceof Cylinder && !seed.sameSense())) {
                continue;
            }
            propose(
                    survey,
                    survey.flood(
                            seed,
                            seen,
                            (from, arc, to) -> isCurved(survey, to)
                                    && (arc.convexity().isTangent()
                                            || !(from.surface() instanceof Cylinder
                                                    || to.surface() instanceof Cylinder))));
        }
    }

    private static boolean isCurved(Survey survey, Node node) {
        return !node.isPlanar() && !node.onStock() && survey.isFree(node);
    }

    private static void propose(Survey survey, List<Node> region) {
        double area = 0;
        Vec3 facing = Vec3.ZERO;
        Node largest = region.get(0);
        for (Node node : region) {
            area += node.area();
            facing = facing.plus(survey.normalOn(node), node.area());
            largest = Ties.exceeds(node.area(), largest.area()) ? node : largest;
        }
        Proposal freeform = new Proposal(
                        "FREEFORM", "curved-region", "A connected curved region that needs surface milling.")
                .nodes(region)
                .at(survey.pointOn(largest), survey.normalOn(largest))
                .size("area", area);
        Frame stock = survey.aag.stock().frame();
        for (Vec3 side : List.of(stock.z(), stock.y(), stock.x())) {
            freeform.from(side.dot(facing) < 0 ? side.negated() : side);
        }
        survey.propose(freeform, Strength.FALLBACK);
    }
}
