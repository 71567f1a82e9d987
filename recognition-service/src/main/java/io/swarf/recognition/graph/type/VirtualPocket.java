package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.graph.cut.CutReach;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.Arrays;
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

    /** The sizes are those of a box square to the stock, longest first. */
    public static Shape measure(Aag aag, List<Node> nodes) {
        Frame frame = aag.stock().frame();
        List<Vec3> axes = List.of(frame.x(), frame.y(), frame.z());
        double[] sizes = new double[3];
        Vec3 centre = new Vec3(0, 0, 0);
        int thinnest = 0;
        for (int i = 0; i < 3; i++) {
            Interval extent = CutReach.of(aag, nodes, axes.get(i));
            sizes[i] = extent.length();
            centre = centre.plus(axes.get(i).times(extent.mid()));
            thinnest = sizes[i] < sizes[thinnest] ? i : thinnest;
        }
        Vec3 outward = axes.get(thinnest).times(centre.minus(frame.origin()).dot(axes.get(thinnest)) < 0 ? -1 : 1);
        Arrays.sort(sizes);
        Shape shape = new Shape(
                        FeatureType.VIRTUAL_POCKET,
                        "unsplit",
                        "Faces with concave edges that fit no type, together or split")
                .size(Dimension.LENGTH, sizes[2])
                .size(Dimension.WIDTH, sizes[1])
                .size(Dimension.DEPTH, sizes[0])
                .at(centre, outward)
                .strength(Strength.LAST_RESORT);
        for (Vec3 axis : axes) {
            shape.from(axis).from(axis.negated());
        }
        return shape;
    }
}
