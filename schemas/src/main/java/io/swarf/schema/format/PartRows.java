package io.swarf.schema.format;

import io.swarf.schema.Blank;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Finding;
import io.swarf.schema.Operation;
import io.swarf.schema.PartResult;
import io.swarf.schema.RouteStep;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** A result as CSV with a row for each body, for quoting a folder. A file without bodies gets one row. */
final class PartRows {
    static final String COLUMNS = CsvRows.FILE_COLUMNS
            + ",body,name,quantity,process,material,knownMaterial,blankForm,blankSize,blank,blankMass,mass,volume"
            + ",features,setups,steps,machines,tools,cuttingSeconds,seconds"
            + ",requirements,findings,unreachable,unexplainedFaces,verified,units";

    private PartRows() {}

    static String of(PartResult result, Units units) {
        if (result.getBodies().isEmpty()) {
            return CsvRows.fileCells(result, units).blankThrough(COLUMNS).toString();
        }
        StringBuilder rows = new StringBuilder();
        for (BodyResult body : result.getBodies()) {
            CsvLine line = CsvRows.fileCells(result, units)
                    .whole(body.getId())
                    .text(body.getName())
                    .whole(body.getQuantity());
            line.text(body.getProcess()).text(body.getMaterial()).text(body.getKnownMaterial());
            Blank blank = body.getBlank();
            if (blank == null) {
                line.text(null).text(null).text(null).text(null);
            } else {
                line.text(blank.getForm())
                        .size(blank.getSize())
                        .text(blank.getDesignation())
                        .mass(blank.getMass());
            }
            line.mass(body.getMass()).volume(body.getVolume());
            line.whole(body.getFeatures().size()).whole(body.getSetups().size());
            addRoute(line, body);
            line.whole(body.getRequirements().size()).text(counted(body.getFindings()));
            line.whole(body.getUnreachable().size())
                    .whole(TextReport.unexplainedFaces(body).size());
            rows.append(line.text(body.getVerified()).text(units.lengthName()));
        }
        return rows.toString();
    }

    private static void addRoute(CsvLine line, BodyResult body) {
        List<RouteStep> route = body.getRoute();
        List<Operation> operations =
                route.stream().flatMap(step -> step.getOperations().stream()).toList();
        line.whole(route.size())
                .text(String.join(" ", route.stream().map(RouteStep::getMachine).toList()))
                .whole((int) operations.stream()
                        .map(each -> each.getTool().getDesignation())
                        .distinct()
                        .count())
                .number(
                        route.isEmpty()
                                ? null
                                : operations.stream()
                                        .mapToDouble(Operation::getSeconds)
                                        .sum())
                .number(body.getSeconds());
    }

    private static String counted(List<Finding> findings) {
        Map<String, Integer> counts = new TreeMap<>();
        findings.forEach(finding -> counts.merge(finding.getCode(), 1, Integer::sum));
        StringJoiner joined = new StringJoiner(" ");
        counts.forEach((code, count) -> joined.add(code + ":" + count));
        return joined.toString();
    }
}
