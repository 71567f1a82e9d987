package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.NodeSamples;
import io.swarf.kernel.geometry.Cone;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.ChamferFace;
import org.jspecify.annotations.Nullable;

/**
 * A {@code CHAMFER} on an edge of another cut: a narrow strip at 45° to both its neighbours, on an outside edge or in an
 * inside corner. The cut is recognized as if the edge were still sharp.
 */
public record EdgeBreak(ChamferFace face) {
    /** Where a neighbour could as well be the chamfer, as around an octagon, it must be this many times as large. */
    private static final double CLEARLY_LARGER = 1.5;

    public static @Nullable EdgeBreak of(Aag aag, Node node) {
        ChamferFace found = even(aag, node);
        if (found == null) {
            return null;
        }
        for (Node flank : found.supports()) {
            if (flank.area() < CLEARLY_LARGER * node.area() && even(aag, flank) != null) {
                return null;
            }
        }
        return new EdgeBreak(found);
    }

    /** One that is longer than wide, and took less of a neighbour than it left. */
    private static @Nullable ChamferFace even(Aag aag, Node node) {
        if (!node.isPlanar() && !(node.surface() instanceof Cone)) {
            return null;
        }
        ChamferFace outside = ChamferFace.outside(aag, node);
        ChamferFace face = outside != null ? outside : ChamferFace.inside(aag, node);
        return face != null
                        && face.size().isEven()
                        && face.size().length() > face.across()
                        && node.area() / Math.sqrt(2) <= face.supportArea()
                ? face
                : null;
    }

    public Node strip() {
        return face.node();
    }

    public boolean inside() {
        return face.inside();
    }

    public Proposal measure(Aag aag) {
        NodeSamples.Sample sample = aag.samples().of(strip()).get(0);
        Proposal shape = face.size()
                .proposal(
                        "cut-edge-chamfer",
                        inside()
                                ? "A narrow strip at 45° across an inside corner"
                                : "A narrow strip at 45° on the edge of another cut")
                .mouth(sample.point(), sample.normal());
        for (Node flank : face.supports()) {
            if (flank.isPlanar()) {
                shape.from(flank.planeNormal());
            }
        }
        return shape;
    }
}
