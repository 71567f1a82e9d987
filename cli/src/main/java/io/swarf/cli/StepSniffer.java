package io.swarf.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.swarf.kernel.archive.StepSigns;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;

/** Tells a folder's STEP files and archives from its drawings and notes, by their content. */
final class StepSniffer {
    private static final int MAGIC_BYTES = 4;

    private StepSniffer() {}

    static boolean isZip(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return StepSigns.isZip(in.readNBytes(MAGIC_BYTES));
        } catch (IOException e) {
            // It is refused when it is read.
            return false;
        }
    }

    static boolean hasStepContent(Path file) {
        try {
            if (isZip(file)) {
                try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
                    return zip.stream().anyMatch(entry -> StepSigns.hasStepName(entry.getName()));
                }
            }
            return StepSigns.startsAsStep(Files.newInputStream(file));
        } catch (IOException e) {
            // Neither its name nor its content says that it is a part.
            return false;
        }
    }
}
