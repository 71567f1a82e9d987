package io.swarf.library;

import io.swarf.kernel.archive.Siblings;
import io.swarf.parser.ReadLimits;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where one part comes from.
 *
 * @param name what its result gives as {@code file}
 * @param content reads it; throws {@link UnreadableFileException} or {@link RejectedFileException}
 * @param siblings the files that it may refer to, if any
 */
public record PartSource(
        String name, Supplier<byte[]> content, @Nullable Siblings siblings) {
    /** A file on its own. */
    public static PartSource of(String name, Path file, ReadLimits limits) {
        return new PartSource(name, new FileContent(file, limits), null);
    }

    /** A file that may refer to those in and below its folder. */
    public static PartSource withFolder(String name, Path file, ReadLimits limits) {
        return new PartSource(name, new FileContent(file, limits), new FolderSiblings(file));
    }

    public static PartSource of(String name, byte[] content) {
        return new PartSource(name, () -> content, null);
    }

    /** A part whose fault is known beforehand, and is to be its result. */
    public static PartSource refused(String name, RuntimeException fault) {
        return new PartSource(
                name,
                () -> {
                    throw fault;
                },
                null);
    }

    /** Not a lambda, whose linking would slow a cold start. */
    private static final class FileContent implements Supplier<byte[]> {
        private final Path file;
        private final ReadLimits limits;

        FileContent(Path file, ReadLimits limits) {
            this.file = file;
            this.limits = limits;
        }

        @Override
        public byte[] get() {
            return PartFiles.read(file, limits);
        }
    }
}
