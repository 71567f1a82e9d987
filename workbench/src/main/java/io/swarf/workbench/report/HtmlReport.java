package io.swarf.workbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.json.JsonMapper;
import io.swarf.kernel.aag.Aag;
import io.swarf.schema.BodyResult;
import io.swarf.schema.PartResult;
import io.swarf.schema.format.RecordJson;
import io.swarf.workbench.page.Page;
import io.swarf.workbench.shape.BodyShapes;
import io.swarf.workbench.shape.CutShapes;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * The workbench's page with results inside it, as one read-only file that opens offline. Each document is gzipped and
 * in Base64, so no text from a STEP file can become markup, and the page unpacks only what it shows. Results are
 * written as they come, so memory does not grow with their number.
 */
public final class HtmlReport implements Closeable {
    private static final JsonMapper JSON = new JsonMapper();

    private final Page page = Page.offline();
    private final OutputStream out;

    /** One file's result and shapes, ready to be written. */
    public static final class Entry {
        private final String html;

        private Entry(String html) {
            this.html = html;
        }
    }

    /** Starts the report. Closing it closes the stream. */
    public HtmlReport(OutputStream out) throws IOException {
        this.out = out;
        out.write(page.opening().getBytes(UTF_8));
    }

    /**
     * Meshes a result's bodies from their graphs, given in any order. Any thread may do this ahead.
     *
     * @param stepFile null where that cannot be read again
     */
    public static Entry entryOf(PartResult result, List<Aag> graphs, @Nullable Supplier<byte[]> stepFile) {
        StringBuilder html = new StringBuilder("<template" + attribute("data-file", result.getFile()) + ">\n");
        html.append(document("result", result));
        Map<Integer, Aag> byBody = new HashMap<>();
        graphs.forEach(graph -> byBody.put(graph.solid().body().id(), graph));
        for (BodyResult body : result.getBodies()) {
            Aag graph = byBody.get(body.getId());
            if (graph == null) {
                throw new IllegalArgumentException("There is no graph of body #" + body.getId());
            }
            BodyShapes shapes = new BodyShapes(graph);
            html.append(shape("mesh-" + body.getId(), shapes::part))
                    .append(shape("graph-" + body.getId(), shapes::graph))
                    .append(shape("delta-" + body.getId(), () -> shapes.delta(body.getStock())))
                    .append(shape("cuts-" + body.getId(), () -> CutShapes.of(body)))
                    .append(shape("workpiece-" + body.getId(), () -> shapes.workpiece(body)));
        }
        List<Download> downloads = Download.allOf(result, stepFile);
        html.append(shape("files", () -> downloads));
        downloads.forEach(file -> html.append(attempted("file-" + file.name(), file.content()::get)));
        return new Entry(html.append("</template>\n").toString());
    }

    public void add(Entry entry) throws IOException {
        out.write(entry.html.getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        try (out) {
            out.write(page.closing().getBytes(UTF_8));
        }
    }

    static String document(String name, SpecificRecord record) {
        return element(name, "", packed(RecordJson.line(record)));
    }

    static String shape(String name, Supplier<Object> shape) {
        return attempted(name, () -> JSON.writeValueAsBytes(shape.get()));
    }

    /** One that cannot be made leaves its reason for the page to show, and costs the report nothing else. */
    private static String attempted(String name, Callable<byte[]> content) {
        try {
            return element(name, "", packed(content.call()));
        } catch (Exception | OutOfMemoryError e) {
            return element(name, attribute("data-problem", "It could not be made: " + e), "");
        }
    }

    private static String element(String name, String attribute, String content) {
        return "<script type=\"application/gzip\"" + attribute("data-name", name) + attribute + ">" + content
                + "</script>\n";
    }

    private static String attribute(String name, String text) {
        String escaped = text.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;");
        return " " + name + "=\"" + escaped + "\"";
    }

    private static String packed(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
