package io.swarf.cli;

import io.swarf.kernel.annotation.AnnotationFile;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.library.PartFiles;
import io.swarf.library.UnreadableFileException;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import io.swarf.schema.Annotation;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Thresholds;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What a planner adds to the files: stock, annotations and thresholds. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class PlanningOptions {
    private static final ReadLimits ANNOTATION_LIMITS = new ReadLimits(16L << 20, 1, 1);

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Mixin
    private StockOptions stock;

    @Option(
            names = "--annotations",
            paramLabel = "FILE",
            description = "Tolerances, datums, finishes, material and stock conditions, as JSON.")
    private @Nullable Path annotations;

    @Option(
            names = "--deep-hole-ratio",
            paramLabel = "RATIO",
            description = "Report holes past this depth over diameter. Default: 5.")
    private @Nullable Double deepHoleRatio;

    @Option(
            names = "--deep-pocket-ratio",
            paramLabel = "RATIO",
            description = "Report pockets and slots past this depth over tool diameter. Default: 4.")
    private @Nullable Double deepPocketRatio;

    @Option(
            names = "--flat-bottom-ratio",
            paramLabel = "RATIO",
            description = "Report flat-bottomed holes past this depth over diameter. Default: 0.")
    private @Nullable Double flatBottomRatio;

    @Option(
            names = "--min-corner-radius",
            paramLabel = "MM",
            description = "Report inside corners with a smaller radius. Default: 0.5.")
    private @Nullable Double minCornerRadius;

    @Option(names = "--min-wall", paramLabel = "MM", description = "Report thinner walls and floors. Default: 0.8.")
    private @Nullable Double minWall;

    @Option(
            names = "--long-reach-ratio",
            paramLabel = "RATIO",
            description = "Report mills past this reach over diameter, and drills past twice that. Default: 6.")
    private @Nullable Double longReachRatio;

    @Option(
            names = "--slender-ratio",
            paramLabel = "RATIO",
            description = "Report turned parts past this length over diameter. Default: 8.")
    private @Nullable Double slenderRatio;

    @Mixin
    private SheetOptions sheet;

    @Mixin
    private ShopOptions shop;

    /** Whether any of these options was given. */
    boolean isGiven() {
        return stock.isGiven() || shop.isGiven() || annotations != null || thresholds() != null;
    }

    /** The options as the analysis takes them. One that is wrong whatever the part is a {@link ParameterException}. */
    public PlanningInput input() {
        return shop.addTo(stock.input(thresholds(), annotations()));
    }

    private @Nullable Thresholds thresholds() {
        requireMeasure("--deep-hole-ratio", deepHoleRatio);
        requireMeasure("--deep-pocket-ratio", deepPocketRatio);
        requireMeasure("--min-corner-radius", minCornerRadius);
        requireMeasure("--flat-bottom-ratio", flatBottomRatio);
        Thresholds thresholds = new Thresholds(deepHoleRatio, deepPocketRatio, minCornerRadius, flatBottomRatio);
        requireMeasure("--min-wall", minWall);
        thresholds.setMinWall(minWall);
        requireMeasure("--long-reach-ratio", longReachRatio);
        thresholds.setLongReachRatio(longReachRatio);
        requireMeasure("--slender-ratio", slenderRatio);
        thresholds.setSlenderRatio(slenderRatio);
        sheet.addTo(thresholds, this::requireMeasure);
        return thresholds.equals(new Thresholds()) ? null : thresholds;
    }

    private List<Annotation> annotations() {
        if (annotations == null) {
            return List.of();
        }
        try {
            return AnnotationFile.read(PartFiles.read(annotations, ANNOTATION_LIMITS));
        } catch (UnreadableFileException | RejectedFileException | RefusedInputException e) {
            throw wrong("--annotations " + annotations + ": " + e.getMessage());
        }
    }

    private void requireMeasure(String option, @Nullable Double value) {
        if (value != null && !(Double.isFinite(value) && value >= 0)) {
            throw wrong(option + " must be 0 or more, not " + value);
        }
    }

    private ParameterException wrong(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
