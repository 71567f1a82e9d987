package io.swarf.messaging;

import static java.util.Objects.requireNonNullElse;

import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.PartRelease;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;

/** What can be said of a release from its record alone. */
public final class Releases {
    /** Keeps keys, headers and failure records small whatever a sender writes. */
    public static final int LONGEST_NAME = 255;

    public static final int LONGEST_FILE_NAME = 4096;

    private Releases() {}

    /** The release's identity. The digest is that of the file where the record holds it, else the stated one. */
    public static ReleaseInfo infoOf(PartRelease release, RecordPosition position) {
        String digest = release.getSha256();
        if (release.getContent() != null) {
            digest = Sha256.of(AvroCodec.bytesOf(release.getContent()));
        }
        return new ReleaseInfo(
                release.getReleaseId(),
                release.getPartId(),
                release.getRevision(),
                release.getFileName(),
                digest,
                position,
                null);
    }

    /** Refuses names that are empty or too long. */
    public static void requireValidNames(PartRelease release) {
        requireLength("releaseId", release.getReleaseId(), 1, LONGEST_NAME);
        requireLength("partId", release.getPartId(), 1, LONGEST_NAME);
        requireLength("revision", release.getRevision(), 0, LONGEST_NAME);
        requireLength("fileName", requireNonNullElse(release.getFileName(), ""), 0, LONGEST_FILE_NAME);
    }

    public static void requireLength(String field, String value, int least, int most) {
        if (value.length() < least || value.length() > most) {
            throw new LastingFault(
                    FailureCodes.INVALID_RELEASE,
                    field + " must have " + least + " to " + most + " characters, not " + value.length());
        }
    }

    public static String cut(String text, int most) {
        return text.substring(0, Math.min(text.length(), most));
    }
}
