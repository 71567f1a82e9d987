package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.List;

/**
 * {@code FREEFORM}: a connected region that needs surface milling. A flat needs none. Nor does a hollow cylinder, which
 * joins a region only where it runs smoothly into it; a bulging one is here because no contouring pass reaches it.
 */
final class FreeformRule implements Rule {

    @Override
    public void apply(PartShapes part) {
        boolean[] seen = part.noneSeen();
        for (Node seed : part.aag.nodes()) {
            if (seen[seed.index()]
                    || !isCurved(part, seed)
                    || (seed.surface() instanceof Cylinder && !seed.sameSense())) {
                continue;
            }
            propose(
                    part,
                    part.flood(
                            seed,
                            seen,
                            (from, arc, to) -> isCurved(part, to)
                                    && (arc.convexity().isTangent()
                                            || !(from.surface() instanceof Cylinder
                                                    || to.surface() instanceof Cylinder))));
        }
    }

    private static boolean isCurved(PartShapes part, Node node) {
        return !node.isPlanar() && !node.onStock() && part.isFree(node);
    }

    private static void propose(PartShapes part, List<Node> region) {
        double area = 0;
        Vec3 facing = Vec3.ZERO;
        Node largest = region.get(0);
        for (Node node : region) {
            area += node.area();
            facing = facing.plus(part.normalOn(node), node.area());
            largest = Ties.exceeds(node.area(), largest.area()) ? node : largest;
        }
        Proposal freeform = new Proposal(
                        FeatureType.FREEFORM, "curved-region", "A connected curved region that needs surface milling.")
                .nodes(region)
                .at(part.pointOn(largest), part.normalOn(largest))
                .size(Dimension.AREA, area);
        Frame stock = part.aag.stock().frame();
        for (Vec3 side : List.of(stock.z(), stock.y(), stock.x())) {
            freeform.from(side.dot(facing) < 0 ? side.negated() : side);
        }
        part.propose(freeform, Cost.UNEXPLAINED);
    }
}
