package io.swarf.cli;

import io.swarf.schema.Thresholds;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The thresholds of the findings on sheet. */
final class SheetOptions {
    @Option(
            names = "--min-flange-ratio",
            paramLabel = "RATIO",
            description = "Report flanges shorter than this many thicknesses. Default: 4.")
    private @Nullable Double minFlangeRatio;

    @Option(
            names = "--min-bend-radius-ratio",
            paramLabel = "RATIO",
            description = "Report bends with an inner radius under this many thicknesses. Default: 0.5.")
    private @Nullable Double minBendRadiusRatio;

    @Option(
            names = "--hole-to-bend-ratio",
            paramLabel = "RATIO",
            description = "Report cutouts nearer to a bend than this many thicknesses. Default: 2.")
    private @Nullable Double holeToBendRatio;

    @Option(
            names = "--hole-to-edge-ratio",
            paramLabel = "RATIO",
            description = "Report cutouts nearer to a sheet's edge than this many thicknesses. Default: 1.")
    private @Nullable Double holeToEdgeRatio;

    @Option(
            names = "--min-hole-ratio",
            paramLabel = "RATIO",
            description = "Report holes in sheet with a diameter under this many thicknesses. Default: 1.")
    private @Nullable Double minHoleRatio;

    /** Sets those that were given, each after passing it to {@code check} with its option's name. */
    void addTo(Thresholds thresholds, BiConsumer<String, @Nullable Double> check) {
        check.accept("--min-flange-ratio", minFlangeRatio);
        thresholds.setMinFlangeRatio(minFlangeRatio);
        check.accept("--min-bend-radius-ratio", minBendRadiusRatio);
        thresholds.setMinBendRadiusRatio(minBendRadiusRatio);
        check.accept("--hole-to-bend-ratio", holeToBendRatio);
        thresholds.setHoleToBendRatio(holeToBendRatio);
        check.accept("--hole-to-edge-ratio", holeToEdgeRatio);
        thresholds.setHoleToEdgeRatio(holeToEdgeRatio);
        check.accept("--min-hole-ratio", minHoleRatio);
        thresholds.setMinHoleRatio(minHoleRatio);
    }
}
