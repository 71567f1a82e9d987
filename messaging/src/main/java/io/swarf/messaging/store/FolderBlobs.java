package io.swarf.messaging.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * Blobs in a folder. A marker file tells a missing blob from a volume that is not mounted, and a blob appears whole or
 * not at all.
 */
public final class FolderBlobs implements Blobs {
    private static final String MARKER = "swarf-store";

    private final Path root;

    public FolderBlobs(Path root) {
        this.root = root;
    }

    public void create() throws IOException {
        if (!exists()) {
            Files.createDirectories(root);
            Files.writeString(root.resolve(MARKER), "This folder is a Swarf payload store.\n");
        }
    }

    public boolean exists() {
        return Files.isRegularFile(root.resolve(MARKER));
    }

    @Override
    public void put(String key, byte[] bytes) throws IOException {
        requirePresent();
        Path file = root.resolve(key);
        Files.createDirectories(requireNonNull(file.getParent()));
        Path partial = file.resolveSibling(UUID.randomUUID() + ".part");
        try {
            Files.write(partial, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    @Override
    public Optional<InputStream> open(String key) throws IOException {
        if (Files.isDirectory(root.resolve(key))) {
            throw new AccessDeniedException(key, null, "it is a folder");
        }
        try {
            return Optional.of(Files.newInputStream(root.resolve(key)));
        } catch (NoSuchFileException e) {
            requirePresent();
            // The volume may have come back between the two looks.
            return Files.exists(root.resolve(key))
                    ? Optional.of(Files.newInputStream(root.resolve(key)))
                    : Optional.empty();
        }
    }

    /** Deletes the passing payloads last written before the given time. Results stay. */
    public void sweep(Instant before) throws IOException {
        Path folder = root.resolve(PayloadStore.Shelf.PAYLOADS.folder());
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.{gz,part}")) {
            for (Path file : files) {
                // Zero when another worker has just deleted it.
                if (file.toFile().lastModified() < before.toEpochMilli()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private void requirePresent() throws IOException {
        if (!exists()) {
            throw new IOException(root + " has no file named " + MARKER);
        }
    }
}
