package io.swarf.schema.format;

import io.swarf.schema.BodyReport;
import io.swarf.schema.BodyResult;
import io.swarf.schema.FaceResult;
import io.swarf.schema.FaceRole;
import io.swarf.schema.FeaturePattern;
import io.swarf.schema.Finding;
import io.swarf.schema.PartResult;
import io.swarf.schema.Rejection;
import io.swarf.schema.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A result as a process planner reads it: process, blank and time first, then the steps, then each set-up's features. */
final class TextReport {
    private TextReport() {}

    static String of(PartResult result, Units units) {
        StringBuilder out = new StringBuilder();
        TextTable head = new TextTable();
        head.add(0, result.getFile());
        Rejection error = result.getError();
        if (error != null) {
            head.add(1, "REJECTED", error.getCode() + ": " + error.getMessage());
        }
        for (Warning warning : result.getWarnings()) {
            head.add(1, "Warning", warning.getCode() + ": " + warning.getMessage());
        }
        head.appendTo(out);
        for (BodyResult body : result.getBodies()) {
            out.append('\n');
            summary(body, units).appendTo(out);
            RouteTables.appendTo(out, body, units);
            FeatureTable.of(body, units).appendTo(out);
            patterns(body, units).appendTo(out);
            RequirementTable.of(body, units).appendTo(out);
            findings(body, units).appendTo(out);
        }
        return out.toString();
    }

    static List<Integer> unexplainedFaces(BodyResult body) {
        List<Integer> ids = new ArrayList<>();
        for (FaceResult face : body.getFaces()) {
            if (face.getRole() == FaceRole.UNEXPLAINED) {
                ids.add(face.getId());
            }
        }
        return ids;
    }

    private static TextTable summary(BodyResult body, Units units) {
        TextTable table = new TextTable();
        String quantity = body.getQuantity() == 1 ? "" : ", quantity " + body.getQuantity();
        table.add(
                1,
                "Body",
                (body.getName() + " #" + body.getId()).strip() + quantity + "; sizes in " + units.lengthName()
                        + " and degrees");
        ProcessLines.addTo(table, body, units);
        table.add(1, "Material", material(body, units));
        RouteTables.addSummary(table, body);
        table.add(1, "Shape", units.volume(body.getVolume()) + "; " + counts(body.getReport()));
        table.add(1, "Faces", faces(body.getFaces()));
        StockLines.addTo(table, body, units);
        table.add(1, "Work", work(body));
        List<Integer> unexplained = unexplainedFaces(body);
        if (!unexplained.isEmpty()) {
            table.add(
                    1,
                    "UNEXPLAINED",
                    Phrases.count(unexplained.size(), "face") + ": " + Phrases.some("#", unexplained));
        }
        return table;
    }

    private static String material(BodyResult body, Units units) {
        String named = body.getMaterial();
        Double mass = body.getMass();
        if (named == null || mass == null) {
            return named == null ? "not given, so no mass" : named + "; its density is not known, so no mass";
        }
        Double bought = body.getBlank() == null ? null : body.getBlank().getMass();
        return named + (named.equalsIgnoreCase(body.getKnownMaterial()) ? "" : ", taken as " + body.getKnownMaterial())
                + "; " + units.mass(mass) + (bought == null ? "" : ", from a blank of " + units.mass(bought));
    }

    private static String work(BodyResult body) {
        return Phrases.count(body.getFeatures().size(), "feature") + ", "
                + Phrases.count(body.getSetups().size(), "set-up")
                + (body.getSetupsMinimal() ? "" : " (fewer may do)")
                + (body.getUnreachable().isEmpty()
                        ? ""
                        : "; no tool reaches " + Phrases.some("", body.getUnreachable()));
    }

    private static String counts(BodyReport report) {
        return Phrases.count(report.getShells(), "shell") + ", " + Phrases.count(report.getFaces(), "face") + ", "
                + Phrases.count(report.getEdges(), "edge") + ", " + report.getVertices()
                + (report.getVertices() == 1 ? " vertex" : " vertices");
    }

    private static String faces(List<FaceResult> faces) {
        int freeform = 0;
        int bottom = 0;
        int pierced = 0;
        int chamferEdges = 0;
        for (FaceResult face : faces) {
            freeform += face.getForm().equals("FREEFORM") ? 1 : 0;
            bottom += face.getRegion().equals("BOTTOM") ? 1 : 0;
            pierced += face.getInnerLoops() > 0 ? 1 : 0;
            chamferEdges += face.getChamferEdges().size();
        }
        return (faces.size() - freeform) + " regular, " + freeform + " freeform; " + (faces.size() - bottom) + " top, "
                + bottom + " bottom; " + pierced + " with inner loops; " + Phrases.count(chamferEdges, "chamfer edge");
    }

    private static TextTable patterns(BodyResult body, Units units) {
        TextTable table = new TextTable();
        if (!body.getPatterns().isEmpty()) {
            table.section("Patterns");
        }
        for (FeaturePattern pattern : body.getPatterns()) {
            table.add(
                    2,
                    pattern.getId(),
                    pattern.getKind(),
                    units.sizes(pattern.getDimensions()),
                    Phrases.some("", pattern.getFeatures()));
        }
        return table;
    }

    private static TextTable findings(BodyResult body, Units units) {
        TextTable table = new TextTable();
        if (!body.getFindings().isEmpty()) {
            table.section("Findings");
        }
        Map<List<String>, List<String>> features = new LinkedHashMap<>();
        for (Finding finding : body.getFindings()) {
            features.computeIfAbsent(List.of(finding.getCode(), finding.getMessage()), unused -> new ArrayList<>())
                    .add(finding.getFeature());
        }
        features.forEach(
                (finding, ids) -> table.add(2, finding.get(0), Phrases.some("", ids), units.sentence(finding.get(1))));
        return table;
    }
}
