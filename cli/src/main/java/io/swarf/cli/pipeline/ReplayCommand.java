package io.swarf.cli.pipeline;

import io.swarf.cli.ExitStatus;
import io.swarf.schema.Failure;
import io.swarf.schema.format.PlainText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code swarf replay}. */
@Command(name = "replay", description = "Send what failed through the pipeline again, once its cause is mended.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ClusterOptions cluster;

    @Option(names = "--all", description = "Every failure that has not been replayed.")
    private boolean all;

    @Mixin
    private FailureFilter filter;

    @Parameters(arity = "0..*", paramLabel = "ID", description = "Failures, as swarf failures lists them.")
    private List<String> ids = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        if (all == !ids.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "Give either the ids of failures or --all");
        }
        return Connection.with(cluster, spec, client -> {
            Set<String> replayed = client.replayed();
            Map<String, Failure> failures = new LinkedHashMap<>();
            client.failures().stream()
                    .filter(filter::accepts)
                    .forEach(failure -> failures.put(failure.getId(), failure));
            Collection<String> chosen = all
                    ? failures.keySet().stream()
                            .filter(id -> !replayed.contains(id))
                            .toList()
                    : new LinkedHashSet<>(ids);
            int status = ExitStatus.OK;
            for (String id : chosen) {
                Failure failure = failures.get(id);
                Optional<String> obstacle;
                if (failure == null) {
                    obstacle = Optional.of("there is no such failure");
                } else if (replayed.contains(id)) {
                    obstacle = Optional.of("it has been replayed; if that failed too, replay the newer failure");
                } else {
                    obstacle = Connection.obstacleTo(() -> client.replay(failure));
                }
                if (obstacle.isEmpty()) {
                    spec.commandLine().getOut().println("Replayed " + PlainText.of(id));
                } else {
                    spec.commandLine()
                            .getErr()
                            .println(PlainText.of("swarf: cannot replay " + id + ": " + obstacle.get()));
                    status = ExitStatus.REJECTED;
                }
            }
            return status;
        });
    }
}
