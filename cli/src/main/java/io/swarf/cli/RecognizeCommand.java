package io.swarf.cli;

import io.swarf.library.Stages;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Analyses files in this JVM. */
@Command(
        name = RecognizeCommand.NAME,
        description = "Analyse STEP files, without a broker. Prints one result for each file, in the order given.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RecognizeCommand implements Callable<Integer> {
    static final String NAME = "recognize";

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            parameterConsumer = PathArguments.class,
            description = "STEP files, plain or compressed; zips or folders of them; or - for standard input.")
    private List<String> paths;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Also write the results in 3D, as one page that opens offline.")
    private @Nullable Path html;

    @Option(names = "--jobs", paramLabel = "N", description = "Files to work on at once. Default: one for each core.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Mixin
    private PlanningOptions planning;

    @Mixin
    private LimitOptions limits;

    @Override
    public Integer call() throws InterruptedException {
        if (jobs < 1) {
            throw new ParameterException(spec.commandLine(), "--jobs must be at least 1, not " + jobs);
        }
        List<Input> inputs = Inputs.expand(paths, limits.limits());
        Stages stages = new Stages(limits.limits(), planning.isGiven() ? planning.input() : null);
        try (HtmlFile page = html == null ? null : HtmlFile.create(spec, html, inputs);
                ResultPrinter printer = output.open(spec, inputs.size())) {
            return Recognition.run(inputs, jobs, stages, printer, page);
        }
    }
}
