package io.swarf.schema.format;

import io.swarf.schema.BodyReport;
import io.swarf.schema.BodyResult;
import io.swarf.schema.StockResult;
import io.swarf.schema.StockSide;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** The report's lines on the stock. Its sides are named after its own axes, so each is also given in the body's. */
final class StockLines {
    private static final String AXES = "XYZ";

    private StockLines() {}

    static void addTo(TextTable table, BodyResult body, Units units) {
        StockResult stock = body.getStock();
        table.add(1, "Stock", stock(stock, units) + ", " + units.volume(stock.getVolume()) + "; " + conditions(stock));
        table.add(1, "Stock lies", ranges(body.getReport(), units) + axes(stock));
        if (!stock.getSource().equals("MINIMAL")) {
            table.add(1, "Allowance", bySide(stock, side -> units.length(side.getAllowance())));
        }
        String share = Phrases.number(100 * body.getDeltaVolume() / stock.getVolume(), 1);
        table.add(1, "Delta volume", units.volume(body.getDeltaVolume()) + ", " + share + "% of the stock");
        if (body.getResidualVolume() != null) {
            table.add(
                    1,
                    "Proof",
                    ProcessLines.isShapedBeforeCutting(body)
                            ? "none: its blank is not this stock"
                            : proof(body, units));
        }
        StringJoiner references = new StringJoiner(", ");
        stock.getReferenceSides().forEach(side -> references.add(side + facing(stock, side)));
        String toSquare = stock.getHasReferenceSides()
                ? "none needs squaring"
                : "square first: " + String.join(" ", stock.getSidesToSquare());
        table.add(1, "Locate on", "stock sides " + references + "; " + toSquare);
    }

    private static String stock(StockResult stock, Units units) {
        String size = units.lengths(stock.getSize(), " x ");
        String source = switch (stock.getSource()) {
            case "ALLOWANCE" -> " with allowance";
            case "ACTUAL" -> " as given";
            default -> "";
        };
        return stock.getShape() + (stock.getShape().equals("BAR") ? " diameter " : " ") + size + source;
    }

    private static String conditions(StockResult stock) {
        return bySide(stock, side -> Phrases.words(side.getCondition()));
    }

    private static String bySide(StockResult stock, Function<StockSide, String> state) {
        Map<String, List<String>> sides = new LinkedHashMap<>();
        for (StockSide side : stock.getSides()) {
            sides.computeIfAbsent(state.apply(side), unused -> new ArrayList<>())
                    .add(side.getName());
        }
        StringJoiner joined = new StringJoiner(", ");
        sides.forEach((value, names) ->
                joined.add(value + (sides.size() == 1 ? " all over" : " on " + String.join(" ", names))));
        return joined.toString();
    }

    private static String ranges(BodyReport report, Units units) {
        StringJoiner ranges = new StringJoiner(", ", "within ", "");
        for (int i = 0; i < report.getStockRanges().size(); i++) {
            ranges.add("xyz".charAt(i) + " "
                    + units.lengths(report.getStockRanges().get(i), " to "));
        }
        return ranges.toString();
    }

    private static String axes(StockResult stock) {
        StringJoiner turned = new StringJoiner(", ", "; its ", "").setEmptyValue("");
        for (int i = stock.getShape().equals("BAR") ? 2 : 0; i < stock.getAxes().size(); i++) {
            String direction = Phrases.direction(stock.getAxes().get(i));
            if (!direction.equals("+" + AXES.charAt(i))) {
                turned.add(AXES.charAt(i) + " along " + direction);
            }
        }
        return turned.toString();
    }

    private static String facing(StockResult stock, String side) {
        int axis = AXES.indexOf(side.charAt(1));
        if (axis < 0) {
            return "";
        }
        double sign = side.startsWith("-") ? -1 : 1;
        String direction = Phrases.direction(
                stock.getAxes().get(axis).stream().map(value -> sign * value).toList());
        return direction.equals(side) ? "" : " facing " + direction;
    }

    private static String proof(BodyResult body, Units units) {
        String left = units.volume(body.getResidualVolume());
        if (body.getVerified()) {
            return "verified: the cuts give the part"
                    + (body.getStock().getSource().equals("MINIMAL")
                            ? ""
                            : "; " + left + " of allowance is left to face off");
        }
        String beside =
                body.getResidualFaces().isEmpty() ? "" : ", beside " + Phrases.some("#", body.getResidualFaces());
        return "not verified: the cuts leave " + left + beside;
    }
}
