package io.swarf.library;

import io.swarf.kernel.archive.Siblings;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The regular files in and below an assembly's folder. One that a symbolic link puts outside it is not there. */
final class FolderSiblings implements Siblings {
    private final Path assembly;

    FolderSiblings(Path assembly) {
        this.assembly = assembly;
    }

    @Override
    public String home() {
        return String.valueOf(assembly.getFileName());
    }

    @Override
    public byte @Nullable [] read(String path, long mostBytes) {
        try {
            // A pipe such as /dev/stdin has no folder of its own.
            Path folder =
                    Files.isRegularFile(assembly) ? assembly.toAbsolutePath().getParent() : null;
            Path file = folder == null ? null : find(folder.toRealPath(), path);
            return file == null ? null : PartFiles.read(file, new ReadLimits(mostBytes, 1, 1));
        } catch (InvalidPathException noSuchName) {
            return null;
        } catch (IOException | UnreadableFileException | RejectedFileException e) {
            throw new UncheckedIOException(e.getMessage(), new IOException(e));
        }
    }

    private static @Nullable Path find(Path root, String path) throws IOException {
        Path place = root;
        for (String segment : path.split("/", -1)) {
            Path child = Files.isDirectory(place) ? childOf(place, segment) : null;
            if (child == null) {
                return null;
            }
            place = child.toRealPath();
            if (!place.startsWith(root)) {
                return null;
            }
        }
        return Files.isRegularFile(place) ? place : null;
    }

    /** Assemblies written on Windows often spell a name in another case than its file has. */
    private static @Nullable Path childOf(Path folder, String name) throws IOException {
        if (Files.exists(folder.resolve(name))) {
            return folder.resolve(name);
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(
                            child -> name.equalsIgnoreCase(String.valueOf(child.getFileName())) && Files.exists(child))
                    .min(Comparator.naturalOrder())
                    .orElse(null);
        }
    }
}
