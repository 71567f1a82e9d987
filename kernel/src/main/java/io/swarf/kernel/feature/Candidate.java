package io.swarf.kernel.feature;

import io.swarf.kernel.math.Vec3;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A feature as one recognizer sees it. Candidates overlap; the analysis chooses among them.
 *
 * @param faces indexes into the body's faces, ascending
 * @param origin a point of the feature: the centre of its mouth where it has one
 * @param axis a unit vector out of the feature, along its depth
 * @param dimensions in the order to be shown
 * @param segments a hole's stretches from the mouth; empty for other features
 * @param directions unit vectors along which a tool could form the shape; the analysis keeps those that are clear
 * @param cost see {@link Cost}
 * @param parentFaces faces of the feature that this one belongs to (a chamfer's hole, an island's floor), or empty
 */
public record Candidate(
        FeatureType type,
        @Nullable String profile,
        List<Integer> faces,
        Vec3 origin,
        Vec3 axis,
        Map<Dimension, Double> dimensions,
        List<Segment> segments,
        List<Vec3> directions,
        Evidence evidence,
        double cost,
        List<Integer> parentFaces,
        List<Alternative> alternatives) {
    /** The same reading of other faces. */
    public Candidate withFaces(List<Integer> others, Map<Dimension, Double> sizes) {
        return new Candidate(
                type,
                profile,
                others,
                origin,
                axis,
                sizes,
                segments,
                directions,
                evidence,
                cost,
                parentFaces,
                alternatives);
    }

    public Candidate withAlternatives(List<Alternative> others) {
        return new Candidate(
                type,
                profile,
                faces,
                origin,
                axis,
                dimensions,
                segments,
                directions,
                evidence,
                cost,
                parentFaces,
                others);
    }

    public Alternative asAlternative() {
        return new Alternative(type, profile, faces, dimensions);
    }
}
