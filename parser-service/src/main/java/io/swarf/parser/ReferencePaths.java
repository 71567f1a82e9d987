package io.swarf.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the name by which an assembly refers to a file into a path under the root, where it has one. */
final class ReferencePaths {
    /** A scheme has at least two letters; one is a Windows drive. */
    private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*", Pattern.DOTALL);

    private static final Pattern ABSOLUTE = Pattern.compile("(?:[A-Za-z]:|/).*", Pattern.DOTALL);

    private ReferencePaths() {}

    /**
     * Null for a URL, and for a name that leads out of the root. An absolute path is one on the sender's machine, so it
     * stands for the file of that name beside the assembly.
     *
     * @param from the path of the file that holds the reference
     */
    static @Nullable String resolve(String from, String reference) {
        String name = reference.replace('\\', '/');
        if (URL.matcher(name).matches()) {
            return null;
        }
        if (ABSOLUTE.matcher(name).matches()) {
            name = name.substring(Math.max(name.lastIndexOf('/'), name.indexOf(':')) + 1);
        }
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : (from.substring(0, from.lastIndexOf('/') + 1) + name).split("/", -1)) {
            if (segment.equals("..")) {
                if (segments.pollLast() == null) {
                    return null;
                }
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.addLast(segment);
            }
        }
        return String.join("/", segments);
    }
}
