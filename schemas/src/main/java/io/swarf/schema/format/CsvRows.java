package io.swarf.schema.format;

import io.swarf.schema.Approach;
import io.swarf.schema.Blank;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.PartResult;
import io.swarf.schema.Rejection;
import io.swarf.schema.Setup;
import io.swarf.schema.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A result as RFC 4180 rows, one for each feature. A body without features and a file without bodies get one row, so
 * that nothing goes unreported. No cell can become a spreadsheet formula.
 */
final class CsvRows {
    private static final String FILE_COLUMNS = "file,status,errorCode,errorMessage,warnings";
    private static final String BODY_COLUMNS = "body,name,quantity,stockShape,stockSize,deltaVolume,unexplainedFaces";
    private static final String FEATURE_COLUMNS = "feature,type,profile,parent,pattern,setup,"
            + "diameter,length,width,depth,dimensions,x,y,z,axisX,axisY,axisZ,approaches,removedVolume,faces";
    private static final String PROCESS_COLUMNS = "process,blankForm,blankSize";
    private static final String PROOF_COLUMNS = "netVolume,residualVolume,verified";
    private static final String END = "\r\n";

    static final String HEADER = FILE_COLUMNS + "," + BODY_COLUMNS + "," + FEATURE_COLUMNS + "," + PROCESS_COLUMNS + ","
            + PROOF_COLUMNS + END;

    private static final String NO_BODY = blanks(BODY_COLUMNS);
    private static final String NO_FEATURE = blanks(FEATURE_COLUMNS);
    private static final List<String> SIZE_COLUMNS = List.of("diameter", "length", "width", "depth");
    private static final String FORMULA_STARTS = "=+-@";
    private static final int DECIMALS = 6;

    private CsvRows() {}

    static String of(PartResult result) {
        String file = fileCells(result);
        if (result.getBodies().isEmpty()) {
            return String.join(",", file, NO_BODY, NO_FEATURE, blanks(PROCESS_COLUMNS), blanks(PROOF_COLUMNS)) + END;
        }
        StringBuilder rows = new StringBuilder();
        for (BodyResult body : result.getBodies()) {
            String start = file + "," + bodyCells(body) + ",";
            String process = "," + processCells(body) + ",";
            String end = "," + number(body.getResidualVolume()) + "," + body.getVerified() + END;
            if (body.getFeatures().isEmpty()) {
                rows.append(start).append(NO_FEATURE).append(process).append(end);
            }
            Map<String, String> setups = new HashMap<>();
            for (Setup setup : body.getSetups()) {
                setup.getFeatures().forEach(feature -> setups.putIfAbsent(feature, setup.getId()));
            }
            for (Feature feature : body.getFeatures()) {
                rows.append(start)
                        .append(featureCells(feature, setups.get(feature.getId())))
                        .append(process)
                        .append(number(feature.getNetVolume()))
                        .append(end);
            }
        }
        return rows.toString();
    }

    private static String fileCells(PartResult result) {
        Rejection error = result.getError();
        TreeSet<String> warnings = new TreeSet<>();
        for (Warning warning : result.getWarnings()) {
            warnings.add(warning.getCode());
        }
        return String.join(
                ",",
                text(result.getFile()),
                result.getStatus().name(),
                error == null ? "" : text(error.getCode()),
                error == null ? "" : text(error.getMessage()),
                text(String.join(" ", warnings)));
    }

    private static String bodyCells(BodyResult body) {
        return String.join(
                ",",
                Integer.toString(body.getId()),
                text(body.getName()),
                Integer.toString(body.getQuantity()),
                text(body.getStock().getShape()),
                text(Phrases.numbers(body.getStock().getSize(), " x ", DECIMALS)),
                number(body.getDeltaVolume()),
                Integer.toString(TextReport.unexplainedFaces(body).size()));
    }

    private static String processCells(BodyResult body) {
        Blank blank = body.getBlank();
        return String.join(
                ",",
                text(body.getProcess()),
                blank == null ? "" : text(blank.getForm()),
                blank == null ? "" : text(Phrases.numbers(blank.getSize(), " x ", DECIMALS)));
    }

    private static String featureCells(Feature feature, @Nullable String setup) {
        StringJoiner cells = new StringJoiner(",");
        cells.add(text(feature.getId())).add(text(feature.getType())).add(text(feature.getProfile()));
        cells.add(text(feature.getParent())).add(text(feature.getPattern())).add(text(setup));
        for (String size : SIZE_COLUMNS) {
            cells.add(number(feature.getDimensions().get(size)));
        }
        cells.add(text(Phrases.dimensions(feature.getDimensions(), "=", " ", DECIMALS)));
        cells.add(Phrases.numbers(feature.getOrigin(), ",", DECIMALS));
        cells.add(Phrases.numbers(feature.getAxis(), ",", DECIMALS));
        StringJoiner approaches = new StringJoiner(" ");
        for (Approach approach : feature.getApproaches()) {
            approaches.add("(" + Phrases.numbers(approach.getDirection(), " ", DECIMALS) + ")");
        }
        StringJoiner faces = new StringJoiner(" ");
        feature.getFaces().forEach(face -> faces.add(face.toString()));
        cells.add(text(approaches.toString())).add(number(feature.getRemovedVolume()));
        return cells.add(text(faces.toString())).toString();
    }

    private static String number(@Nullable Double value) {
        return value == null ? "" : Phrases.number(value, DECIMALS);
    }

    private static String text(@Nullable String value) {
        if (value == null) {
            return "";
        }
        // Some spreadsheets split at semicolons whatever the quotes, so what follows one may also start a cell.
        StringJoiner pieces = new StringJoiner(";");
        for (String piece : PlainText.of(value).split(";", -1)) {
            String start = piece.replace('"', ' ').stripLeading();
            pieces.add(!start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + piece : piece);
        }
        String cell = pieces.toString();
        return cell.contains(",") || cell.contains("\"") || cell.contains(";")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }

    private static String blanks(String columns) {
        return ",".repeat(columns.length() - columns.replace(",", "").length());
    }
}
