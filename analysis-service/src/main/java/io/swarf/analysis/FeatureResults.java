package io.swarf.analysis;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.ToolApproach;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.analysis.pattern.StandardSizes;
import io.swarf.kernel.cut.CutAvro;
import io.swarf.kernel.feature.Alternative;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Evidence;
import io.swarf.kernel.feature.Segment;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.solid.Solid;
import io.swarf.schema.Approach;
import io.swarf.schema.Feature;
import io.swarf.schema.FeatureAlternative;
import io.swarf.schema.FeatureEvidence;
import io.swarf.schema.FeaturePattern;
import io.swarf.schema.HoleSegment;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts what the steps of the analysis found about each feature into its result. */
final class FeatureResults {
    private FeatureResults() {}

    static List<Feature> of(ChosenFeatures chosen, List<Access> access, double[] tools, List<FeaturePattern> patterns) {
        Map<String, String> patternOf = new HashMap<>();
        for (FeaturePattern pattern : patterns) {
            for (String member : pattern.getFeatures()) {
                patternOf.put(member, pattern.getId());
            }
        }
        List<Feature> results = new ArrayList<>(chosen.all().size());
        for (ChosenFeature feature : chosen.all()) {
            Feature result = described(chosen.solid(), feature);
            ChosenFeature parent = chosen.parentOf(feature);
            result.setParent(parent == null ? null : parent.id());
            result.setApproaches(published(chosen.solid(), access.get(feature.index())));
            result.setPartialDirections(
                    Vectors.lists(access.get(feature.index()).partial()));
            result.setFormToolDirections(
                    Vectors.lists(access.get(feature.index()).formed()));
            result.setLargestTool(
                    Double.isNaN(tools[feature.index()]) ? null : Figures.rounded(tools[feature.index()]));
            result.setCuts(feature.cuts().stream().map(CutAvro::toAvro).toList());
            result.setPattern(patternOf.get(feature.id()));
            results.add(result);
        }
        return results;
    }

    private static Feature described(Solid solid, ChosenFeature feature) {
        Candidate candidate = feature.candidate();
        Feature result = new Feature();
        result.setId(feature.id());
        result.setType(candidate.type().publicName());
        result.setProfile(candidate.profile());
        result.setFaces(Vectors.faceIds(solid, candidate.faces()));
        result.setOrigin(Vectors.list(candidate.origin()));
        result.setAxis(Vectors.list(candidate.axis()));
        result.setDimensions(Figures.rounded(Dimension.byKey(candidate.dimensions())));

        List<HoleSegment> segments = new ArrayList<>(candidate.segments().size());
        for (Segment segment : candidate.segments()) {
            segments.add(new HoleSegment(
                    Figures.rounded(segment.diameter()),
                    Figures.rounded(segment.depth()),
                    Figures.rounded(segment.endDiameter())));
        }
        result.setSegments(segments);
        boolean drilled = feature.isHole() && !feature.is(Trait.TAPERED);
        result.setStandardSizes(
                drilled
                        ? StandardSizes.of(feature.size(Dimension.DIAMETER).orElseThrow(), feature.is(Trait.SEATS_HEAD))
                        : List.of());
        Evidence evidence = candidate.evidence();
        result.setEvidence(new FeatureEvidence(evidence.recognizer(), evidence.rule(), evidence.reason()));
        List<FeatureAlternative> alternatives =
                new ArrayList<>(candidate.alternatives().size());
        for (Alternative other : candidate.alternatives()) {
            alternatives.add(new FeatureAlternative(
                    other.type().publicName(),
                    other.profile(),
                    Vectors.faceIds(solid, other.faces()),
                    Figures.rounded(Dimension.byKey(other.dimensions()))));
        }
        result.setAlternatives(alternatives);
        return result;
    }

    private static List<Approach> published(Solid solid, Access access) {
        List<Approach> published = new ArrayList<>(access.approaches().size());
        for (ToolApproach approach : access.approaches()) {
            published.add(new Approach(
                    Vectors.list(approach.direction()),
                    Vectors.faceIds(solid, approach.startingFrom()),
                    Vectors.faceIds(solid, approach.openingTo()),
                    approach.spinAxis() != null));
        }
        return published;
    }
}
