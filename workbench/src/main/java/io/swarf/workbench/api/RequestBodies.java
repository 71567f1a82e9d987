package io.swarf.workbench.api;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads requests' bodies up to a limit, which holds whether or not a length was declared. Uploads wait for each other
 * when together they would hold more than twice the limit in memory. Thread-safe.
 */
final class RequestBodies {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final int KIB = 1024;

    private final int limit;
    private final Semaphore freeKib;

    RequestBodies(long limit) {
        if (limit < 1 || limit > LONGEST_ARRAY) {
            throw new IllegalArgumentException("SWARF_WORKBENCH_MAX_UPLOAD must be at least 1 byte and below 2G");
        }
        this.limit = (int) limit;
        this.freeKib = new Semaphore(2 * kib(limit), true);
    }

    boolean isDeclaredTooLarge(@Nullable String contentLength) {
        return contentLength != null && lengthOf(contentLength) > limit;
    }

    Problem tooLarge() {
        return tooLarge(limit);
    }

    /** Reads an upload and hands it to its user, counting it against the memory until that returns. */
    <T> T upload(InputStream body, @Nullable String contentLength, Function<byte[], T> user) throws IOException {
        int needed = kib(contentLength == null ? limit : Math.min(limit, lengthOf(contentLength)));
        freeKib.acquireUninterruptibly(needed);
        try {
            return user.apply(read(body, limit));
        } finally {
            freeKib.release(needed);
        }
    }

    static byte[] read(InputStream body, int limit) throws IOException {
        byte[] bytes = body.readNBytes(limit);
        if (body.read() >= 0) {
            throw tooLarge(limit).exception();
        }
        return bytes;
    }

    private static Problem tooLarge(int limit) {
        return Problem.of(413, "TOO_LARGE", "The upload is larger than the limit of " + limit + " bytes.");
    }

    private static long lengthOf(String contentLength) {
        return contentLength.matches("\\d{1,18}") ? Long.parseLong(contentLength) : Long.MAX_VALUE;
    }

    private static int kib(long bytes) {
        return (int) (bytes / KIB) + 1;
    }
}
