package io.swarf.schema.format;

import io.swarf.schema.Approach;
import io.swarf.schema.Blank;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.PartResult;
import io.swarf.schema.Rejection;
import io.swarf.schema.Setup;
import io.swarf.schema.Warning;
import io.swarf.schema.type.Dimension;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A result as CSV with a row for each feature. A body without features and a file without bodies get one row, so that
 * nothing goes unreported.
 */
final class CsvRows {
    static final String FILE_COLUMNS = "file,status,errorCode,errorMessage,warnings";

    private static final String THROUGH_FEATURE = FILE_COLUMNS
            + ",body,name,quantity,stockShape,stockSize,deltaVolume,unexplainedFaces"
            + ",feature,type,profile,parent,pattern,setup"
            + ",diameter,length,width,depth,dimensions,x,y,z,axisX,axisY,axisZ,approaches,removedVolume,faces";

    static final String COLUMNS =
            THROUGH_FEATURE + ",process,blankForm,blankSize,netVolume,residualVolume,verified,units";

    private static final List<Dimension> SIZE_COLUMNS =
            List.of(Dimension.DIAMETER, Dimension.LENGTH, Dimension.WIDTH, Dimension.DEPTH);

    private CsvRows() {}

    static String of(PartResult result, Units units) {
        if (result.getBodies().isEmpty()) {
            return fileCells(result, units).blankThrough(COLUMNS).toString();
        }
        StringBuilder rows = new StringBuilder();
        for (BodyResult body : result.getBodies()) {
            int unexplained = TextReport.unexplainedFaces(body).size();
            if (body.getFeatures().isEmpty()) {
                rows.append(ended(
                        bodyCells(result, body, units).whole(unexplained).blankThrough(THROUGH_FEATURE),
                        body,
                        null,
                        units));
            }
            Map<String, String> setups = new HashMap<>();
            for (Setup setup : body.getSetups()) {
                setup.getFeatures().forEach(feature -> setups.putIfAbsent(feature, setup.getId()));
            }
            for (Feature feature : body.getFeatures()) {
                CsvLine line = bodyCells(result, body, units).whole(unexplained);
                addFeature(line, feature, setups.get(feature.getId()), units);
                rows.append(ended(line, body, feature.getNetVolume(), units));
            }
        }
        return rows.toString();
    }

    /** A row that starts with the {@link #FILE_COLUMNS}. */
    static CsvLine fileCells(PartResult result, Units units) {
        Rejection error = result.getError();
        TreeSet<String> warnings = new TreeSet<>();
        for (Warning warning : result.getWarnings()) {
            warnings.add(warning.getCode());
        }
        return new CsvLine(units)
                .text(result.getFile())
                .text(result.getStatus())
                .text(error == null ? null : error.getCode())
                .text(error == null ? null : error.getMessage())
                .text(String.join(" ", warnings));
    }

    private static CsvLine bodyCells(PartResult result, BodyResult body, Units units) {
        return fileCells(result, units)
                .whole(body.getId())
                .text(body.getName())
                .whole(body.getQuantity())
                .text(body.getStock().getShape())
                .size(body.getStock().getSize())
                .volume(body.getDeltaVolume());
    }

    private static void addFeature(CsvLine line, Feature feature, @Nullable String setup, Units units) {
        line.text(feature.getId()).text(feature.getType()).text(feature.getProfile());
        line.text(feature.getParent()).text(feature.getPattern()).text(setup);
        for (Dimension size : SIZE_COLUMNS) {
            line.length(feature.getDimensions().get(size.key()));
        }
        line.text(Phrases.dimensions(units.ofSizes(feature.getDimensions()), "=", " ", CsvLine.DECIMALS));
        feature.getOrigin().forEach(line::length);
        feature.getAxis().forEach(line::number);
        StringJoiner approaches = new StringJoiner(" ");
        for (Approach approach : feature.getApproaches()) {
            approaches.add("(" + Phrases.numbers(approach.getDirection(), " ", CsvLine.DECIMALS) + ")");
        }
        StringJoiner faces = new StringJoiner(" ");
        feature.getFaces().forEach(face -> faces.add(face.toString()));
        line.text(approaches).volume(feature.getRemovedVolume()).text(faces);
    }

    private static CsvLine ended(CsvLine line, BodyResult body, @Nullable Double netVolume, Units units) {
        Blank blank = body.getBlank();
        return line.text(body.getProcess())
                .text(blank == null ? null : blank.getForm())
                .size(blank == null ? List.of() : blank.getSize())
                .volume(netVolume)
                .volume(body.getResidualVolume())
                .text(body.getVerified())
                .text(units.lengthName());
    }
}
