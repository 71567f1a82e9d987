package io.swarf.schema.format;

import io.swarf.schema.BodyResult;
import io.swarf.schema.Datum;
import io.swarf.schema.Requirement;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The report's datums, tolerances, finishes and notes, each with what it applies to. */
final class RequirementTable {
    /** A ten-thousandth of an inch is 0.00254 mm. */
    private static final int DECIMALS = 5;

    private RequirementTable() {}

    static TextTable of(BodyResult body) {
        TextTable table = new TextTable();
        if (!body.getDatums().isEmpty() || !body.getRequirements().isEmpty()) {
            table.section("Datums and requirements");
        }
        for (Datum datum : body.getDatums()) {
            String targets = datum.getTargets().isEmpty() ? "" : ", targets " + String.join(" ", datum.getTargets());
            table.add(2, "DATUM", datum.getLabel() + targets, target(datum.getFeatures(), datum.getFaces()));
        }
        for (Requirement requirement : body.getRequirements()) {
            table.add(
                    2,
                    requirement.getKind(),
                    callout(requirement),
                    target(requirement.getFeatures(), requirement.getFaces())
                            + (requirement.getRefines() == null ? "" : "; lower segment of a composite frame"));
        }
        return table;
    }

    private static String callout(Requirement requirement) {
        StringJoiner callout = new StringJoiner(" ");
        if (requirement.getValue() != null) {
            callout.add(Phrases.number(requirement.getValue(), DECIMALS)
                    + (requirement.getKind().equals("ROUGHNESS") ? " um" : ""));
        }
        if (requirement.getFit() != null) {
            callout.add(requirement.getFit());
        }
        if (requirement.getUpper() != null || requirement.getLower() != null) {
            callout.add(deviations(requirement.getUpper(), requirement.getLower()));
        }
        if (requirement.getZone() != null) {
            callout.add(Phrases.words(requirement.getZone()));
        }
        if (!requirement.getModifiers().isEmpty()) {
            callout.add(modifiers(requirement.getModifiers()));
        }
        if (!requirement.getParameters().isEmpty()) {
            callout.add(Phrases.dimensions(requirement.getParameters(), " ", ", ", DECIMALS));
        }
        List<List<String>> datumModifiers = requirement.getDatumModifiers();
        for (int i = 0; i < requirement.getDatums().size(); i++) {
            callout.add("| " + requirement.getDatums().get(i));
            if (i < datumModifiers.size() && !datumModifiers.get(i).isEmpty()) {
                callout.add(modifiers(datumModifiers.get(i)));
            }
        }
        if (requirement.getText() != null && requirement.getValue() == null) {
            callout.add(requirement.getText());
        }
        return callout.toString();
    }

    private static String modifiers(List<String> modifiers) {
        StringJoiner joined = new StringJoiner(", ", "(", ")");
        for (String modifier : modifiers) {
            joined.add(
                    switch (modifier) {
                        case "MAXIMUM_MATERIAL_REQUIREMENT" -> "M";
                        case "LEAST_MATERIAL_REQUIREMENT" -> "L";
                        default -> Phrases.words(modifier);
                    });
        }
        return joined.toString();
    }

    private static String deviations(@Nullable Double upper, @Nullable Double lower) {
        String above = upper == null ? "any" : signed(upper);
        String below = lower == null ? "any" : signed(lower);
        return below.equals(above.replace('+', '-')) && above.startsWith("+") ? "+/" + below : above + "/" + below;
    }

    private static String signed(double deviation) {
        return (deviation > 0 ? "+" : "") + Phrases.number(deviation, DECIMALS);
    }

    private static String target(List<String> features, List<Integer> faces) {
        if (faces.isEmpty()) {
            return "on no particular face";
        }
        return "on " + Phrases.some("#", faces) + (features.isEmpty() ? "" : " (" + Phrases.some("", features) + ")");
    }
}
