package io.swarf.cli;

import io.swarf.library.Stages;
import io.swarf.schema.Status;
import io.swarf.workbench.report.HtmlReport;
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

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Rendered(byte[] entry, Status status, HtmlReport.@Nullable Entry view) {}

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            parameterConsumer = PathArguments.class,
            description = "STEP files, plain or compressed, or folders to search for them.")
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
        List<Input> inputs = Inputs.expand(paths);
        Stages stages = new Stages(limits.limits(), planning.input());
        SharedHeap heap = new SharedHeap(html == null ? stages : stages.keepingGraphs(), jobs > 1 && inputs.size() > 1);
        try (HtmlFile page = html == null ? null : HtmlFile.create(spec, html, inputs);
                ResultPrinter printer = output.open(spec, inputs.size())) {
            OrderedBatch.run(inputs, jobs, input -> render(heap.run(input), printer), rendered -> {
                printer.print(rendered.entry(), rendered.status());
                if (page != null && rendered.view() != null) {
                    page.add(rendered.view());
                }
            });
            return printer.exitStatus();
        }
    }

    private Rendered render(Stages.Outcome outcome, ResultPrinter printer) {
        return new Rendered(
                printer.render(outcome.result()),
                outcome.result().getStatus(),
                html == null ? null : HtmlReport.entryOf(outcome.result(), outcome.graphs()));
    }
}
