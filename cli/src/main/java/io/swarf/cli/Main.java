package io.swarf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.cli.export.ExportCommand;
import io.swarf.cli.pipeline.AnnotationsCommand;
import io.swarf.cli.pipeline.FailuresCommand;
import io.swarf.cli.pipeline.Logging;
import io.swarf.cli.pipeline.ReplayCommand;
import io.swarf.cli.pipeline.SubmitCommand;
import io.swarf.cli.pipeline.UpCommand;
import io.swarf.schema.format.PlainText;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The swarf command. */
@Command(
        name = "swarf",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        synopsisSubcommandLabel = "COMMAND",
        description = "Finds the machining features of STEP parts, with their sizes, order and stock.")
public final class Main implements StandardOutput {
    /** The subcommands to load, in the order of the help. The light ones run without the pipeline's jars. */
    private static List<Class<?>> commands(String asked) {
        if (asked.equals(RecognizeCommand.NAME)) {
            return List.of(RecognizeCommand.class);
        }
        if (asked.equals(DiffCommand.NAME)) {
            return List.of(DiffCommand.class);
        }
        if (asked.equals(ExportCommand.NAME)) {
            return List.of(ExportCommand.class);
        }
        return List.of(
                RecognizeCommand.class,
                DiffCommand.class,
                ExportCommand.class,
                UpCommand.class,
                SubmitCommand.class,
                FailuresCommand.class,
                ReplayCommand.class,
                AnnotationsCommand.class,
                CompletionCommand.class);
    }

    private final OutputStream out;

    private Main(OutputStream out) {
        this.out = out;
    }

    public static void main(String[] args) {
        Logging.prepareFor(args);
        try {
            WarmUp.start();
        } catch (OutOfMemoryError noThread) {
            // It only saves time. If no thread can be had for the work either, that is reported.
        }
        System.exit(run(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), args));
    }

    /** Runs a command line and gives its {@link ExitStatus}. */
    public static int run(OutputStream out, OutputStream err, String... args) {
        PrintWriter errors = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
        PlainRecognize plain = PlainRecognize.parse(args);
        try {
            return plain == null ? runWithPicocli(out, errors, args) : plain.run(out, errors);
        } catch (InterruptedException | RuntimeException e) {
            return failed(e, errors);
        } catch (OutOfMemoryError e) {
            errors.println("swarf: there is not enough memory (" + e.getMessage()
                    + "). Raise the process's limits, lower --jobs, or set -Xmx in SWARF_JAVA_OPTS.");
            return ExitStatus.FAILED;
        }
    }

    private static int runWithPicocli(OutputStream out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main(out));
        // Reading a subcommand's annotations takes time that a run of one small file would notice.
        for (Class<?> command : commands(args.length > 0 ? args[0] : "")) {
            line.addSubcommand(command);
        }
        return line.setOut(new PrintWriter(new OutputStreamWriter(out, UTF_8), true))
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::wrongUsage)
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err))
                .execute(args);
    }

    @Override
    public OutputStream stream() {
        return out;
    }

    private static int wrongUsage(ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("swarf: " + PlainText.of(String.valueOf(problem.getMessage())));
        if (args.length == 0) {
            command.usage(err);
        } else {
            UnmatchedArgumentException.printSuggestions(problem, err);
            err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitStatus.USAGE;
    }

    private static int failed(Exception failure, PrintWriter err) {
        if (!(failure instanceof OutputFailedException output && output.readerLeft())) {
            String message = failure.getMessage() == null ? failure.toString() : failure.getMessage();
            err.println("swarf: " + PlainText.of(message));
        }
        return ExitStatus.FAILED;
    }

    /** The version in the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"swarf " + (version == null ? "(not packaged)" : version)};
        }
    }
}
