package io.swarf.kernel.revision;

import io.swarf.kernel.math.Figures;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Operation;
import io.swarf.schema.Setup;
import io.swarf.schema.StockResult;
import io.swarf.schema.TouchedWork;
import io.swarf.schema.ValueChange;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What differs about two bodies as wholes, and the work in each that the changes touch. */
final class BodyValues {
    private BodyValues() {}

    /** What follows from the shape alone is compared only where that changed, since other differences are between readings. */
    static List<ValueChange> of(BodyResult old, BodyResult now, boolean sameShape, double resolution) {
        Values values = new Values();
        values.number("quantity", (double) old.getQuantity(), (double) now.getQuantity(), 0);
        values.text("material", old.getMaterial(), now.getMaterial());
        if (!sameShape) {
            values.number("volume", Figures.rounded(old.getVolume()), Figures.rounded(now.getVolume()), resolution);
        }
        // Results of the first release name no process.
        if (!sameShape && old.getProcess() != null && now.getProcess() != null) {
            values.text("process", old.getProcess(), now.getProcess());
            values.text("blank", designationOf(old), designationOf(now));
            values.number("sheet.thickness", thicknessOf(old), thicknessOf(now), resolution);
        }
        StockResult before = old.getStock();
        StockResult after = now.getStock();
        if (!sameShape
                || !before.getSource().equals("MINIMAL")
                || !after.getSource().equals("MINIMAL")) {
            values.text("stock.shape", before.getShape(), after.getShape());
            values.numbers("stock.size", before.getSize(), after.getSize(), 2 * resolution);
        }
        return values.changes();
    }

    private static @Nullable String designationOf(BodyResult body) {
        return body.getBlank() == null ? null : body.getBlank().getDesignation();
    }

    private static @Nullable Double thicknessOf(BodyResult body) {
        return body.getSheet() == null ? null : body.getSheet().getThickness();
    }

    /** The work on these features and, where the stock differs, on the blank. */
    static TouchedWork touched(
            BodyResult body, BodyResult other, List<Integer> faces, Set<String> features, List<ValueChange> values) {
        boolean otherStock = values.stream().anyMatch(value -> value.getName().startsWith("stock."));
        List<String> setups = body.getSetups().stream()
                .filter(setup -> setup.getFeatures().stream().anyMatch(features::contains))
                .map(Setup::getId)
                .toList();
        List<Operation> operations = operationsOf(body)
                .filter(each -> each.getFeatures().isEmpty()
                        ? otherStock
                        : each.getFeatures().stream().anyMatch(features::contains))
                .toList();
        List<String> tools = operations.stream()
                .map(each -> each.getTool().getDesignation())
                .distinct()
                .toList();
        Set<String> otherTools =
                operationsOf(other).map(each -> each.getTool().getDesignation()).collect(Collectors.toSet());
        return new TouchedWork(
                faces,
                setups,
                operations,
                tools,
                tools.stream().filter(tool -> !otherTools.contains(tool)).toList());
    }

    private static Stream<Operation> operationsOf(BodyResult body) {
        return body.getRoute().stream().flatMap(step -> step.getOperations().stream());
    }
}
