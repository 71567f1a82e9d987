package io.swarf.cli.pipeline;

import io.swarf.messaging.Releases;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The names under which files are released. */
final class ReleaseOptions {
    @Option(
            names = "--part",
            paramLabel = "ID",
            description = "The part's number, for one file. Default: its name without the extension.")
    @Nullable
    String part;

    @Option(
            names = "--revision",
            paramLabel = "REVISION",
            description = "The revision. Default: the first 12 digits of the file's SHA-256.")
    @Nullable
    String revision;

    @Option(
            names = "--release-id",
            paramLabel = "ID",
            description =
                    "The release's id, for one file. Submitted again, it prints the first result. Default: a new one.")
    @Nullable
    String releaseId;

    @Option(
            names = "--follows",
            paramLabel = "REVISION",
            description = "The revision to compare with. Default: the part's last release.")
    @Nullable
    String follows;

    @Option(
            names = "--carry-annotations",
            description = "Let that revision's annotations follow their faces, where those are unchanged.")
    boolean carryAnnotations;

    void check(CommandSpec command, int files) {
        if (files > 1 && (part != null || releaseId != null)) {
            throw new ParameterException(command.commandLine(), "--part and --release-id take one file, not " + files);
        }
        for (String name : Arrays.asList(part, revision, releaseId)) {
            if (name != null && (name.isEmpty() || name.length() > Releases.LONGEST_NAME)) {
                throw new ParameterException(
                        command.commandLine(),
                        "--part, --revision and --release-id take 1 to " + Releases.LONGEST_NAME + " characters");
            }
        }
    }
}
