package io.swarf.messaging.store;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/**
 * Named bytes in a folder or a bucket. An {@link IOException} means that the place is away, not that a name is unknown.
 * An {@link AccessDeniedException} means that it answered with a refusal, which may concern that name or all.
 */
interface Blobs {
    void put(String key, byte[] bytes) throws IOException;

    Optional<InputStream> open(String key) throws IOException;
}
