package io.swarf.cli;

import io.swarf.schema.format.ResultFormat;
import io.swarf.schema.format.Units;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** How results are printed. */
public final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = FormatNames.class,
            description =
                    "text (the default), json or jsonl; or CSV with a row for each feature (csv), body (parts) or operation (operations).")
    private ResultFormat format = ResultFormat.TEXT;

    @Option(names = "--units", paramLabel = "UNITS", description = "mm (the default) or inch, for text and CSV.")
    private Units units = Units.MM;

    @Option(names = "--no-progress", description = "Show no progress bar on a terminal.")
    private boolean noProgress;

    /** Starts the output for so many files. */
    public ResultPrinter open(CommandSpec spec, int total) {
        if (units != Units.MM && format != ResultFormat.TEXT && !format.isCsv()) {
            throw new ParameterException(
                    spec.commandLine(), "--units is for text and CSV; JSON is always in millimetres");
        }
        return new ResultPrinter(
                format,
                units,
                StandardOutput.of(spec),
                noProgress ? null : Progress.onTerminal(spec.commandLine().getErr(), total));
    }

    /** The formats as they are typed. */
    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(ResultFormat.values())
                    .map(format -> format.name().toLowerCase(Locale.ROOT))
                    .iterator();
        }
    }
}
