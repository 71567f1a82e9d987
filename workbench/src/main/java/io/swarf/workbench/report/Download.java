package io.swarf.workbench.report;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.swarf.kernel.dxf.FlatPatternDxf;
import io.swarf.kernel.dxf.SetupsDxf;
import io.swarf.schema.BodyResult;
import io.swarf.schema.PartResult;
import io.swarf.schema.SheetResult;
import io.swarf.schema.format.ResultFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A file that can be made from a result.
 *
 * @param name tells it from the result's other files
 * @param fileName what to save it as
 * @param bodyId null where it covers every body
 */
public record Download(
        String name,
        String title,
        String fileName,
        @Nullable Integer bodyId,
        @JsonIgnore Supplier<byte[]> content) {
    private static final Optional<StepColouring> COLOURING =
            ServiceLoader.load(StepColouring.class).findFirst();

    /** {@code stepFile} is null where that cannot be read again. Nothing is made until its content is asked for. */
    public static List<Download> allOf(PartResult result, @Nullable Supplier<byte[]> stepFile) {
        String stem = result.getFile()
                .replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("(?i)(\\.(ste?p|p21|stpz|gz|zip))+$", "");
        List<Download> all = new ArrayList<>();
        for (BodyResult body : result.getBodies()) {
            SheetResult sheet = body.getSheet();
            String suffix = "-" + body.getId() + ".dxf";
            if (sheet != null && !sheet.getLoops().isEmpty()) {
                all.add(of(stem, "flat" + suffix, "Flat pattern", body.getId(), () -> FlatPatternDxf.of(sheet)));
            } else if (sheet == null
                    && !body.getRoute().isEmpty()
                    && !body.getSetups().isEmpty()) {
                all.add(of(stem, "setups" + suffix, "Contours of each set-up", body.getId(), () -> SetupsDxf.of(body)));
            }
        }
        // A body from another file has that file's face numbers.
        boolean oneFile = result.getWarnings().stream()
                .noneMatch(warning -> warning.getCode().equals("EXTERNAL_BODY"));
        if (stepFile != null
                && COLOURING.isPresent()
                && oneFile
                && !result.getBodies().isEmpty()) {
            all.add(of(
                    stem,
                    "coloured.step",
                    "Model coloured by feature",
                    null,
                    () -> COLOURING.get().coloured(stepFile.get(), result)));
        }
        all.add(of(stem, "features.csv", "Features", null, () -> ResultFormat.CSV.render(result)));
        all.add(of(stem, "operations.csv", "Operations", null, () -> ResultFormat.OPERATIONS.render(result)));
        all.add(of(stem, "parts.csv", "Parts, blanks and times", null, () -> ResultFormat.PARTS.render(result)));
        all.add(of(stem, "result.json", "Whole result", null, () -> ResultFormat.JSON.render(result)));
        return all;
    }

    private static Download of(
            String stem, String name, String title, @Nullable Integer bodyId, Supplier<byte[]> content) {
        return new Download(name, title, stem + "-" + name, bodyId, content);
    }
}
