package io.swarf.messaging.stage;

import io.swarf.messaging.Failures;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.StageName;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.stage.BodyWork;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** A stage between the parser and the join: it adds one payload to a body's work and passes it on. */
public final class BodyStage implements Stage {
    private final StageName name;
    private final String nextTopic;
    private final AvroCodec codec;
    private final Outputs outputs;
    private final UnaryOperator<BodyWork> step;

    public BodyStage(StageName name, String nextTopic, AvroCodec codec, UnaryOperator<BodyWork> step) {
        this.name = name;
        this.nextTopic = nextTopic;
        this.codec = codec;
        this.outputs = new Outputs(name, codec);
        this.step = step;
    }

    @Override
    public StageName name() {
        return name;
    }

    @Override
    public Job open(ConsumerRecord<byte[], byte[]> record) {
        BodyWork work = codec.decode(record.value(), BodyWork.class);
        return new Job() {
            @Override
            public String releaseId() {
                return work.getRelease().getReleaseId();
            }

            @Override
            public List<Outgoing> run() {
                return List.of(outputs.work(nextTopic, step.apply(work)));
            }

            @Override
            public List<Outgoing> fail(LastingFault fault) {
                return List.of(outputs.failureThroughJoin(Failures.ofBody(name, work, fault), work.getSource()));
            }
        };
    }
}
