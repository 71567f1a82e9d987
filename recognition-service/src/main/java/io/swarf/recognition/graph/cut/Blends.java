package io.swarf.recognition.graph.cut;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Torus;
import java.util.List;

/** The radii of analytic blends. */
public final class Blends {
    private Blends() {}

    /** The least radius among the nodes, or 0 where none has one. */
    public static double leastRadius(List<Node> blends) {
        double least = Double.POSITIVE_INFINITY;
        for (Node blend : blends) {
            if (blend.surface() instanceof Cylinder cylinder) {
                least = Math.min(least, cylinder.radius());
            } else if (blend.surface() instanceof Torus torus) {
                least = Math.min(least, torus.minorRadius());
            } else if (blend.surface() instanceof Sphere sphere) {
                least = Math.min(least, sphere.radius());
            }
        }
        return Double.isFinite(least) ? least : 0;
    }
}
