package io.swarf.workbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.swarf.kernel.aag.Aag;
import io.swarf.schema.BodyResult;
import io.swarf.schema.PartResult;
import io.swarf.schema.format.RecordJson;
import io.swarf.workbench.page.Page;
import io.swarf.workbench.shape.BodyShapes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;

/**
 * The workbench's page with results inside it, as one read-only file that opens offline. Each document is gzipped JSON
 * in Base64, so no text from a STEP file can become markup, and the page unpacks only what it shows. The report is
 * held in memory, compressed, until it is written. For one thread.
 */
public final class HtmlReport {
    private static final JsonMapper JSON = new JsonMapper();

    private final List<String> documents = new ArrayList<>();
    private int parts;

    /** Adds a file's result with the graphs of its bodies, in any order, and meshes them at once. */
    public void add(PartResult result, List<Aag> graphs) {
        String part = "part" + parts++;
        documents.add(element(part, attribute("data-file", result.getFile()), packed(RecordJson.line(result))));
        Map<Integer, Aag> byBody = new HashMap<>();
        graphs.forEach(graph -> byBody.put(graph.solid().body().id(), graph));
        for (BodyResult body : result.getBodies()) {
            Aag graph = byBody.get(body.getId());
            if (graph == null) {
                throw new IllegalArgumentException("There is no graph of body #" + body.getId());
            }
            BodyShapes shapes = new BodyShapes(graph);
            String prefix = part + "-" + body.getId();
            addShape(prefix + "-mesh", shapes::part);
            addShape(prefix + "-graph", shapes::graph);
            addShape(prefix + "-delta", () -> shapes.delta(body.getStock()));
        }
    }

    public void write(OutputStream out) throws IOException {
        Page page = Page.offline();
        out.write(page.opening().getBytes(UTF_8));
        for (String document : documents) {
            out.write(document.getBytes(UTF_8));
        }
        out.write(page.closing().getBytes(UTF_8));
    }

    /** A shape that cannot be made leaves its reason for the page to show, and costs the report nothing else. */
    private void addShape(String id, Supplier<Object> shape) {
        try {
            documents.add(element(id, "", packed(JSON.writeValueAsBytes(shape.get()))));
        } catch (JsonProcessingException | RuntimeException e) {
            documents.add(element(id, attribute("data-problem", "This shape could not be made: " + e), ""));
        }
    }

    private static String element(String id, String attribute, String content) {
        return "<script type=\"application/gzip\" id=\"" + id + "\"" + attribute + ">" + content + "</script>\n";
    }

    private static String attribute(String name, String text) {
        String escaped = text.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;");
        return " " + name + "=\"" + escaped + "\"";
    }

    private static String packed(byte[] json) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
