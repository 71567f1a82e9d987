package io.swarf.cli.pipeline;

import io.swarf.cli.Input;
import io.swarf.cli.Inputs;
import io.swarf.cli.OutputOptions;
import io.swarf.cli.PathArguments;
import io.swarf.cli.PlanningOptions;
import io.swarf.cli.ResultPrinter;
import io.swarf.schema.PlanningInput;
import java.time.Duration;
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

/** {@code swarf submit}. */
@Command(name = "submit", description = "Release files to a running pipeline, wait, and print what recognize would.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SubmitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ClusterOptions cluster;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ReleaseOptions names;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Give up after this long. Default: never.")
    private @Nullable Integer timeout;

    @Mixin
    private PlanningOptions planning;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            parameterConsumer = PathArguments.class,
            description = "STEP files; zips or folders of them; or - for standard input.")
    private List<String> paths;

    @Override
    public Integer call() throws InterruptedException {
        List<Input> inputs = Inputs.expand(paths, Submission.limits());
        names.check(spec, inputs.size());
        PlanningInput input = planning.input();
        if (timeout != null && timeout < 1) {
            throw new ParameterException(spec.commandLine(), "--timeout must be at least 1, not " + timeout);
        }
        Duration patience = timeout == null ? null : Duration.ofSeconds(timeout);
        return Connection.with(cluster, spec, client -> {
            try (ResultPrinter printer = output.open(spec, inputs.size())) {
                new Submission(client, names, input, spec.commandLine().getErr()).run(inputs, printer, patience);
                return printer.exitStatus();
            }
        });
    }
}
