package io.swarf.workbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.kernel.aag.Aag;
import io.swarf.schema.PartComparison;
import io.swarf.schema.PartResult;
import io.swarf.workbench.page.Page;
import io.swarf.workbench.shape.BodyShapes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Two revisions compared in 3D, as one read-only file that opens offline. It holds its data as {@link HtmlReport} does. */
public final class ComparisonPage {
    private ComparisonPage() {}

    /** The graphs are those of the results' bodies. */
    public static void write(
            OutputStream out,
            PartComparison comparison,
            PartResult old,
            List<Aag> oldGraphs,
            PartResult now,
            List<Aag> newGraphs)
            throws IOException {
        Page page = Page.offlineComparison();
        String html = page.opening()
                + "<template>\n"
                + HtmlReport.document("comparison", comparison)
                + revision("old", old, oldGraphs)
                + revision("new", now, newGraphs)
                + "</template>\n"
                + page.closing();
        out.write(html.getBytes(UTF_8));
    }

    private static String revision(String side, PartResult result, List<Aag> graphs) {
        StringBuilder html = new StringBuilder(HtmlReport.document(side, result));
        for (Aag graph : graphs) {
            html.append(HtmlReport.shape(side + "-mesh-" + graph.solid().body().id(), new BodyShapes(graph)::part));
        }
        return html.toString();
    }
}
