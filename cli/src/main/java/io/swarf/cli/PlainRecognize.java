package io.swarf.cli;

import io.swarf.library.Stages;
import io.swarf.parser.ReadLimits;
import io.swarf.schema.format.ResultFormat;
import io.swarf.schema.format.Units;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The commonest command line, {@code recognize [--format FORMAT] [--jobs N] PATH...}, read without picocli, which takes
 * as long to start as a small part takes to analyse. Any other line, and any mistake, is left to {@link RecognizeCommand}.
 */
record PlainRecognize(ResultFormat format, int jobs, List<String> paths) {
    private static final int MOST_DIGITS = 4;

    static @Nullable PlainRecognize parse(String... args) {
        if (args.length == 0 || !args[0].equals(RecognizeCommand.NAME)) {
            return null;
        }
        ResultFormat format = null;
        int jobs = 0;
        List<String> paths = new ArrayList<>(args.length);
        for (int i = 1; i < args.length; i++) {
            String value = i + 1 < args.length ? args[i + 1] : "";
            if (!args[i].startsWith("-") || args[i].equals(Inputs.STANDARD_INPUT)) {
                paths.add(args[i]);
            } else if (args[i].equals("--format") && format == null && formatNamed(value) != null) {
                format = formatNamed(args[++i]);
            } else if (args[i].equals("--jobs") && jobs == 0 && count(value) > 0) {
                jobs = count(args[++i]);
            } else {
                return null;
            }
        }
        return paths.isEmpty()
                ? null
                : new PlainRecognize(
                        format == null ? ResultFormat.TEXT : format,
                        jobs == 0 ? Runtime.getRuntime().availableProcessors() : jobs,
                        paths);
    }

    /** Gives the {@link ExitStatus}. */
    int run(OutputStream out, PrintWriter err) throws InterruptedException {
        List<Input> inputs = Inputs.expand(paths, ReadLimits.DEFAULT);
        try (ResultPrinter printer =
                new ResultPrinter(format, Units.MM, out, Progress.onTerminal(err, inputs.size()))) {
            return Recognition.run(inputs, jobs, new Stages(ReadLimits.DEFAULT, null), printer, null);
        }
    }

    private static @Nullable ResultFormat formatNamed(String name) {
        for (ResultFormat format : ResultFormat.values()) {
            if (format.name().equalsIgnoreCase(name)) {
                return format;
            }
        }
        return null;
    }

    /** 0 for anything but a small whole number. */
    private static int count(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return 0;
            }
        }
        return text.isEmpty() || text.length() > MOST_DIGITS ? 0 : Integer.parseInt(text);
    }
}
