package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Evidence;
import io.swarf.kernel.feature.Segment;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Band;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A candidate while a rule puts it together. */
final class Proposal {
    private final FeatureType type;
    private final Evidence evidence;
    private final Set<Node> nodes = new LinkedHashSet<>();
    private final Map<Dimension, Double> dimensions = new LinkedHashMap<>();
    private final List<Vec3> directions = new ArrayList<>(2);
    private @Nullable String profile;
    private Vec3 origin = Vec3.ZERO;
    private Vec3 axis = Vec3.Z;
    private List<Segment> segments = List.of();
    private List<Integer> parentFaces = List.of();
    private double removedVolume;

    Proposal(FeatureType type, String rule, String reason) {
        this.type = type;
        evidence = new Evidence(Evidence.RULE, rule, reason);
    }

    static List<Integer> facesOf(Collection<Node> nodes) {
        List<Integer> faces = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            for (int face : node.faces()) {
                faces.add(face);
            }
        }
        Collections.sort(faces);
        return List.copyOf(faces);
    }

    Set<Node> nodes() {
        return nodes;
    }

    Proposal nodes(Collection<Node> more) {
        nodes.addAll(more);
        return this;
    }

    Proposal bands(Collection<Band> bands) {
        for (Band band : bands) {
            nodes.addAll(band.nodes());
        }
        return this;
    }

    Proposal profile(String name) {
        profile = name;
        return this;
    }

    Proposal at(Vec3 point, Vec3 direction) {
        origin = point;
        axis = direction;
        return this;
    }

    Proposal size(Dimension name, double value) {
        dimensions.put(name, value);
        return this;
    }

    Proposal angle(Dimension name, double radians) {
        return size(name, Math.toDegrees(radians));
    }

    Proposal segments(List<Segment> stretches) {
        segments = List.copyOf(stretches);
        return this;
    }

    Proposal from(Vec3 direction) {
        directions.add(direction);
        return this;
    }

    Proposal fromBothEnds(Vec3 direction) {
        return from(direction).from(direction.negated());
    }

    Proposal removing(double volume) {
        removedVolume = volume;
        return this;
    }

    Proposal within(List<Integer> faces) {
        parentFaces = faces;
        return this;
    }

    Candidate toCandidate(Strength strength) {
        return new Candidate(
                type,
                profile,
                facesOf(nodes),
                origin,
                axis,
                Collections.unmodifiableMap(dimensions),
                segments,
                List.copyOf(directions),
                removedVolume,
                evidence,
                strength,
                parentFaces,
                List.of());
    }
}
