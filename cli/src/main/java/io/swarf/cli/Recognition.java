package io.swarf.cli;

import io.swarf.library.Stages;
import io.swarf.schema.Status;
import io.swarf.workbench.report.HtmlReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The work of {@code recognize}: analyses files on some threads, and prints their results in order. */
final class Recognition {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Rendered(byte[] entry, Status status, HtmlReport.@Nullable Entry view) {}

    private Recognition() {}

    /** Gives the {@link ExitStatus}. */
    static int run(List<Input> inputs, int jobs, Stages stages, ResultPrinter printer, @Nullable HtmlFile page)
            throws InterruptedException {
        Stages used = page == null ? stages : stages.keepingGraphs();
        SharedHeap heap = new SharedHeap(jobs > 1 && inputs.size() > 1);
        OrderedBatch.run(
                inputs, jobs, input -> render(input, heap.run(input, used), printer, page != null), rendered -> {
                    printer.print(rendered.entry(), rendered.status());
                    if (page != null && rendered.view() != null) {
                        page.add(rendered.view());
                    }
                });
        return printer.exitStatus();
    }

    private static Rendered render(Input input, Stages.Outcome outcome, ResultPrinter printer, boolean withView) {
        return new Rendered(
                printer.render(outcome.result()),
                outcome.result().getStatus(),
                withView
                        ? HtmlReport.entryOf(
                                outcome.result(),
                                outcome.graphs(),
                                input.isRepeatable() ? input.source().content() : null)
                        : null);
    }
}
