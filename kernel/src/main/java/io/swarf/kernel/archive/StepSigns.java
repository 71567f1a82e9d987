package io.swarf.kernel.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Tells STEP files from drawings and notes, by name or by their first bytes. */
public final class StepSigns {
    /** Enough for the comments that exporters put before the first keyword. */
    public static final int SNIFFED_BYTES = 4096;

    private static final List<String> ENDINGS =
            List.of(".step", ".stp", ".p21", ".stpz", ".step.gz", ".stp.gz", ".step.zip", ".stp.zip");

    private StepSigns() {}

    public static boolean hasStepName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (String ending : ENDINGS) {
            if (lower.endsWith(ending)) {
                return true;
            }
        }
        return false;
    }

    public static boolean isGzip(byte[] start) {
        return start.length >= 2 && start[0] == 0x1F && start[1] == (byte) 0x8B;
    }

    public static boolean isZip(byte[] start) {
        return start.length >= 4 && start[0] == 'P' && start[1] == 'K' && start[2] < 8 && start[3] <= 8;
    }

    /** Whether the content, plain or gzipped, starts as STEP does. Closes the stream. */
    public static boolean startsAsStep(InputStream content) throws IOException {
        try (InputStream buffered = new BufferedInputStream(content);
                InputStream text = isGzip(peek(buffered)) ? new GZIPInputStream(buffered) : buffered) {
            // Dropping the zero bytes makes UTF-16 look like ASCII.
            String start = new String(text.readNBytes(SNIFFED_BYTES), ISO_8859_1).replace("\0", "");
            return Start.PATTERN.matcher(start).lookingAt();
        }
    }

    /** The first bytes of a stream that supports marks, which stay unread. */
    static byte[] peek(InputStream in) throws IOException {
        int magic = 4;
        in.mark(magic);
        byte[] start = in.readNBytes(magic);
        in.reset();
        return start;
    }

    /** Compiled on first use, which a run on named files never comes to. */
    private static final class Start {
        /** A byte-order mark, then white space and comments, may come before the first keyword. */
        static final Pattern PATTERN =
                Pattern.compile("(?si)[\\xef\\xbb\\xbf\\xfe\\xff\\s]*+(?>/\\*.*?\\*/\\s*)*+ISO-10303-21\\s*;");
    }
}
