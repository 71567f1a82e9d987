package io.swarf.workbench.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarf.schema.type.FeatureType;
import io.swarf.schema.type.Trait;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * The page in one of its two forms. Each carries a content security policy that lets it load nothing from elsewhere.
 *
 * @param opening the HTML up to the end of the body's content, where a report puts its data
 * @param closing the rest of the HTML
 * @param modules the JavaScript that a server has to offer under {@code assets/}, by name
 */
public record Page(String opening, String closing, Map<String, String> modules) {
    private static final String PART = "index.html";
    private static final String COMPARISON = "comparison.html";
    private static final String HEAD = "<!-- head -->";
    private static final String BODY = "<!-- body -->";
    private static final String BARE_PREFIX = "swarf/";
    private static final List<String> STYLES =
            List.of("controls.css", "layout.css", "view.css", "panels.css", "process-sheet.css");

    /** The page that talks to the HTTP API. */
    public static Page served() {
        return served(PART, "live.js");
    }

    /** The page of a part's revisions that talks to the HTTP API. */
    public static Page servedComparison() {
        return served(COMPARISON, "live-comparison.js");
    }

    private static Page served(String html, String entry) {
        String script = "<script type=\"module\" src=\"assets/" + entry + "\"></script>";
        return assemble(html, "script-src 'self'; connect-src 'self'", script, PageFiles.modules(entry, "./"));
    }

    /** The read-only page, with its modules inside it as data URLs. */
    public static Page offline() {
        return offline(PART, "offline.js");
    }

    /** The read-only page of two revisions. */
    public static Page offlineComparison() {
        return offline(COMPARISON, "offline-comparison.js");
    }

    private static Page offline(String html, String entry) {
        StringJoiner imports = new StringJoiner(",\n", "{\"imports\":{", "}}");
        PageFiles.modules(entry, BARE_PREFIX)
                .forEach((name, source) -> imports.add("\"" + BARE_PREFIX + name + "\":\"data:text/javascript;base64,"
                        + Base64.getEncoder().encodeToString(source.getBytes(UTF_8)) + "\""));
        String importMap = imports.toString();
        String start = "import '" + BARE_PREFIX + entry + "';";
        String scripts = "<!-- This file includes three.js.\n" + PageFiles.threeLicence() + "-->\n"
                + "<script type=\"importmap\">" + importMap + "</script>\n"
                + "<script type=\"module\">" + start + "</script>";
        return assemble(html, "script-src data: " + hashOf(importMap) + " " + hashOf(start), scripts, Map.of());
    }

    private static Page assemble(String file, String scriptPolicy, String scripts, Map<String, String> modules) {
        List<String> styles = file.equals(COMPARISON) ? List.of("controls.css", "comparison.css") : STYLES;
        String style = styles.stream().map(PageFiles::read).collect(Collectors.joining());
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
                + hashOf(style) + "; " + scriptPolicy;
        String head = "<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\" />\n<style>" + style
                + "</style>\n" + featureTypes() + scripts;
        String html = PageFiles.read(file);
        int body = html.indexOf(BODY);
        return new Page(html.substring(0, body).replace(HEAD, head), html.substring(body + BODY.length()), modules);
    }

    /** Each type's traits, so that the page need not test a type's name. */
    private static String featureTypes() {
        ObjectNode types = JsonNodeFactory.instance.objectNode();
        for (FeatureType type : FeatureType.values()) {
            ArrayNode traits = types.putArray(type.name());
            Arrays.stream(Trait.values()).filter(type::is).map(Trait::name).forEach(traits::add);
        }
        return "<script type=\"application/json\" id=\"feature-types\">" + types + "</script>\n";
    }

    private static String hashOf(String inline) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(inline.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
