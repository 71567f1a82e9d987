package io.swarf.cli.pipeline;

import io.swarf.cli.ExitStatus;
import io.swarf.cli.StandardOutput;
import io.swarf.schema.format.RecordJson;
import io.swarf.schema.stage.AnnotationBackup;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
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

/** {@code swarf annotations}. */
@Command(
        name = "annotations",
        description = "Back up the annotations that a pipeline keeps, or restore them.",
        subcommands = {AnnotationsCommand.Export.class, AnnotationsCommand.Import.class})
public final class AnnotationsCommand {
    @Command(name = "export", description = "Print the kept annotations as JSON, one line for each body of each file.")
    @SuppressWarnings("NullAway.Init") // picocli sets the fields.
    static final class Export implements Callable<Integer> {
        @Spec
        private CommandSpec spec;

        @Mixin
        private ClusterOptions cluster;

        @Option(names = "--part", paramLabel = "ID", description = "Only those of this part.")
        private @Nullable String part;

        @Override
        public Integer call() throws InterruptedException {
            return Connection.with(cluster, spec, client -> {
                OutputStream out = StandardOutput.of(spec);
                for (AnnotationBackup backup : client.annotations()) {
                    if (part == null || part.equals(backup.getPartId())) {
                        out.write(RecordJson.line(backup));
                    }
                }
                out.flush();
                return ExitStatus.OK;
            });
        }
    }

    @Command(
            name = "import",
            description = "Add exported annotations. One that the pipeline has under the same id stays.")
    @SuppressWarnings("NullAway.Init") // picocli sets the fields.
    static final class Import implements Callable<Integer> {
        @Spec
        private CommandSpec spec;

        @Mixin
        private ClusterOptions cluster;

        @Parameters(paramLabel = "FILE", description = "What swarf annotations export printed; - for standard input.")
        private String file;

        @Override
        public Integer call() throws InterruptedException {
            List<AnnotationBackup> backups;
            try {
                backups = BackupFile.parse(
                        file.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(file)));
            } catch (IOException e) {
                throw new ParameterException(spec.commandLine(), "Cannot read " + file + ": " + e, e);
            } catch (IllegalArgumentException e) {
                throw new ParameterException(
                        spec.commandLine(), "Nothing was imported from " + file + ": " + e.getMessage(), e);
            }
            return Connection.with(cluster, spec, client -> {
                client.restore(backups);
                spec.commandLine()
                        .getErr()
                        .println("Sent the annotations of " + backups.size()
                                + (backups.size() == 1 ? " body." : " bodies."));
                return ExitStatus.OK;
            });
        }
    }
}
