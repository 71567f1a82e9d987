package io.swarf.library;

import static io.swarf.library.UnreadableFileException.FILE_NOT_FOUND;
import static io.swarf.library.UnreadableFileException.UNREADABLE_FILE;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;

/** Loads a file, or a pipe, up to the size limit. */
public final class PartFiles {
    /** The JDK copies each read through native memory of the same size, so a large file is read in pieces. */
    private static final int PIECE_BYTES = 1 << 20;

    private PartFiles() {}

    /**
     * The file's bytes.
     *
     * @throws UnreadableFileException if it is missing, a folder, or cannot be read
     * @throws RejectedFileException if it is past the size limit
     */
    public static byte[] read(Path file, ReadLimits limits) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory() && Files.isReadable(file)) {
                throw new UnreadableFileException(
                        FILE_NOT_FOUND, "This is a folder, and no STEP file was taken from it");
            }
            limits.checkSize(attributes.size());
            try (InputStream in = Files.newInputStream(file)) {
                return attributes.isRegularFile() ? readKnown(in, (int) attributes.size()) : readUnknown(in, limits);
            }
        } catch (NoSuchFileException e) {
            throw new UnreadableFileException(FILE_NOT_FOUND, "There is no such file");
        } catch (AccessDeniedException e) {
            throw new UnreadableFileException(UNREADABLE_FILE, "There is no permission to read it");
        } catch (IOException e) {
            throw new UnreadableFileException(UNREADABLE_FILE, "It cannot be read: " + e.getMessage());
        }
    }

    /** As above, for standard input. */
    public static byte[] read(InputStream in, ReadLimits limits) {
        try {
            return readUnknown(in, limits);
        } catch (IOException e) {
            throw new UnreadableFileException(UNREADABLE_FILE, "It cannot be read: " + e.getMessage());
        }
    }

    /** The refusal of a name that the file system cannot spell. */
    public static UnreadableFileException invalidName(InvalidPathException cause) {
        return new UnreadableFileException(
                FILE_NOT_FOUND,
                "The name is not a path in this locale (" + cause.getReason() + "). Set LC_ALL=C.UTF-8");
    }

    private static byte[] readKnown(InputStream in, int size) throws IOException {
        byte[] content = new byte[size];
        int filled = 0;
        while (filled < size) {
            int read = in.read(content, filled, Math.min(PIECE_BYTES, size - filled));
            if (read < 0) {
                return Arrays.copyOf(content, filled);
            }
            filled += read;
        }
        return content;
    }

    private static byte[] readUnknown(InputStream in, ReadLimits limits) throws IOException {
        byte[] content = in.readNBytes((int) limits.maxBytes());
        if (in.read() >= 0) {
            throw new RejectedFileException(
                    ErrorCode.FILE_TOO_LARGE, "The input is past the size limit of " + limits.maxBytes() + " bytes");
        }
        return content;
    }
}
