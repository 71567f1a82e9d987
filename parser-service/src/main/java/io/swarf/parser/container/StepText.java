package io.swarf.parser.container;

import io.swarf.kernel.archive.StepSigns;
import io.swarf.parser.ErrorCode;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.part21.ExchangeFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.zip.GZIPInputStream;

/** Gets the STEP text out of a file, by its content alone. A plain file is returned as it is, without a copy. */
public final class StepText {
    private static final int MOST_WRAPPINGS = 3;
    private static final int INFLATER_BUFFER = 1 << 16;

    private StepText() {}

    /** The text, in an encoding whose ASCII characters are single bytes. */
    public static byte[] of(byte[] file, ReadLimits limits) {
        limits.checkSize(file.length);
        byte[] content = file;
        for (int wrappings = 0; StepSigns.isGzip(content) || StepSigns.isZip(content); wrappings++) {
            if (wrappings == MOST_WRAPPINGS) {
                throw new RejectedFileException(
                        ErrorCode.NESTING_TOO_DEEP,
                        "The file is compressed more than " + MOST_WRAPPINGS + " times over");
            }
            content = StepSigns.isGzip(content)
                    ? Inflation.read(new Gzip(content), "gzip", limits)
                    : ZipArchive.step(content, limits);
        }
        content = narrowed(content);
        if (!ExchangeFile.startsAsStep(content)) {
            throw ForeignFormats.refusal(content);
        }
        return content;
    }

    /** Whether a file that starts with these bytes is worth unpacking. */
    static boolean mayHoldStep(byte[] start) {
        return StepSigns.isGzip(start) || StepSigns.isZip(start) || ExchangeFile.startsAsStep(narrowed(start));
    }

    private static byte[] narrowed(byte[] content) {
        Charset wide = WideText.charsetOf(content);
        return wide == null ? content : WideText.toUtf8(content, wide);
    }

    private static final class Gzip implements Inflation.Source {
        private final byte[] compressed;

        Gzip(byte[] compressed) {
            this.compressed = compressed;
        }

        @Override
        public InputStream open() throws IOException {
            return new GZIPInputStream(new ByteArrayInputStream(compressed), INFLATER_BUFFER);
        }
    }
}
