package io.swarf.analysis.worker;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.worker.StageChannel;
import io.swarf.messaging.worker.Stages;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** The analysis service: the join, and the channel that analyses what it lets through. */
@Singleton
public final class AnalysisWorker {
    private final StageChannel channel;
    private final JoinService join;

    AnalysisWorker(StageContext context, KafkaClientService clients, Stages stages) {
        this.channel = stages.channel(new AnalysisStage(context), context, clients);
        this.join = new JoinService(context);
        stages.add(join);
    }

    @Produces
    @Singleton
    @Identifier("swarf.analysis")
    KafkaConsumerRebalanceListener rebalances() {
        return channel;
    }

    @Incoming("analysis")
    CompletionStage<Void> consume(Message<List<byte[]>> batch) {
        return channel.accept(batch);
    }

    void start(@Observes StartupEvent event) {
        join.start();
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        join.stop();
    }
}
