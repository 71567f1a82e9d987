package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.NodeSamples.Sample;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the nodes that lie one thickness behind a node and face the other way: the other side of the sheet.
 *
 * <p>It steps into the material from a few points of each face and asks which face is there, so it holds for any kind of
 * surface, and for the touching sides of a closed hem, which a ray could not tell apart.
 */
final class Opposites {
    /** Exporters round a gauge and offset a spline inexactly; the two sides may be this share of the thickness off. */
    private static final double SLACK_SHARE = 0.01;

    /** The cosine of 2.5 degrees, within which two sides count as parallel. */
    private static final double PARALLEL = 0.999;

    private final Aag aag;
    private final double thickness;
    private final Map<Node, Set<Node>> known = new HashMap<>();

    Opposites(Aag aag, double thickness) {
        this.aag = aag;
        this.thickness = thickness;
    }

    /** The median distance from a node through the material to a parallel face; 0 where there is none. */
    static double thicknessAt(Aag aag, Node node) {
        Solid solid = aag.solid();
        List<Double> depths = new ArrayList<>();
        for (Sample sample : aag.samples().of(node)) {
            Hit hit = solid.firstHit(
                    sample.point(),
                    sample.normal().negated(),
                    aag.stock().size().length());
            if (hit != null && solid.normalAt(hit.face(), hit.point()).dot(sample.normal()) < -PARALLEL) {
                depths.add(hit.distance());
            }
        }
        Collections.sort(depths);
        return depths.isEmpty() ? 0 : depths.get(depths.size() / 2);
    }

    double thickness() {
        return thickness;
    }

    /** How far a face may lie from where the thickness puts it. */
    double slack() {
        return Math.max(SLACK_SHARE * thickness, 2 * aag.solid().tolerance().linear());
    }

    Set<Node> of(Node node) {
        return known.computeIfAbsent(node, this::find);
    }

    boolean exist(Node node) {
        return !of(node).isEmpty();
    }

    private Set<Node> find(Node node) {
        Solid solid = aag.solid();
        Vec3 margin = new Vec3(slack(), slack(), slack());
        Set<Node> found = new LinkedHashSet<>();
        for (Sample sample : aag.samples().of(node)) {
            Vec3 behind = sample.point().plus(sample.normal(), -thickness);
            for (int face : solid.facesNear(behind.minus(margin), behind.plus(margin))) {
                Node other = aag.nodeOf(face);
                if (!other.equals(node)
                        && !found.contains(other)
                        && solid.face(face).surface().distance(behind) <= slack()
                        && solid.normalAt(face, behind).dot(sample.normal()) < -PARALLEL
                        && solid.contains(face, behind)) {
                    found.add(other);
                }
            }
        }
        return found;
    }
}
