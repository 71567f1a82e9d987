package io.swarf.parser;

import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.kernel.brep.Body;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads the STEP file of a given blank, which is one solid in the part's coordinates. */
public final class BlankReader {
    private BlankReader() {}

    /**
     * The blank's body.
     *
     * @param sha256 the digest that the file must have, in hex; null for any
     * @throws RefusedInputException if the file is another, cannot be read, or holds more than one body
     */
    public static Body read(byte[] file, @Nullable String sha256, ReadLimits limits) {
        if (sha256 != null && !sha256.equalsIgnoreCase(digest(file))) {
            throw refused("The blank's SHA-256 is " + digest(file) + ", and not the one that is given for it.");
        }
        ParsedPart blank;
        try {
            blank = StepParser.parse(file, limits);
        } catch (RejectedFileException e) {
            throw refused("The blank cannot be read. " + e.code() + ": " + e.getMessage());
        }
        if (blank.bodies().size() != 1) {
            throw refused("The blank must be one body, but its file has "
                    + blank.bodies().size() + ".");
        }
        return blank.bodies().get(0).body();
    }

    private static RefusedInputException refused(String message) {
        return new RefusedInputException(RefusedInputException.INVALID_BLANK, message);
    }

    private static String digest(byte[] file) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(file));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
