package io.swarf.cli;

import io.swarf.library.PartSource;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One part to be analysed.
 *
 * @param source named as it was given, or as its folder or archive was given followed by the path within that
 * @param path the file that holds it; null for standard input
 */
public record Input(PartSource source, @Nullable Path path) {
    public String name() {
        return source.name();
    }

    /** Without folders. */
    public String fileName() {
        return name().equals(Inputs.STANDARD_INPUT) ? "stdin" : name().substring(name().lastIndexOf('/') + 1);
    }

    /** A pipe cannot be read twice. */
    boolean isRepeatable() {
        return path == null || Files.isRegularFile(path);
    }
}
