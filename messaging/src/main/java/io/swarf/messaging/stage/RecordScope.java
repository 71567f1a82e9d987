package io.swarf.messaging.stage;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.StageName;
import java.util.regex.Pattern;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** While one record is handled: its release's id in this thread's log lines, and a span in the release's trace. */
public final class RecordScope implements AutoCloseable {
    private static final String LOG_KEY = "releaseId";
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final W3CTraceContextPropagator PROPAGATOR = W3CTraceContextPropagator.getInstance();
    private static final TextMapGetter<Headers> GETTER = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(Headers headers) {
            return PROPAGATOR.fields();
        }

        @Override
        public @Nullable String get(@Nullable Headers headers, String key) {
            return headers == null ? null : RecordHeaders.text(headers, key);
        }
    };

    private final Span span;

    public RecordScope(Tracer tracer, StageName stage, Headers incoming) {
        this.span = tracer.spanBuilder(stage.label())
                .setSpanKind(SpanKind.CONSUMER)
                .setParent(PROPAGATOR.extract(Context.root(), RecordHeaders.traceOf(incoming), GETTER))
                .startSpan();
    }

    /** Text from a record, made safe for one log line. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    public void release(String releaseId) {
        span.setAttribute("swarf.release.id", releaseId);
        MDC.put(LOG_KEY, printable(releaseId));
    }

    public void failed(String code) {
        span.setStatus(StatusCode.ERROR, code);
    }

    /** Makes this span the parent of whatever handles a record with these headers. */
    public void continueIn(Headers outgoing) {
        PROPAGATOR.inject(
                Context.root().with(span), outgoing, (unused, key, value) -> RecordHeaders.put(outgoing, key, value));
    }

    @Override
    public void close() {
        MDC.remove(LOG_KEY);
        span.end();
    }
}
