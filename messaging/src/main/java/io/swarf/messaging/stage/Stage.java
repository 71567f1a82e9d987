package io.swarf.messaging.stage;

import io.swarf.messaging.LastingFault;
import io.swarf.messaging.StageName;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Turns the records of one topic into jobs. Called from several threads, and perhaps more than once for a record. */
public interface Stage {
    StageName name();

    /**
     * Decodes a record, cheaply.
     *
     * @throws LastingFault when not even the record's release can be told
     */
    Job open(ConsumerRecord<byte[], byte[]> record);

    /** The work for one record. */
    interface Job {
        /** For the log and the trace. */
        String releaseId();

        /** Does the work. May throw anything, and may be abandoned while it runs. */
        List<Outgoing> run();

        /** The records that report the fault in place of a result. */
        List<Outgoing> fail(LastingFault fault);
    }
}
