package io.swarf.parser;

/**
 * Bounds on what the reader accepts.
 *
 * @param maxBytes the size of a file, both as given and after decompression
 * @param maxEntities the number of entity instances in a file
 * @param maxNesting the depth of lists within lists, of geometry defined by geometry, and of assemblies
 */
public record ReadLimits(long maxBytes, int maxEntities, int maxNesting) {
    /** The reader indexes one byte array, so no setting can go past the longest array. */
    public static final long LARGEST_FILE = Integer.MAX_VALUE - 16;

    /** Nested definitions are read recursively; this many levels fit on the smallest usual thread stack. */
    public static final int DEEPEST_NESTING = 512;

    public static final ReadLimits DEFAULT = new ReadLimits(512L << 20, 20_000_000, 100);

    public ReadLimits {
        if (maxBytes < 1 || maxBytes > LARGEST_FILE) {
            throw new IllegalArgumentException(
                    "The size limit must be from 1 to " + LARGEST_FILE + " bytes, not " + maxBytes);
        }
        if (maxEntities < 1) {
            throw new IllegalArgumentException("The entity limit must be at least 1, not " + maxEntities);
        }
        if (maxNesting < 1 || maxNesting > DEEPEST_NESTING) {
            throw new IllegalArgumentException(
                    "The nesting limit must be from 1 to " + DEEPEST_NESTING + ", not " + maxNesting);
        }
    }

    /** Refuses a file by its size alone, so that a caller need not load it first. */
    public void checkSize(long bytes) {
        if (bytes > maxBytes) {
            throw new RejectedFileException(
                    ErrorCode.FILE_TOO_LARGE,
                    "The file has " + bytes + " bytes, more than the size limit of " + maxBytes + " bytes");
        }
    }
}
