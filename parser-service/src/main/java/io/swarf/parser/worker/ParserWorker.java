package io.swarf.parser.worker;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.worker.StageChannel;
import io.swarf.messaging.worker.Stages;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** The parser service: releases in, one B-rep for each body out. */
@Singleton
public final class ParserWorker {
    private final StageChannel channel;

    ParserWorker(StageContext context, KafkaClientService clients, Stages stages) {
        this.channel = stages.channel(new ParserStage(context), context, clients);
    }

    @Produces
    @Singleton
    @Identifier("swarf.parser")
    KafkaConsumerRebalanceListener rebalances() {
        return channel;
    }

    @Incoming("parser")
    CompletionStage<Void> consume(Message<List<byte[]>> batch) {
        return channel.accept(batch);
    }
}
