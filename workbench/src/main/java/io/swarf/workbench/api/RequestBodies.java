package io.swarf.workbench.api;

import java.io.IOException;
import java.io.InputStream;

/** Reads a request's body up to a limit, which holds whether or not its length was declared. */
final class RequestBodies {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private RequestBodies() {}

    static int uploadLimit(WorkbenchSettings settings) {
        return (int) Math.min(LONGEST_ARRAY, settings.maxUpload().asLongValue());
    }

    static byte[] read(InputStream body, int limit) throws IOException {
        byte[] bytes = body.readNBytes(limit);
        if (body.read() >= 0) {
            throw tooLarge(limit).exception();
        }
        return bytes;
    }

    static Problem tooLarge(long limit) {
        return Problem.of(413, "TOO_LARGE", "The upload is larger than the limit of " + limit + " bytes.");
    }
}
