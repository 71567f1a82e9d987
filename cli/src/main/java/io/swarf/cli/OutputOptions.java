package io.swarf.cli;

import io.swarf.schema.format.ResultFormat;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** How results are printed. */
public final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = FormatNames.class,
            description = "text (the default), json, jsonl or csv.")
    private ResultFormat format = ResultFormat.TEXT;

    @Option(names = "--no-progress", description = "Show no progress bar on a terminal.")
    private boolean noProgress;

    /** Starts the output for so many files. */
    public ResultPrinter open(CommandSpec spec, int total) {
        return new ResultPrinter(
                format,
                Main.standardOutput(spec),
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
