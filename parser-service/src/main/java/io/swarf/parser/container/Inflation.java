package io.swarf.parser.container;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/**
 * Decompresses within the size limit, trusting no declared size. Small contents take one pass. Larger ones are first
 * counted without being kept, so that a bomb is refused under a small heap, and then read into an array that just fits.
 */
final class Inflation {
    private static final int LARGEST_SINGLE_PASS = 4 << 20;
    private static final int COUNTING_BUFFER = 1 << 16;

    /** Compressed content that can be read more than once. */
    interface Source {
        InputStream open() throws IOException;
    }

    private Inflation() {}

    static byte[] read(Source source, String format, ReadLimits limits) {
        try {
            long size;
            try (InputStream in = source.open()) {
                byte[] start = in.readNBytes(LARGEST_SINGLE_PASS);
                size = checked(start.length, limits);
                if (size < LARGEST_SINGLE_PASS) {
                    return start;
                }
                byte[] discarded = new byte[COUNTING_BUFFER];
                for (int read = in.read(discarded); read >= 0; read = in.read(discarded)) {
                    size = checked(size + read, limits);
                }
                if (!StepText.mayHoldStep(start)) {
                    throw ForeignFormats.refusal(start);
                }
            }
            try (InputStream in = source.open()) {
                byte[] content = new byte[(int) size];
                if (in.readNBytes(content, 0, content.length) < size) {
                    throw new EOFException();
                }
                return content;
            }
        } catch (EOFException end) {
            throw new RejectedFileException(
                    ErrorCode.CUT_SHORT, "The file is cut short: its " + format + " data end early. Copy it again");
        } catch (IOException damage) {
            throw new RejectedFileException(
                    ErrorCode.DAMAGED_ARCHIVE, "The file's " + format + " data are damaged: " + damage.getMessage());
        }
    }

    private static long checked(long size, ReadLimits limits) {
        if (size > limits.maxBytes()) {
            throw new RejectedFileException(
                    ErrorCode.FILE_TOO_LARGE,
                    "After decompression the file is larger than the size limit of " + limits.maxBytes() + " bytes");
        }
        return size;
    }
}
