package io.swarf.schema.format;

import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.FeatureAlternative;
import io.swarf.schema.HoleSegment;
import io.swarf.schema.Relation;
import io.swarf.schema.Setup;
import io.swarf.schema.StandardSize;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The report's features by set-up, in cutting order. Members of a pattern that follow each other share a row. */
final class FeatureTable {
    private final TextTable table = new TextTable();
    private final Map<String, Map<String, List<String>>> relations = new HashMap<>();

    private FeatureTable(BodyResult body) {
        for (Relation relation : body.getRelations()) {
            relations
                    .computeIfAbsent(relation.getFeature(), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(relation.getKind(), unused -> new ArrayList<>())
                    .add(relation.getOther());
        }
    }

    static TextTable of(BodyResult body) {
        FeatureTable features = new FeatureTable(body);
        Map<String, Feature> byId = new LinkedHashMap<>();
        body.getFeatures().forEach(feature -> byId.put(feature.getId(), feature));
        Map<String, Feature> left = new LinkedHashMap<>(byId);
        for (Setup setup : body.getSetups()) {
            features.add(
                    "Set-up " + setup.getId() + ", tool from " + Phrases.direction(setup.getDirection()),
                    setup.getFeatures().stream().map(byId::get).toList());
            setup.getFeatures().forEach(left::remove);
        }
        Set<String> unreachable = Set.copyOf(body.getUnreachable());
        features.add(
                "No straight tool reaches",
                left.values().stream()
                        .filter(f -> unreachable.contains(f.getId()))
                        .toList());
        features.add(
                "In no set-up",
                left.values().stream()
                        .filter(f -> !unreachable.contains(f.getId()))
                        .toList());
        return features.table;
    }

    private void add(String heading, List<Feature> features) {
        if (features.isEmpty()) {
            return;
        }
        table.section(heading);
        table.add(2, "Id", "Feature", "Size", "At", "Notes");
        int next = 0;
        while (next < features.size()) {
            Feature first = features.get(next);
            int count = 1;
            while (next + count < features.size() && sharesRow(first, features.get(next + count))) {
                count++;
            }
            table.add(
                    2,
                    count == 1 ? first.getId() : first.getId() + "..",
                    (count == 1 ? "" : count + " x ") + name(first),
                    size(first),
                    Phrases.numbers(first.getOrigin(), ", ", Phrases.SHOP_DECIMALS),
                    notes(first));
            next += count;
        }
    }

    private boolean sharesRow(Feature first, Feature other) {
        return first.getPattern() != null
                && first.getPattern().equals(other.getPattern())
                && size(first).equals(size(other))
                && notes(first).equals(notes(other));
    }

    private static String name(Feature feature) {
        String profile = feature.getProfile();
        boolean evident = profile == null
                || profile.equals("GENERAL")
                || feature.getDimensions().containsKey("diameter");
        return evident ? feature.getType() : feature.getType() + " " + Phrases.words(String.valueOf(profile));
    }

    private static String size(Feature feature) {
        return Phrases.dimensions(feature.getDimensions(), " ", ", ", Phrases.SHOP_DECIMALS);
    }

    private String notes(Feature feature) {
        StringJoiner notes = new StringJoiner("; ");
        if (feature.getPattern() != null) {
            notes.add("pattern " + feature.getPattern());
        }
        if (feature.getParent() != null) {
            notes.add("of " + feature.getParent());
        }
        if (feature.getType().equals("STEPPED_HOLE")) {
            notes.add(segments(feature));
        }
        relations
                .getOrDefault(feature.getId(), Map.of())
                .forEach((kind, others) -> notes.add(Phrases.words(kind) + " " + Phrases.some("", others)));
        if (feature.getLargestTool() != null) {
            notes.add("tool up to " + Phrases.number(feature.getLargestTool()));
        }
        if (!feature.getStandardSizes().isEmpty()) {
            StandardSize best = feature.getStandardSizes().get(0);
            notes.add("perhaps " + best.getThread() + " " + Phrases.words(best.getUse()));
        }
        for (FeatureAlternative alternative : feature.getAlternatives()) {
            notes.add("or " + alternative.getType());
        }
        return notes.toString();
    }

    private static String segments(Feature hole) {
        StringJoiner stretches = new StringJoiner(", then ");
        for (HoleSegment segment : hole.getSegments()) {
            String start = Phrases.number(segment.getDiameter());
            String end = Phrases.number(segment.getEndDiameter());
            stretches.add(
                    (start.equals(end) ? start : start + " to " + end) + " for " + Phrases.number(segment.getDepth()));
        }
        return "diameter " + stretches;
    }
}
