package io.swarf.workbench.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the page's files from the class path. It stands in for a bundler, so that the build needs no Node: it follows
 * static imports from an entry module and gives every module a flat name. Dynamic imports are not followed.
 */
final class PageFiles {
    private static final Pattern IMPORT = Pattern.compile("\\bfrom ?['\"](three|(?:\\./|three/)[\\w./-]+\\.js)['\"]");
    private static final String THREE = "three.module.min.js";
    private static final Map<String, String> THREE_FOLDERS =
            Map.of(THREE, "build/", "three.core.min.js", "build/", "OrbitControls.js", "examples/jsm/controls/");

    private PageFiles() {}

    /** The entry and all that it imports, by name, each import rewritten to the prefix and a name. */
    static Map<String, String> modules(String entry, String prefix) {
        Map<String, String> modules = new TreeMap<>();
        Deque<String> wanted = new ArrayDeque<>(List.of(entry));
        while (!wanted.isEmpty()) {
            String name = wanted.remove();
            if (!modules.containsKey(name)) {
                modules.put(name, IMPORT.matcher(read(pathOf(name))).replaceAll(match -> {
                    String imported = nameOf(match.group(1));
                    wanted.add(imported);
                    return Matcher.quoteReplacement("from '" + prefix + imported + "'");
                }));
            }
        }
        return modules;
    }

    /** Line ends are made those that a browser hashes, whatever the checkout used. */
    static String read(String path) {
        try (InputStream in = PageFiles.class.getResourceAsStream(path)) {
            byte[] bytes =
                    requireNonNull(in, () -> path + " is not on the class path").readAllBytes();
            return new String(bytes, UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String threeLicence() {
        return read(threeRoot() + "LICENSE");
    }

    private static String nameOf(String specifier) {
        return specifier.equals("three") ? THREE : specifier.substring(specifier.lastIndexOf('/') + 1);
    }

    private static String pathOf(String name) {
        String folder = THREE_FOLDERS.get(name);
        return folder == null ? name : threeRoot() + folder + name;
    }

    private static String threeRoot() {
        Properties webjar = new Properties();
        try {
            webjar.load(new StringReader(read("/META-INF/maven/org.webjars.npm/three/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "/META-INF/resources/webjars/three/" + webjar.getProperty("version") + "/";
    }
}
