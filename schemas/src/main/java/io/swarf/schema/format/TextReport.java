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

/** A result as a process planner reads it: stock first, then each set-up's features in cutting order. */
final class TextReport {
    private TextReport() {}

    static String of(PartResult result) {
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
            summary(body).appendTo(out);
            FeatureTable.of(body).appendTo(out);
            patterns(body).appendTo(out);
            RequirementTable.of(body).appendTo(out);
            findings(body).appendTo(out);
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

    private static TextTable summary(BodyResult body) {
        TextTable table = new TextTable();
        String quantity = body.getQuantity() == 1 ? "" : ", quantity " + body.getQuantity();
        table.add(1, "Body", (body.getName() + " #" + body.getId()).strip() + quantity + "; sizes in mm and degrees");
        table.add(1, "Shape", Phrases.volume(body.getVolume()) + "; " + counts(body.getReport()));
        table.add(1, "Faces", faces(body.getFaces()));
        if (body.getMaterial() != null) {
            table.add(1, "Material", body.getMaterial());
        }
        ProcessLines.addTo(table, body);
        StockLines.addTo(table, body);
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

    private static String work(BodyResult body) {
        return Phrases.count(body.getFeatures().size(), "feature") + ", "
                + Phrases.count(body.getSetups().size(), "set-up")
                + (body.getSetupsMinimal() ? "" : " (fewer may do)")
                + (body.getUnreachable().isEmpty()
                        ? ""
                        : "; no straight tool reaches " + Phrases.some("", body.getUnreachable()));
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

    private static TextTable patterns(BodyResult body) {
        TextTable table = new TextTable();
        if (!body.getPatterns().isEmpty()) {
            table.section("Patterns");
        }
        for (FeaturePattern pattern : body.getPatterns()) {
            table.add(
                    2,
                    pattern.getId(),
                    pattern.getKind(),
                    Phrases.dimensions(pattern.getDimensions(), " ", ", ", Phrases.SHOP_DECIMALS),
                    Phrases.some("", pattern.getFeatures()));
        }
        return table;
    }

    private static TextTable findings(BodyResult body) {
        TextTable table = new TextTable();
        if (!body.getFindings().isEmpty()) {
            table.section("Findings");
        }
        Map<List<String>, List<String>> features = new LinkedHashMap<>();
        for (Finding finding : body.getFindings()) {
            features.computeIfAbsent(List.of(finding.getCode(), finding.getMessage()), unused -> new ArrayList<>())
                    .add(finding.getFeature());
        }
        features.forEach((finding, ids) -> table.add(2, finding.get(0), Phrases.some("", ids), finding.get(1)));
        return table;
    }
}
