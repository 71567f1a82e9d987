package io.swarf.recognition.graph.type;

import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Evidence;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.graph.cut.SweptFaces;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects a cut's name and measures on the way to a {@link Candidate}. */
public final class Shape {
    private final FeatureType type;
    private final String rule;
    private final String reason;
    private final Map<Dimension, Double> dimensions = new LinkedHashMap<>();
    private final List<Vec3> directions = new ArrayList<>();
    private @Nullable String profile;
    private Vec3 origin = new Vec3(0, 0, 0);
    private Vec3 axis = origin;
    private double volume;
    private Strength strength = Strength.STRONG;

    public Shape(FeatureType type, String rule, String reason) {
        this.type = type;
        this.rule = rule;
        this.reason = reason;
    }

    public Shape profile(String name) {
        profile = name;
        return this;
    }

    public Shape size(Dimension name, double value) {
        dimensions.put(name, value);
        return this;
    }

    /** A size that is reported only where the cut has it. */
    public Shape optional(Dimension name, double value) {
        return value > 0 ? size(name, value) : this;
    }

    public Shape angle(Dimension name, double radians) {
        return size(name, Math.toDegrees(radians));
    }

    /** Places the mouth. Its axis is the first direction to try. */
    public Shape at(Vec3 mouth, Vec3 outward) {
        origin = mouth;
        axis = outward;
        return from(outward);
    }

    public Shape from(Vec3 direction) {
        if (!directions.contains(direction)) {
            directions.add(direction);
        }
        return this;
    }

    /** Adds what every swept cut has: its radii, and its open ends as directions to try. */
    Shape swept(SweptVolume cut) {
        SweptFaces.Floor floor = cut.piece().floor();
        cut.ends().forEach(this::from);
        return optional(Dimension.CORNER_RADIUS, cut.section().cornerRadius())
                .optional(Dimension.FLOOR_RADIUS, floor == null ? 0 : floor.radius());
    }

    public Shape removing(double removed) {
        volume = removed;
        return this;
    }

    public Shape strength(Strength claim) {
        strength = claim;
        return this;
    }

    /** {@code remark} is added to the reason. */
    public Candidate toCandidate(List<Integer> faces, String remark) {
        return new Candidate(
                type,
                profile,
                faces,
                origin,
                axis,
                Collections.unmodifiableMap(new LinkedHashMap<>(dimensions)),
                List.of(),
                List.copyOf(directions),
                volume,
                new Evidence(Evidence.GRAPH, rule, reason + remark + "."),
                strength,
                List.of(),
                List.of());
    }
}
