package io.swarf.cli.pipeline;

import io.swarf.schema.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Picks failures by their kind. */
final class FailureFilter {
    @Option(names = "--code", paramLabel = "CODE", description = "Only failures with this code, such as TIME_LIMIT.")
    @Nullable
    String code;

    @Option(
            names = "--stage",
            paramLabel = "STAGE",
            description = "Only those of parser, aag, rule, graph, join or analysis.")
    @Nullable
    String stage;

    @Option(names = "--part", paramLabel = "ID", description = "Only those of this part.")
    @Nullable
    String part;

    boolean accepts(Failure failure) {
        return (code == null || code.equalsIgnoreCase(failure.getCode()))
                && (stage == null || stage.equalsIgnoreCase(failure.getStage()))
                && (part == null
                        || (failure.getRelease() != null
                                && part.equals(failure.getRelease().getPartId())));
    }
}
