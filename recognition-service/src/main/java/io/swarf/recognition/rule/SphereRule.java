package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.Band;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.List;

/** {@code SPHERE}: a ball or a ball seat that is no corner of a blend, no drill's tip and no top of a boss. */
final class SphereRule implements Rule {

    @Override
    public void apply(PartShapes part) {
        for (Node node : part.aag.nodes()) {
            if (!(node.surface() instanceof Sphere sphere) || !part.isFree(node)) {
                continue;
            }
            List<Node> pieces = new ArrayList<>();
            for (Node piece : part.aag.groupOf(node)) {
                if (part.isFree(piece)) {
                    pieces.add(piece);
                }
            }
            Band band = part.bandOf(node);
            Vec3 axis = part.normalOn(node);
            if (band != null) {
                Vec3 along = band.axis().direction();
                double bulge =
                        band.heights().mid() - band.axis().height(sphere.frame().origin());
                axis = bulge > 0 == node.sameSense() ? along : along.negated();
            }
            part.propose(
                    new Proposal(FeatureType.SPHERE, "sphere", node.sameSense() ? "A ball." : "A hollow ball seat.")
                            .profile("CIRCULAR")
                            .nodes(pieces)
                            .at(sphere.frame().origin(), axis)
                            .size(Dimension.RADIUS, sphere.radius())
                            .from(axis),
                    Cost.PLAIN + Cost.SLIGHT);
        }
    }
}
