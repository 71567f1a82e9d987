package io.swarf.recognition;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Evidence;
import io.swarf.kernel.feature.Segment;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Band;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A candidate while a recognizer puts it together. */
public final class Proposal {
    private final FeatureType type;
    private final String rule;
    private final String reason;
    private final Set<Node> nodes = new LinkedHashSet<>();
    private final Map<Dimension, Double> dimensions = new LinkedHashMap<>();
    private final List<Vec3> directions = new ArrayList<>(2);
    private @Nullable String profile;
    private Vec3 origin = Vec3.ZERO;
    private Vec3 axis = Vec3.Z;
    private List<Segment> segments = List.of();
    private List<Integer> parentFaces = List.of();

    public Proposal(FeatureType type, String rule, String reason) {
        this.type = type;
        this.rule = rule;
        this.reason = reason.endsWith(".") ? reason : reason + ".";
    }

    public static List<Integer> facesOf(Collection<Node> nodes) {
        List<Integer> faces = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            for (int face : node.faces()) {
                faces.add(face);
            }
        }
        Collections.sort(faces);
        return List.copyOf(faces);
    }

    public Set<Node> nodes() {
        return nodes;
    }

    /** Whether it is a hole with a cylindrical wall. */
    public boolean isBored() {
        return type.is(Trait.HOLE) && nodes.stream().anyMatch(node -> node.surface() instanceof Cylinder);
    }

    public Proposal nodes(Collection<Node> more) {
        nodes.addAll(more);
        return this;
    }

    public Proposal bands(Collection<Band> bands) {
        for (Band band : bands) {
            nodes.addAll(band.nodes());
        }
        return this;
    }

    public Proposal profile(String name) {
        profile = name;
        return this;
    }

    public Proposal at(Vec3 point, Vec3 direction) {
        origin = point;
        axis = direction;
        return this;
    }

    /** Places it by its mouth, whose axis is the first direction to try. */
    public Proposal mouth(Vec3 centre, Vec3 outward) {
        return at(centre, outward).from(outward);
    }

    public Proposal size(Dimension name, double value) {
        if (!type.mayHave(name)) {
            throw new IllegalArgumentException(type + " has no " + name);
        }
        dimensions.put(name, value);
        return this;
    }

    /** A size that is given only where the feature has it. */
    public Proposal optional(Dimension name, double value) {
        return value > 0 ? size(name, value) : this;
    }

    public Proposal angle(Dimension name, double radians) {
        return size(name, Math.toDegrees(radians));
    }

    public Proposal segments(List<Segment> stretches) {
        segments = List.copyOf(stretches);
        return this;
    }

    public Proposal from(Vec3 direction) {
        if (!directions.contains(direction)) {
            directions.add(direction);
        }
        return this;
    }

    public Proposal fromBothEnds(Vec3 direction) {
        return from(direction).from(direction.negated());
    }

    public Proposal within(List<Integer> faces) {
        parentFaces = faces;
        return this;
    }

    /** {@code recognizer} is one of {@link Evidence}'s. */
    public Candidate toCandidate(String recognizer, double cost) {
        return new Candidate(
                type,
                profile,
                facesOf(nodes),
                origin,
                axis,
                Collections.unmodifiableMap(dimensions),
                segments,
                List.copyOf(directions),
                new Evidence(recognizer, rule, reason),
                cost,
                parentFaces,
                List.of());
    }
}
