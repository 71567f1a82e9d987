package io.swarf.kernel.aag;

import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Points spread over each node with their normals, worked out on first use. They tell how any kind of surface lies. */
public final class NodeSamples {
    /**
     * A point inside a face.
     *
     * @param normal towards the air
     * @param area the point's even share of its face's area
     */
    public record Sample(Vec3 point, Vec3 normal, double area) {}

    private final Solid solid;
    private final Map<Node, List<Sample>> known = new HashMap<>();

    NodeSamples(Solid solid) {
        this.solid = solid;
    }

    public List<Sample> of(Node node) {
        return known.computeIfAbsent(node, this::spread);
    }

    public boolean all(Node node, Predicate<Sample> test) {
        for (Sample sample : of(node)) {
            if (!test.test(sample)) {
                return false;
            }
        }
        return true;
    }

    private List<Sample> spread(Node node) {
        List<Sample> samples = new ArrayList<>();
        for (int face : node.faces()) {
            List<Vec3> points = solid.samples(face);
            for (Vec3 point : points) {
                samples.add(new Sample(point, solid.normalAt(face, point), solid.area(face) / points.size()));
            }
        }
        return samples;
    }
}
