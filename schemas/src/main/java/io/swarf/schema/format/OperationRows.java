package io.swarf.schema.format;

import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.Finding;
import io.swarf.schema.Operation;
import io.swarf.schema.PartResult;
import io.swarf.schema.Requirement;
import io.swarf.schema.RouteStep;
import io.swarf.schema.Tool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A result as CSV with a row for each operation, in cutting order. An operation on the blank alone has the requirements
 * and findings that belong to no feature. A body without a route and a file without bodies get one row.
 */
final class OperationRows {
    static final String COLUMNS = CsvRows.FILE_COLUMNS
            + ",body,name,quantity,material,step,machine,setup,operation,kind,features,types"
            + ",toolNumber,toolKind,tool,diameter,cornerRadius,reach,seconds,reason,tolerances,findings,units";

    private static final String NO_FEATURE = "";

    private final Map<String, List<String>> types = new HashMap<>();
    private final Map<String, List<String>> tolerances = new HashMap<>();
    private final Map<String, List<String>> findings = new HashMap<>();

    private OperationRows(BodyResult body, Units units) {
        for (Feature feature : body.getFeatures()) {
            types.put(feature.getId(), List.of(feature.getType()));
        }
        for (Requirement requirement : body.getRequirements()) {
            String callout = requirement.getKind() + " " + RequirementTable.callout(requirement, units);
            for (String id : requirement.getFeatures().isEmpty() ? List.of(NO_FEATURE) : requirement.getFeatures()) {
                tolerances.computeIfAbsent(id, unused -> new ArrayList<>()).add(callout);
            }
        }
        for (Finding finding : body.getFindings()) {
            findings.computeIfAbsent(finding.getFeature(), unused -> new ArrayList<>())
                    .add(finding.getCode());
        }
    }

    static String of(PartResult result, Units units) {
        if (result.getBodies().isEmpty()) {
            return CsvRows.fileCells(result, units).blankThrough(COLUMNS).toString();
        }
        StringBuilder rows = new StringBuilder();
        for (BodyResult body : result.getBodies()) {
            OperationRows notes = new OperationRows(body, units);
            if (body.getRoute().isEmpty()) {
                rows.append(bodyCells(result, body, units).blankThrough(COLUMNS));
            }
            for (int number = 1; number <= body.getRoute().size(); number++) {
                RouteStep step = body.getRoute().get(number - 1);
                int place = 0;
                for (Operation operation : step.getOperations()) {
                    CsvLine line = bodyCells(result, body, units).whole(number).text(step.getMachine());
                    notes.add(line.text(operation.getSetup()).whole(++place), operation, units);
                    rows.append(line);
                }
            }
        }
        return rows.toString();
    }

    private static CsvLine bodyCells(PartResult result, BodyResult body, Units units) {
        return CsvRows.fileCells(result, units)
                .whole(body.getId())
                .text(body.getName())
                .whole(body.getQuantity())
                .text(body.getMaterial());
    }

    private void add(CsvLine line, Operation operation, Units units) {
        Tool tool = operation.getTool();
        List<String> ids = operation.getFeatures().isEmpty() ? List.of(NO_FEATURE) : operation.getFeatures();
        line.text(operation.getKind()).text(String.join(" ", ids)).text(joined(types, ids, " "));
        line.whole(tool.getNumber()).text(tool.getKind()).text(tool.getDesignation());
        line.length(tool.getDiameter()).length(tool.getCornerRadius()).length(tool.getReach());
        line.number(operation.getSeconds()).text(units.sentence(operation.getReason()));
        line.text(joined(tolerances, ids, " / "))
                .text(joined(findings, ids, " "))
                .text(units.lengthName());
    }

    private static String joined(Map<String, List<String>> byFeature, List<String> ids, String separator) {
        Set<String> all = new LinkedHashSet<>();
        ids.forEach(id -> all.addAll(byFeature.getOrDefault(id, List.of())));
        return String.join(separator, all);
    }
}
