package io.swarf.schema.format;

import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.FeaturePattern;
import io.swarf.schema.Relation;
import io.swarf.schema.Setup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The report's features by set-up, in cutting order. Members of a pattern that follow each other share a row. */
final class FeatureTable {
    private final Units units;
    private final TextTable table = new TextTable();
    private final Map<String, List<Relation>> relations = new HashMap<>();
    private final Map<String, Integer> patternSizes = new HashMap<>();

    private FeatureTable(BodyResult body, Units units) {
        this.units = units;
        for (Relation relation : body.getRelations()) {
            relations
                    .computeIfAbsent(relation.getFeature(), unused -> new ArrayList<>())
                    .add(relation);
        }
        for (FeaturePattern pattern : body.getPatterns()) {
            patternSizes.put(pattern.getId(), pattern.getFeatures().size());
        }
    }

    static TextTable of(BodyResult body, Units units) {
        FeatureTable features = new FeatureTable(body, units);
        Map<String, Feature> byId = new HashMap<>();
        body.getFeatures().forEach(feature -> byId.put(feature.getId(), feature));
        Map<List<Double>, String> firstUse = new HashMap<>();
        for (Setup setup : body.getSetups()) {
            String earlier = firstUse.putIfAbsent(setup.getDirection(), setup.getId());
            features.add(
                    "Set-up " + setup.getId() + ", tool from " + Phrases.direction(setup.getDirection())
                            + (earlier == null ? "" : " as in " + earlier + ", for what had to wait"),
                    setup.getDirection(),
                    setup.getFeatures().stream().map(byId::get).toList());
        }
        features.add(
                "No tool reaches",
                null,
                body.getUnreachable().stream().map(byId::get).toList());
        return features.table;
    }

    private void add(String heading, @Nullable List<Double> direction, List<Feature> features) {
        if (features.isEmpty()) {
            return;
        }
        table.section(heading);
        table.add(2, "Id", "Feature", "Size", "At", units.lengthName() + "3", "Notes");
        List<FeatureRow> rows = new ArrayList<>();
        for (Feature feature : features) {
            rows.add(FeatureRow.of(feature, direction, relations.getOrDefault(feature.getId(), List.of()), units));
        }
        for (int from = 0, to = 0; from < rows.size(); from = to) {
            do {
                to++;
            } while (to < rows.size() && rows.get(from).isLike(rows.get(to)));
            add(rows.subList(from, to));
        }
    }

    private void add(List<FeatureRow> alike) {
        FeatureRow first = alike.get(0);
        StringJoiner notes = new StringJoiner("; ");
        if (first.pattern() != null) {
            boolean evident = alike.size() == 1 || alike.size() == patternSizes.getOrDefault(first.pattern(), 0);
            List<String> ids = alike.stream().map(FeatureRow::id).toList();
            notes.add("pattern " + first.pattern() + (evident ? "" : ": " + Phrases.some("", ids)));
        }
        first.notes().forEach(notes::add);
        table.add(
                2,
                alike.size() == 1 ? first.id() : first.id() + "..",
                (alike.size() == 1 ? "" : alike.size() + " x ") + first.name(),
                first.size(),
                first.place(),
                first.volume(),
                notes.toString());
    }
}
