package io.swarf.schema.format;

import io.swarf.schema.AnnotationOutcome;
import io.swarf.schema.BodyAlignment;
import io.swarf.schema.BodyComparison;
import io.swarf.schema.FeatureChange;
import io.swarf.schema.PartComparison;
import io.swarf.schema.Requirement;
import io.swarf.schema.RequirementChange;
import io.swarf.schema.TouchedWork;
import io.swarf.schema.ValueChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A comparison for people. It leaves out what is the same. */
public final class ComparisonReport {
    private static final int DECIMALS = 3;
    private static final String SAME = "SAME";

    private ComparisonReport() {}

    public static String of(PartComparison comparison) {
        StringBuilder out = new StringBuilder();
        TextTable head = new TextTable();
        head.add(0, comparison.getOldFile() + " -> " + comparison.getNewFile());
        if (comparison.getError() != null) {
            head.add(
                    1,
                    "Rejected",
                    comparison.getError().getCode() + ": "
                            + comparison.getError().getMessage());
        }
        comparison
                .getWarnings()
                .forEach(warning -> head.add(1, "Warning", warning.getCode() + ": " + warning.getMessage()));
        if (comparison.getSame()) {
            head.add(1, "No differences.");
        }
        head.appendTo(out);
        for (BodyComparison body : comparison.getBodies()) {
            if (!body.getChange().equals(SAME)) {
                summary(body).appendTo(out);
                if (body.getAlignment() != null) {
                    features(body).appendTo(out);
                    requirements(body).appendTo(out);
                }
            }
        }
        annotations(comparison).appendTo(out);
        return out.toString();
    }

    private static TextTable summary(BodyComparison body) {
        TextTable table = new TextTable();
        table.add(0, "");
        String outcome = switch (body.getChange()) {
            case "UNRELATED" -> "the two have nothing in common";
            case "CHANGED" -> "sizes in mm and degrees";
            default -> Phrases.words(body.getChange());
        };
        table.add(1, "Body", (body.getName() + " " + ids("#", body.getOld(), body.getNew$())).strip() + "; " + outcome);
        BodyAlignment alignment = body.getAlignment();
        if (alignment != null && alignment.getMoved()) {
            table.add(
                    1,
                    "Aligned",
                    "the old origin lies at " + Phrases.numbers(alignment.getOrigin(), ", ", DECIMALS)
                            + ", its X along "
                            + Phrases.direction(alignment.getAxes().get(0)) + " and its Z along "
                            + Phrases.direction(alignment.getAxes().get(2)));
        }
        for (ValueChange value : body.getValues()) {
            String name = value.getName().replace('.', ' ');
            table.add(1, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1), oldAndNew(value, " x "));
        }
        if (alignment != null) {
            long same = body.getFeatures().stream()
                    .filter(feature -> feature.getChange().equals(SAME))
                    .count();
            table.add(1, "Features", (body.getFeatures().size() - same) + " changed, " + same + " the same");
            table.add(
                    1,
                    "Rework",
                    body.getReworkable()
                            ? "possible: no material is added"
                            : "not possible: the new part needs material that the old one lacks");
            work(table, "Old work", body.getOldWork());
            work(table, "New work", body.getNewWork());
            tools(table, "New tools", body.getNewWork().getOwnTools());
            tools(table, "Tools dropped", body.getOldWork().getOwnTools());
        }
        return table;
    }

    private static void tools(TextTable table, String label, List<String> tools) {
        if (!tools.isEmpty()) {
            table.add(1, label, String.join("; ", tools));
        }
    }

    private static void work(TextTable table, String label, TouchedWork work) {
        List<String> parts = new ArrayList<>();
        if (!work.getSetups().isEmpty()) {
            parts.add("set-ups " + Phrases.some("", work.getSetups()));
        }
        if (!work.getOperations().isEmpty()) {
            parts.add(String.join(
                    ", ",
                    work.getOperations().stream()
                            .map(each -> Phrases.words(each.getKind()))
                            .distinct()
                            .toList()));
        }
        if (!work.getFaces().isEmpty()) {
            parts.add("faces " + Phrases.some("#", work.getFaces()));
        }
        if (!parts.isEmpty()) {
            table.add(1, label, String.join("; ", parts));
        }
    }

    private static TextTable features(BodyComparison body) {
        TextTable table = new TextTable();
        List<FeatureChange> changed = body.getFeatures().stream()
                .filter(feature -> !feature.getChange().equals(SAME))
                .toList();
        if (!changed.isEmpty()) {
            table.section("Features");
        }
        for (FeatureChange feature : changed) {
            boolean paired = feature.getOld() != null && feature.getNew$() != null;
            List<String> values = new ArrayList<>();
            for (ValueChange value : feature.getValues()) {
                Object only = value.getOld() == null ? value.getNew$() : value.getOld();
                values.add(value.getName() + " " + (paired ? oldAndNew(value, ", ") : text(only, ", ")));
            }
            table.add(
                    2,
                    feature.getChange(),
                    ids("", feature.getOld(), feature.getNew$()),
                    feature.getType(),
                    String.join("; ", values));
        }
        return table;
    }

    private static TextTable requirements(BodyComparison body) {
        TextTable table = new TextTable();
        if (!body.getRequirements().isEmpty()) {
            table.section("Tolerances, datums and threads");
        }
        for (RequirementChange change : body.getRequirements()) {
            Requirement latest = change.getNew$() == null ? change.getOld() : change.getNew$();
            String before = change.getOld() == null || change.getNew$() == null
                    ? ""
                    : RequirementTable.callout(change.getOld(), Units.MM) + " -> ";
            table.add(
                    2,
                    change.getChange(),
                    latest.getKind(),
                    RequirementTable.target(latest.getFeatures(), latest.getFaces()),
                    before + RequirementTable.callout(latest, Units.MM));
        }
        return table;
    }

    private static TextTable annotations(PartComparison comparison) {
        TextTable table = new TextTable();
        if (!comparison.getAnnotations().isEmpty()) {
            table.section("Annotations");
        }
        for (AnnotationOutcome each : comparison.getAnnotations()) {
            String faces = each.getNew$() == null
                    ? ""
                    : Phrases.some("#", each.getNew$().getFaces());
            String where = faces.isEmpty() ? "" : (each.getReason() == null ? "on " : " Perhaps on ") + faces;
            table.add(
                    2,
                    each.getOutcome(),
                    each.getOld().getId(),
                    Objects.requireNonNullElse(each.getReason(), "") + where);
        }
        return table;
    }

    private static String ids(String prefix, @Nullable Object old, @Nullable Object now) {
        if (old == null || now == null) {
            return prefix + (old == null ? now : old);
        }
        return prefix + old + " -> " + prefix + now;
    }

    private static String oldAndNew(ValueChange value, String separator) {
        return text(value.getOld(), separator) + " -> " + text(value.getNew$(), separator);
    }

    private static String text(@Nullable Object value, String separator) {
        if (value instanceof List<?> numbers) {
            String joined =
                    Phrases.numbers(numbers.stream().map(Double.class::cast).toList(), separator, DECIMALS);
            return separator.startsWith(",") ? "(" + joined + ")" : joined;
        }
        return value instanceof Double number
                ? Phrases.number(number, DECIMALS)
                : value == null ? "none" : value.toString();
    }
}
