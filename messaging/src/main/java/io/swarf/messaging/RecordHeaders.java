package io.swarf.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** The headers that Swarf puts on its records. Values are UTF-8 text. */
public final class RecordHeaders {
    public static final String RELEASE_ID = "swarf-release-id";
    public static final String STAGE = "swarf-stage";

    /** On a replayed record: the failure that asked for it, as a single-object encoded {@code Failure}. */
    public static final String REPLAY = "swarf-replay";

    private static final List<String> TRACE = List.of("traceparent", "tracestate");

    /** The length of tracestate that W3C Trace Context asks everyone to pass on. */
    private static final int LONGEST_TRACE_BYTES = 512;

    private RecordHeaders() {}

    /** The trace context alone. A sender's other headers may be of any size, and are never passed on. */
    public static Headers traceOf(Headers headers) {
        Headers trace = new org.apache.kafka.common.header.internals.RecordHeaders();
        for (String name : TRACE) {
            Header header = headers.lastHeader(name);
            if (header != null && header.value() != null && header.value().length <= LONGEST_TRACE_BYTES) {
                trace.add(header);
            }
        }
        return trace;
    }

    public static @Nullable String text(Headers headers, String name) {
        Header header = headers.lastHeader(name);
        return header == null || header.value() == null ? null : new String(header.value(), UTF_8);
    }

    public static void put(Headers headers, String name, String value) {
        headers.remove(name).add(name, value.getBytes(UTF_8));
    }
}
