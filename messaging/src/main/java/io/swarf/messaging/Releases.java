package io.swarf.messaging;

import static java.util.Objects.requireNonNullElse;

import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.PartRelease;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;
import java.util.Comparator;

/** What can be said of a release from its record alone. */
public final class Releases {
    /** Keeps keys, headers and failure records small whatever a sender writes. */
    public static final int LONGEST_NAME = 255;

    public static final int LONGEST_FILE_NAME = 4096;

    private static final int REVISION_DIGITS = 12;

    private Releases() {}

    /** The part id of a file that is released without one: its name without the extension. */
    public static String partOf(String fileName) {
        String name = fileName.replaceFirst("(?i)\\.gz$", "");
        int dot = name.lastIndexOf('.');
        String part = cut(dot > 0 ? name.substring(0, dot) : name, LONGEST_NAME);
        return part.isEmpty() ? "part" : part;
    }

    /** The revision of a file that is released without one, so that a changed file is another revision. */
    public static String revisionOf(String sha256) {
        return sha256.substring(0, REVISION_DIGITS);
    }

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
                null,
                release.getFollows(),
                release.getCarryAnnotations());
    }

    /** Orders two releases of a revision: by offset in one partition, and only across partitions by the senders' clocks. */
    public static int compare(RecordPosition a, RecordPosition b) {
        return a.getPartition() == b.getPartition()
                ? Long.compare(a.getOffset(), b.getOffset())
                : Comparator.comparingLong(RecordPosition::getTimestamp)
                        .thenComparingInt(RecordPosition::getPartition)
                        .compare(a, b);
    }

    /** Refuses names that are empty or too long. */
    public static void requireValidNames(PartRelease release) {
        requireLength("releaseId", release.getReleaseId(), 1, LONGEST_NAME);
        requireLength("partId", release.getPartId(), 1, LONGEST_NAME);
        requireLength("revision", release.getRevision(), 0, LONGEST_NAME);
        requireLength("follows", requireNonNullElse(release.getFollows(), ""), 0, LONGEST_NAME);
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

    /** How a comparison names a revision. */
    public static String titleOf(String partId, String revision) {
        return (partId + " " + revision).strip();
    }
}
