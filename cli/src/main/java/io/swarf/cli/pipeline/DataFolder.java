package io.swarf.cli.pipeline;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The folder in which {@code swarf up} keeps everything. It names its format, and one process at a time holds it. */
final class DataFolder implements AutoCloseable {
    private static final String FORMAT_FILE = "swarf-format";
    private static final String FORMAT = "1";

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataFolder open(Path folder) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        FileChannel lock;
        try {
            Files.createDirectories(root);
            lock = FileChannel.open(root.resolve("swarf-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException e) {
            throw new IOException("Cannot use " + root + " as the data folder: " + e, e);
        }
        try {
            if (lock.tryLock() == null) {
                throw new IOException("Another swarf up is using " + root + "; give this one another --data");
            }
            requireKnownFormat(root);
            return new DataFolder(root, lock);
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    Path root() {
        return root;
    }

    Path broker() {
        return root.resolve("kafka");
    }

    Path store() {
        return root.resolve("store");
    }

    Path joinState() {
        return root.resolve("join");
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static void requireKnownFormat(Path root) throws IOException {
        Path file = root.resolve(FORMAT_FILE);
        String format = Files.exists(file) ? Files.readString(file).strip() : "";
        if (format.isEmpty()) {
            Files.writeString(file, FORMAT + "\n");
        } else if (!format.equals(FORMAT)) {
            throw new IOException(
                    root + " holds data of format " + format + ", from a later Swarf; this one reads format " + FORMAT);
        }
    }
}
