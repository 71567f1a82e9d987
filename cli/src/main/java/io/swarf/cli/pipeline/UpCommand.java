package io.swarf.cli.pipeline;

import static java.util.Objects.requireNonNullElse;

import io.swarf.cli.ExitStatus;
import io.swarf.cli.Input;
import io.swarf.cli.Inputs;
import io.swarf.cli.OutputOptions;
import io.swarf.cli.PathArguments;
import io.swarf.cli.PlanningOptions;
import io.swarf.cli.ResultPrinter;
import io.swarf.schema.PlanningInput;
import java.io.PrintWriter;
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

/** {@code swarf up}. */
@Command(
        name = UpCommand.NAME,
        description = "Run a Kafka broker, all workers and the workbench in this process, on 127.0.0.1.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class UpCommand implements Callable<Integer> {
    static final String NAME = "up";

    private static final int HIGHEST_PORT = 65_535;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where topics, payloads and state are kept. Default: ~/.swarf/data.")
    private Path data = Path.of(System.getProperty("user.home"), ".swarf", "data");

    @Option(
            names = "--kafka-port",
            paramLabel = "N",
            description = "The broker's port; 0 takes a free one. Default: 9092.")
    private int kafkaPort = 9092;

    @Option(
            names = "--http-port",
            paramLabel = "N",
            description = "The port of the workbench, health and metrics; 0 takes a free one. Default: 8080.")
    private int httpPort = 8080;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ReleaseOptions names;

    @Mixin
    private PlanningOptions planning;

    @Parameters(
            arity = "0..*",
            paramLabel = "PATH",
            parameterConsumer = PathArguments.class,
            description = "STEP files, or folders of them, to release and print once it is up.")
    private @Nullable List<String> paths;

    @Override
    public Integer call() {
        if (Math.min(kafkaPort, httpPort) < 0
                || Math.max(kafkaPort, httpPort) > HIGHEST_PORT
                || (kafkaPort == httpPort && httpPort != 0)) {
            throw new ParameterException(
                    spec.commandLine(), "--kafka-port and --http-port must differ and lie from 0 to " + HIGHEST_PORT);
        }
        List<Input> inputs = Inputs.expand(requireNonNullElse(paths, List.of()), Submission.limits());
        names.check(spec, inputs.size());
        PlanningInput input = planning.input();
        PrintWriter err = spec.commandLine().getErr();
        return new SingleProcess(err, client -> {
                    if (!inputs.isEmpty()) {
                        try (ResultPrinter printer = output.open(spec, inputs.size())) {
                            new Submission(client, names, input, err).run(inputs, printer, null);
                        }
                    }
                    return ExitStatus.OK;
                })
                .run(data, kafkaPort, httpPort);
    }
}
