package io.swarf.cli;

import io.swarf.kernel.process.ProcessType;
import io.swarf.library.PartFiles;
import io.swarf.library.UnreadableFileException;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import io.swarf.schema.ActualStock;
import io.swarf.schema.Annotation;
import io.swarf.schema.BlankFile;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Thresholds;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the bodies are cut from. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class StockOptions {
    private static final String SIDE = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:in|mm)?";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--allowance",
            paramLabel = "MM",
            converter = Length.class,
            description = "Material to leave on every side of the body, as in 2 or 0.0625in.")
    private double allowance;

    @Option(
            names = "--stock",
            paramLabel = "STOCK",
            description =
                    "The stock at hand: block:LxWxH or bar:DIAMETERxLENGTH, in mm or, as in block:6x4x1in, inches. Default: the smallest.")
    private @Nullable String stock;

    @Option(
            names = "--process",
            paramLabel = "PROCESS",
            description =
                    "milled, turned, turned_milled, flat, bent_sheet, profile or moulded. Default: as the shape tells.")
    private @Nullable ProcessType process;

    @Option(
            names = "--k-factor",
            paramLabel = "K",
            description = "Where in a sheet's thickness a bend keeps its length, from 0 inside to 1. Default: 0.44.")
    private @Nullable Double kFactor;

    @Option(
            names = "--blank",
            paramLabel = "FILE",
            description = "A casting, forging or earlier operation's result as STEP, in the part's coordinates.")
    private @Nullable Path blank;

    boolean isGiven() {
        return blank != null || allowance != 0 || stock != null || process != null || kFactor != null;
    }

    /** The options as the analysis takes them. One that is wrong whatever the part is a {@link ParameterException}. */
    public PlanningInput input(@Nullable Thresholds thresholds, List<Annotation> annotations) {
        if (!(Double.isFinite(allowance) && allowance >= 0)) {
            throw wrong("--allowance must be 0 or more, not " + allowance);
        }
        if (kFactor != null && !(kFactor >= 0 && kFactor <= 1)) {
            throw wrong("--k-factor must be from 0 to 1, not " + kFactor);
        }
        PlanningInput input = new PlanningInput(allowance, stock(), thresholds, annotations);
        input.setProcess(process == null ? null : process.name());
        input.setKFactor(kFactor);
        input.setBlank(blank());
        return input;
    }

    private @Nullable BlankFile blank() {
        if (blank == null) {
            return null;
        }
        try {
            return BlankFile.newBuilder()
                    .setContent(ByteBuffer.wrap(PartFiles.read(blank, ReadLimits.DEFAULT)))
                    .build();
        } catch (UnreadableFileException | RejectedFileException e) {
            throw wrong("--blank " + blank + ": " + e.getMessage());
        }
    }

    private @Nullable ActualStock stock() {
        if (stock == null) {
            return null;
        }
        String text = stock.toLowerCase(Locale.ROOT).replace(" ", "");
        if (!text.matches("(?:block:)?" + SIDE + "(?:x" + SIDE + "){2}|bar:" + SIDE + "x" + SIDE)) {
            throw wrong("--stock must be like block:120x80x25, bar:40x150 or bar:1.5x6in, not '" + stock + "'");
        }
        List<Double> size = new ArrayList<>();
        for (String side : text.substring(text.indexOf(':') + 1).split("x", -1)) {
            // The last side's unit stands for those that have none.
            boolean bare = !side.endsWith("in") && !side.endsWith("mm");
            size.add(new Length().convert(bare && text.endsWith("in") ? side + "in" : side));
        }
        if (size.contains(0.0)) {
            throw wrong("--stock must have sizes above 0, not '" + stock + "'");
        }
        return new ActualStock(text.startsWith("bar") ? "BAR" : "BLOCK", size);
    }

    private ParameterException wrong(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
