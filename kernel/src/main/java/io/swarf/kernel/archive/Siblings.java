package io.swarf.kernel.archive;

import org.jspecify.annotations.Nullable;

/** The files that an assembly may refer to: those of its folder or its archive, which is the root of all paths here. */
public interface Siblings {
    /** The path of the assembly itself. */
    String home();

    /**
     * The file at a path without dot segments, in any letter case; null where the root holds none.
     *
     * @throws UncheckedIOException if it is there but cannot be read, or is larger than {@code mostBytes}
     */
    byte @Nullable [] read(String path, long mostBytes);
}
