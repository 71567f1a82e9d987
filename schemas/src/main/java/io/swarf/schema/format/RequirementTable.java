package io.swarf.schema.format;

import io.swarf.schema.BodyResult;
import io.swarf.schema.Datum;
import io.swarf.schema.Requirement;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The report's datums, tolerances, finishes and notes, each with what it applies to. */
final class RequirementTable {
    /** A ten-thousandth of an inch is 0.00254 mm. */
    private static final int DECIMALS = 5;

    /** The kinds whose values are degrees or micrometres in any units. */
    private static final Set<String> NO_LENGTHS = Set.of("ANGLE", "ROUGHNESS");

    private RequirementTable() {}

    static TextTable of(BodyResult body, Units units) {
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
                    callout(requirement, units),
                    target(requirement.getFeatures(), requirement.getFaces())
                            + (requirement.getRefines() == null ? "" : "; lower segment of a composite frame"));
        }
        return table;
    }

    static String callout(Requirement requirement, Units given) {
        Units units = NO_LENGTHS.contains(requirement.getKind()) ? Units.MM : given;
        StringJoiner callout = new StringJoiner(" ");
        if (requirement.getValue() != null) {
            callout.add(Phrases.number(units.ofLength(requirement.getValue()), DECIMALS)
                    + (requirement.getKind().equals("ROUGHNESS") ? " um" : ""));
        }
        if (requirement.getFit() != null) {
            callout.add(requirement.getFit());
        }
        if (requirement.getUpper() != null || requirement.getLower() != null) {
            callout.add(deviations(requirement.getUpper(), requirement.getLower(), units));
        }
        if (requirement.getZone() != null) {
            callout.add(Phrases.words(requirement.getZone()));
        }
        if (!requirement.getModifiers().isEmpty()) {
            callout.add(modifiers(requirement.getModifiers()));
        }
        if (!requirement.getParameters().isEmpty()) {
            callout.add(Phrases.dimensions(units.ofSizes(requirement.getParameters()), " ", ", ", DECIMALS));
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

    private static String deviations(@Nullable Double upper, @Nullable Double lower, Units units) {
        String above = upper == null ? "any" : signed(units.ofLength(upper));
        String below = lower == null ? "any" : signed(units.ofLength(lower));
        return below.equals(above.replace('+', '-')) && above.startsWith("+") ? "+/" + below : above + "/" + below;
    }

    private static String signed(double deviation) {
        return (deviation > 0 ? "+" : "") + Phrases.number(deviation, DECIMALS);
    }

    static String target(List<String> features, List<Integer> faces) {
        if (faces.isEmpty()) {
            return "on no particular face";
        }
        return "on " + Phrases.some("#", faces) + (features.isEmpty() ? "" : " (" + Phrases.some("", features) + ")");
    }
}
