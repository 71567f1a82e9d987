package io.swarf.messaging.stage;

import io.swarf.messaging.LastingFault;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.common.header.Headers;

/**
 * The records that answer one input record.
 *
 * @param whenRefused the answer to give instead when the broker will not take these; empty when there is no smaller
 */
record Answer(List<Outgoing> records, Function<LastingFault, Optional<Answer>> whenRefused) {
    static final Answer NOTHING = last(List.of());

    static Answer last(List<Outgoing> records) {
        return new Answer(records, fault -> Optional.empty());
    }

    /** This answer and those that may replace it, each with these headers added. */
    Answer with(Headers headers) {
        for (Outgoing outgoing : records) {
            headers.forEach(outgoing.record().headers()::add);
        }
        return new Answer(records, fault -> whenRefused.apply(fault).map(next -> next.with(headers)));
    }

    long bytes() {
        return records.stream().mapToLong(Outgoing::bytes).sum();
    }
}
