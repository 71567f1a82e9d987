package io.swarf.analysis;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.Way;
import io.swarf.analysis.model.Site;
import io.swarf.analysis.model.Sites;
import io.swarf.analysis.model.Vectors;
import io.swarf.analysis.pattern.StandardSizes;
import io.swarf.analysis.stock.RemovedVolume;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts what the steps of the analysis found about each feature into its result. */
final class FeatureResults {
    private FeatureResults() {}

    static List<Feature> of(Sites sites, List<Access> access, double[] tools, List<FeaturePattern> patterns) {
        Map<String, String> patternOf = new HashMap<>();
        for (FeaturePattern pattern : patterns) {
            for (String member : pattern.getFeatures()) {
                patternOf.put(member, pattern.getId());
            }
        }
        List<Feature> features = new ArrayList<>(sites.all().size());
        for (Site site : sites.all()) {
            Feature feature = described(sites.solid(), site);
            Site parent = sites.parentOf(site);
            feature.setParent(parent == null ? null : parent.id());
            feature.setApproaches(approaches(sites.solid(), access.get(site.index())));
            feature.setPartialDirections(Vectors.lists(access.get(site.index()).partial()));
            feature.setLargestTool(Double.isNaN(tools[site.index()]) ? null : Figures.rounded(tools[site.index()]));
            feature.setRemovedVolume(RemovedVolume.of(sites, site, access.get(site.index())));
            feature.setPattern(patternOf.get(site.id()));
            features.add(feature);
        }
        return features;
    }

    private static Feature described(Solid solid, Site site) {
        Candidate candidate = site.candidate();
        Feature feature = new Feature();
        feature.setId(site.id());
        feature.setType(candidate.type());
        feature.setProfile(candidate.profile());
        feature.setFaces(Vectors.faceIds(solid, candidate.faces()));
        feature.setOrigin(Vectors.list(candidate.origin()));
        feature.setAxis(Vectors.list(candidate.axis()));
        feature.setDimensions(Figures.rounded(candidate.dimensions()));

        List<HoleSegment> segments = new ArrayList<>(candidate.segments().size());
        for (Segment segment : candidate.segments()) {
            segments.add(new HoleSegment(
                    Figures.rounded(segment.diameter()),
                    Figures.rounded(segment.depth()),
                    Figures.rounded(segment.endDiameter())));
        }
        feature.setSegments(segments);
        boolean drilled = site.isHole() && site.dimension("smallDiameter") == 0;
        feature.setStandardSizes(drilled ? StandardSizes.of(site.dimension("diameter"), takesHead(site)) : List.of());
        Evidence evidence = candidate.evidence();
        feature.setEvidence(new FeatureEvidence(evidence.recognizer(), evidence.rule(), evidence.reason()));
        List<FeatureAlternative> alternatives =
                new ArrayList<>(candidate.alternatives().size());
        for (Alternative other : candidate.alternatives()) {
            alternatives.add(new FeatureAlternative(
                    other.type(),
                    other.profile(),
                    Vectors.faceIds(solid, other.faces()),
                    Figures.rounded(other.dimensions())));
        }
        feature.setAlternatives(alternatives);
        return feature;
    }

    private static List<Approach> approaches(Solid solid, Access access) {
        List<Approach> approaches = new ArrayList<>(access.ways().size());
        for (Way way : access.ways()) {
            approaches.add(new Approach(
                    Vectors.list(way.direction()),
                    Vectors.faceIds(solid, way.startingFrom()),
                    Vectors.faceIds(solid, way.openingTo()),
                    way.spinAxis() != null));
        }
        return approaches;
    }

    /** Whether a hole goes through and has a seat for a screw's head. */
    private static boolean takesHead(Site hole) {
        String type = hole.candidate().type();
        return type.equals("COUNTERBORE") || type.equals("COUNTERSUNK_HOLE");
    }
}
