package io.swarf.aag.worker;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.swarf.aag.AagBuilder;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.AagMapping;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.kernel.brep.BrepMapping;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.solid.Solid;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.stage.BodyStage;
import io.swarf.messaging.stage.Stage;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.store.Payloads;
import io.swarf.messaging.worker.StageChannel;
import io.swarf.messaging.worker.Stages;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.Brep;
import io.swarf.schema.stage.Payload;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** The AAG service: adds each body's graph to its B-rep. */
@Singleton
public final class AagWorker {
    private final StageChannel channel;

    AagWorker(StageContext context, KafkaClientService clients, Stages stages) {
        Payloads payloads = context.payloads();
        Stage stage = new BodyStage(StageName.AAG, Topics.AAGS, context.codec(), work -> {
            work.setAag(payloads.pack(AagMapping.toAvro(graphOf(work, payloads))));
            work.setBlank(null);
            return work;
        });
        this.channel = stages.channel(stage, context, clients);
    }

    private static Aag graphOf(BodyWork work, Payloads payloads) {
        try {
            return AagBuilder.build(
                    solidOf(work.getBrep(), payloads),
                    ProcessType.askedFor(work.getPlanning()),
                    work.getBlank() == null ? null : solidOf(work.getBlank(), payloads));
        } catch (RefusedInputException e) {
            throw new LastingFault(e.code(), e.getMessage(), e);
        }
    }

    private static Solid solidOf(Payload brep, Payloads payloads) {
        return Solid.of(BrepMapping.fromAvro(payloads.unpack(brep, Brep.class)));
    }

    @Produces
    @Singleton
    @Identifier("swarf.aag")
    KafkaConsumerRebalanceListener rebalances() {
        return channel;
    }

    @Incoming("aag")
    CompletionStage<Void> consume(Message<List<byte[]>> batch) {
        return channel.accept(batch);
    }
}
