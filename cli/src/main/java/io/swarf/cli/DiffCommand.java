package io.swarf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.library.Stages;
import io.swarf.schema.PartComparison;
import io.swarf.schema.format.ComparisonReport;
import io.swarf.schema.format.RecordJson;
import io.swarf.workbench.report.ComparisonPage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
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

/** Compares two revisions of a part in this JVM. */
@Command(
        name = DiffCommand.NAME,
        description = "Say what differs between two revisions of a part. Annotations are those of OLD.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DiffCommand implements Callable<Integer> {
    static final String NAME = "diff";

    private enum Format {
        TEXT,
        JSON
    }

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier STEP file, or - for standard input.")
    private String old;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
    private String now;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private Format format = Format.TEXT;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Also write the comparison in 3D, as one page that opens offline.")
    private @Nullable Path html;

    @Mixin
    private PlanningOptions planning;

    @Mixin
    private LimitOptions limits;

    @Override
    public Integer call() throws InterruptedException {
        if (old.equals(Inputs.STANDARD_INPUT) && now.equals(Inputs.STANDARD_INPUT)) {
            throw new ParameterException(spec.commandLine(), "Only one of the files can come from standard input");
        }
        List<Input> inputs = List.of(Inputs.single(old, limits.limits()), Inputs.single(now, limits.limits()));
        Stages stages = new Stages(limits.limits(), planning.isGiven() ? planning.input() : null).keepingGraphs();
        try (OutputStream page = html == null ? null : HtmlFile.open(spec, html, inputs)) {
            List<Stages.Outcome> outcomes = new ArrayList<>();
            SharedHeap heap = new SharedHeap(true);
            OrderedBatch.run(
                    List.of(0, 1),
                    2,
                    side -> heap.run(inputs.get(side), side == 0 ? stages : stages.withoutAnnotations()),
                    outcomes::add);
            PartComparison comparison = Stages.compare(outcomes.get(0), outcomes.get(1));
            StandardOutput.of(spec)
                    .write(
                            format == Format.TEXT
                                    ? ComparisonReport.of(comparison).getBytes(UTF_8)
                                    : (new String(RecordJson.indented(comparison), UTF_8) + "\n").getBytes(UTF_8));
            if (page != null) {
                ComparisonPage.write(
                        page,
                        comparison,
                        outcomes.get(0).result(),
                        outcomes.get(0).graphs(),
                        outcomes.get(1).result(),
                        outcomes.get(1).graphs());
            }
            return comparison.getError() == null ? ExitStatus.OK : ExitStatus.REJECTED;
        } catch (IOException e) {
            throw new OutputFailedException("the comparison", e);
        }
    }
}
