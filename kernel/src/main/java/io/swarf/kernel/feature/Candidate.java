package io.swarf.kernel.feature;

import io.swarf.kernel.math.Vec3;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A feature as one recognizer sees it. Candidates may overlap; the analysis settles which stand.
 *
 * @param faces indexes into the body's faces, ascending
 * @param origin a point of the feature: the centre of its mouth where it has one
 * @param axis a unit vector out of the feature, along its depth
 * @param dimensions in millimetres and degrees, in the order to be shown
 * @param segments a hole's stretches from the mouth; empty for other features
 * @param directions unit vectors along which a tool could form the shape; the analysis keeps those that are clear
 * @param removedVolume what this cut would take on its own; 0 for a protrusion or where unknown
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
        double removedVolume,
        Evidence evidence,
        Strength strength,
        List<Integer> parentFaces,
        List<Alternative> alternatives) {

    /** What is left when a stronger candidate takes some of the faces. */
    public Candidate reducedTo(List<Integer> kept, Map<Dimension, Double> sizes, double volume) {
        return new Candidate(
                type,
                profile,
                kept,
                origin,
                axis,
                sizes,
                segments,
                directions,
                volume,
                evidence,
                strength,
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
                removedVolume,
                evidence,
                strength,
                parentFaces,
                others);
    }

    public Alternative asAlternative() {
        return new Alternative(type, profile, faces, dimensions);
    }
}
