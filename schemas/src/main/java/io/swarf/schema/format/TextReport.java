package io.swarf.schema.format;

import io.swarf.schema.BodyReport;
import io.swarf.schema.BodyResult;
import io.swarf.schema.FaceResult;
import io.swarf.schema.FaceRole;
import io.swarf.schema.FeaturePattern;
import io.swarf.schema.Finding;
import io.swarf.schema.PartResult;
import io.swarf.schema.Rejection;
import io.swarf.schema.StockResult;
import io.swarf.schema.StockSide;
import io.swarf.schema.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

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
        table.add(1, "Shape", volume(body.getVolume()) + "; " + counts(body));
        if (body.getMaterial() != null) {
            table.add(1, "Material", body.getMaterial());
        }
        StockResult stock = body.getStock();
        table.add(1, "Stock", stock(stock) + ", " + volume(stock.getVolume()) + "; " + conditions(stock));
        String share = Phrases.number(100 * body.getDeltaVolume() / stock.getVolume(), 1);
        table.add(1, "Delta volume", volume(body.getDeltaVolume()) + ", " + share + "% of the stock");
        if (!stock.getReferenceSides().isEmpty()) {
            String toSquare = stock.getSidesToSquare().isEmpty()
                    ? ""
                    : "; square first: " + String.join(" ", stock.getSidesToSquare());
            table.add(1, "Locate on", "stock sides " + String.join(" ", stock.getReferenceSides()) + toSquare);
        }
        table.add(
                1,
                "Work",
                Phrases.count(body.getFeatures().size(), "feature") + " in "
                        + Phrases.count(body.getSetups().size(), "set-up"));
        List<Integer> unexplained = unexplainedFaces(body);
        if (!unexplained.isEmpty()) {
            table.add(
                    1,
                    "UNEXPLAINED",
                    Phrases.count(unexplained.size(), "face") + ": " + Phrases.some("#", unexplained));
        }
        return table;
    }

    private static String counts(BodyResult body) {
        BodyReport report = body.getReport();
        long freeform = body.getFaces().stream()
                .filter(face -> face.getForm().equals("FREEFORM"))
                .count();
        return Phrases.count(report.getShells(), "shell") + ", " + Phrases.count(report.getFaces(), "face")
                + (freeform == 0 ? "" : " (" + freeform + " freeform)") + ", "
                + Phrases.count(report.getEdges(), "edge") + ", " + report.getVertices()
                + (report.getVertices() == 1 ? " vertex" : " vertices");
    }

    private static String stock(StockResult stock) {
        String size = Phrases.numbers(stock.getSize(), " x ", Phrases.SHOP_DECIMALS);
        String source = switch (stock.getSource()) {
            case "ALLOWANCE" -> " with allowance";
            case "ACTUAL" -> " as given";
            default -> "";
        };
        return stock.getShape() + (stock.getShape().equals("BAR") ? " diameter " : " ") + size + source;
    }

    private static String conditions(StockResult stock) {
        Map<String, List<String>> sides = new LinkedHashMap<>();
        for (StockSide side : stock.getSides()) {
            sides.computeIfAbsent(Phrases.words(side.getCondition()), unused -> new ArrayList<>())
                    .add(side.getName());
        }
        StringJoiner joined = new StringJoiner(", ");
        sides.forEach((condition, names) ->
                joined.add(condition + " " + (sides.size() == 1 ? "all over" : String.join(" ", names))));
        return joined.toString();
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

    private static String volume(double cubicMillimetres) {
        return Phrases.number(cubicMillimetres, 1) + " mm3";
    }
}
