package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.cli.ExitStatus;
import io.swarf.schema.Failure;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.format.PlainText;
import io.swarf.schema.format.RecordJson;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code swarf failures}. */
@Command(name = "failures", description = "List a pipeline's failures that have not been replayed, oldest first.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class FailuresCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSONL
    }

    @Spec
    private CommandSpec spec;

    @Mixin
    private ClusterOptions cluster;

    @Mixin
    private FailureFilter filter;

    @Option(names = "--all", description = "Also those that have been replayed.")
    private boolean all;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or jsonl.")
    private Format format = Format.TEXT;

    @Override
    public Integer call() throws InterruptedException {
        return Connection.with(cluster, spec, client -> {
            Set<String> replayed = client.replayed();
            List<Failure> failures = client.failures().stream()
                    .filter(failure -> filter.accepts(failure) && (all || !replayed.contains(failure.getId())))
                    .toList();
            PrintWriter out = spec.commandLine().getOut();
            for (Failure failure : failures) {
                out.println(
                        format == Format.JSONL
                                ? new String(RecordJson.line(failure), UTF_8).strip()
                                : describe(failure, replayed.contains(failure.getId())));
            }
            if (failures.isEmpty()) {
                spec.commandLine().getErr().println("No failures.");
            }
            return ExitStatus.OK;
        });
    }

    private static String describe(Failure failure, boolean replayed) {
        ReleaseInfo release = failure.getRelease();
        RecordPosition origin = failure.getOrigin();
        String subject = release == null
                ? origin.getTopic() + "-" + origin.getPartition() + " at " + origin.getOffset()
                : release.getPartId() + " revision " + release.getRevision() + ", release " + release.getReleaseId();
        String heading = String.join(
                "  ",
                failure.getId(),
                Instant.ofEpochMilli(failure.getFailedAt())
                        .truncatedTo(ChronoUnit.SECONDS)
                        .toString(),
                failure.getStage(),
                failure.getCode(),
                subject
                        + (failure.getBodyId() == null ? "" : ", body #" + failure.getBodyId())
                        + (failure.getChangeId() == null ? "" : ", change " + failure.getChangeId())
                        + (replayed ? " (replayed)" : ""));
        return PlainText.of(heading) + System.lineSeparator() + "    " + PlainText.of(failure.getMessage());
    }
}
