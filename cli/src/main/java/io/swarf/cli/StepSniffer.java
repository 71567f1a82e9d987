package io.swarf.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;

/** Tells a folder's STEP files from its drawings and notes: by name, or else by their first bytes. */
final class StepSniffer {
    private static final List<String> ENDINGS =
            List.of(".step", ".stp", ".p21", ".stpz", ".step.gz", ".stp.gz", ".step.zip", ".stp.zip");
    private static final int SNIFFED_BYTES = 4096;
    private static final String GZIP_MAGIC = "\u001f\u008b";
    private static final String ZIP_MAGIC = "PK\u0003\u0004";

    /** A byte-order mark, then white space and comments, may come before the first keyword. */
    private static final Pattern STEP_START =
            Pattern.compile("(?si)[\\xef\\xbb\\xbf\\xfe\\xff\\s]*+(?>/\\*.*?\\*/\\s*)*+ISO-10303-21\\s*;");

    private StepSniffer() {}

    static boolean hasStepName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (String ending : ENDINGS) {
            if (lower.endsWith(ending)) {
                return true;
            }
        }
        return false;
    }

    static boolean hasStepContent(Path file) {
        try {
            String start = start(Files.newInputStream(file));
            if (start.startsWith(ZIP_MAGIC)) {
                try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
                    return zip.stream().anyMatch(entry -> hasStepName(entry.getName()));
                }
            }
            if (start.startsWith(GZIP_MAGIC)) {
                try (InputStream packed = Files.newInputStream(file)) {
                    start = start(new GZIPInputStream(packed));
                }
            }
            // Dropping the zero bytes makes UTF-16 look like ASCII.
            return STEP_START.matcher(start.replace("\0", "")).lookingAt();
        } catch (IOException e) {
            // Neither its name nor its content says that it is a part.
            return false;
        }
    }

    private static String start(InputStream content) throws IOException {
        try (content) {
            return new String(content.readNBytes(SNIFFED_BYTES), ISO_8859_1);
        }
    }
}
