package io.swarf.schema.format;

import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.Operation;
import io.swarf.schema.RouteStep;
import io.swarf.schema.StepHole;
import io.swarf.schema.Tool;
import io.swarf.schema.WorkZero;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The report's process sheet: each step with its zero, its operations, its tool list and its hole table. */
final class RouteTables {
    private static final int SECONDS_IN_MINUTE = 60;

    private RouteTables() {}

    /** The lines that lead a body's report. A result that was stored without a route has none. */
    static void addSummary(TextTable table, BodyResult body) {
        Double seconds = body.getSeconds();
        if (seconds == null) {
            return;
        }
        List<String> machines = body.getRoute().stream()
                .map(step -> Phrases.words(step.getMachine()))
                .toList();
        table.add(
                1,
                "Route",
                machines.isEmpty()
                        ? "nothing to cut"
                        : Phrases.count(machines.size(), "step") + ": " + String.join(", ", machines));
        table.add(
                1,
                "Time",
                time(seconds) + " a piece" + (body.getKnownMaterial() == null ? " if it is steel" : "")
                        + "; a rough estimate, without programming and setting up"
                        + (body.getUnreachable().isEmpty() ? "" : " or what no tool reaches"));
    }

    static void appendTo(StringBuilder out, BodyResult body, Units units) {
        Map<String, Feature> features = new HashMap<>();
        body.getFeatures().forEach(feature -> features.put(feature.getId(), feature));
        int number = 0;
        for (RouteStep step : body.getRoute()) {
            operations(step, ++number, units).appendTo(out);
            if (step.getTools().size() > 1) {
                tools(step, units).appendTo(out);
            }
            if (!step.getHoles().isEmpty()) {
                holes(step, features, units).appendTo(out);
            }
        }
    }

    private static TextTable operations(RouteStep step, int number, Units units) {
        TextTable table = new TextTable();
        String setups = step.getSetups().isEmpty() ? "" : ", " + Phrases.some("", step.getSetups());
        table.section("Step " + number + ", " + step.getMachine() + setups + ": " + step.getDescription() + "; "
                + time(step.getSeconds()));
        WorkZero zero = step.getWorkZero();
        table.add(
                2,
                "Zero " + zero.getDescription() + ": at " + units.lengths(zero.getOrigin(), ", ") + ", Z along "
                        + Phrases.direction(zero.getAxis()) + ", X along " + Phrases.direction(zero.getXAxis()));
        for (Operation operation : step.getOperations()) {
            String setup =
                    step.getSetups().size() > 1 && operation.getSetup() != null ? operation.getSetup() + ": " : "";
            String features = operation.getFeatures().isEmpty() ? "" : ": " + Phrases.some("", operation.getFeatures());
            table.add(
                    2,
                    setup + operation.getKind(),
                    "T" + operation.getTool().getNumber() + " "
                            + operation.getTool().getDesignation(),
                    time(operation.getSeconds()),
                    units.sentence(operation.getReason()) + features);
        }
        return table;
    }

    private static TextTable tools(RouteStep step, Units units) {
        TextTable table = new TextTable();
        table.add(3, "Tool", "", "Reach");
        for (Tool tool : step.getTools()) {
            table.add(
                    3,
                    "T" + tool.getNumber(),
                    tool.getDesignation(),
                    tool.getReach() == null ? "" : Phrases.number(units.ofLength(tool.getReach()), 2));
        }
        return table;
    }

    private static TextTable holes(RouteStep step, Map<String, Feature> features, Units units) {
        TextTable table = new TextTable();
        table.add(3, "Hole", "X", "Y", "Z", "Diameter", "Depth", "");
        for (StepHole hole : step.getHoles()) {
            Feature feature = features.get(hole.getFeature());
            String from = Phrases.direction(hole.getDirection());
            List<Double> at = hole.getPosition();
            table.add(
                    3,
                    hole.getFeature(),
                    units.length(at.get(0)),
                    units.length(at.get(1)),
                    units.length(at.get(2)),
                    units.length(hole.getDiameter()),
                    units.length(hole.getDepth()),
                    (hole.getThrough() ? "through" : "blind")
                            + (feature == null || feature.getThread() == null
                                    ? ""
                                    : ", " + feature.getThread().getDesignation())
                            + (from.equals("+Z") ? "" : ", from " + from));
        }
        return table;
    }

    private static String time(double seconds) {
        return seconds < 2 * SECONDS_IN_MINUTE
                ? Math.round(seconds) + " s"
                : Phrases.number(seconds / SECONDS_IN_MINUTE, seconds < 20 * SECONDS_IN_MINUTE ? 1 : 0) + " min";
    }
}
