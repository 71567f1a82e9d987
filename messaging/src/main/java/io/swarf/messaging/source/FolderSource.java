package io.swarf.messaging.source;

import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;

/** Opens regular files under the configured roots. A link is followed only to a file that is under a root too. */
final class FolderSource {
    private final List<Path> roots;

    FolderSource(List<String> roots) {
        this.roots = roots.stream()
                .map(root -> Path.of(root).toAbsolutePath().normalize())
                .toList();
    }

    /** Opens an absolute path, a {@code file:} URI, or a relative path in the first root that has it. */
    InputStream open(String reference) throws IOException {
        Path given = pathOf(reference);
        boolean underRoot = false;
        for (Path root : roots) {
            Path file = root.resolve(given).normalize();
            if (file.startsWith(root)) {
                underRoot = true;
                if (!Files.isDirectory(root)) {
                    throw new IOException("the root " + root + " is away");
                }
                if (Files.exists(file)) {
                    return openReal(file.toRealPath(), reference);
                }
            }
        }
        throw underRoot ? References.notFound(reference, "it does not exist") : outside(reference);
    }

    private InputStream openReal(Path file, String reference) throws IOException {
        for (Path root : roots) {
            Path realRoot = Files.isDirectory(root) ? root.toRealPath() : root;
            if (file.startsWith(realRoot)) {
                if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(file)) {
                    throw References.notFound(reference, "it is not a regular, readable file");
                }
                try (DirectoryStream<Path> folder = Files.newDirectoryStream(realRoot)) {
                    return folder instanceof SecureDirectoryStream<Path> secure
                            ? descend(secure, realRoot.relativize(file))
                            : Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
        throw outside(reference);
    }

    /** Goes down one open folder at a time, so that none can be swapped for a link after the check. */
    private static InputStream descend(SecureDirectoryStream<Path> folder, Path rest) throws IOException {
        if (rest.getNameCount() == 1) {
            return Channels.newInputStream(
                    folder.newByteChannel(rest, Set.of(StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS)));
        }
        try (SecureDirectoryStream<Path> child =
                folder.newDirectoryStream(rest.getName(0), LinkOption.NOFOLLOW_LINKS)) {
            return descend(child, rest.subpath(1, rest.getNameCount()));
        }
    }

    private static Path pathOf(String reference) {
        try {
            return reference.startsWith("file:") ? Path.of(URI.create(reference)) : Path.of(reference);
        } catch (IllegalArgumentException e) {
            throw References.refused(reference, "it is not a local path", Setting.REFERENCE_ROOTS);
        }
    }

    private static LastingFault outside(String reference) {
        return References.refused(reference, "it does not lie under a configured root", Setting.REFERENCE_ROOTS);
    }
}
