package io.swarf.analysis.worker;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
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
import org.jspecify.annotations.Nullable;

/** The analysis service: the join, and the channel that analyses what it lets through. Either may run alone. */
@Singleton
public final class AnalysisWorker {
    private final @Nullable StageChannel channel;
    private final @Nullable JoinService join;

    AnalysisWorker(StageContext context, KafkaClientService clients, Stages stages) {
        Settings settings = context.settings();
        this.channel = settings.flag(Setting.ANALYSIS_ENABLED)
                ? stages.channel(new AnalysisStage(context), context, clients)
                : null;
        this.join = settings.flag(Setting.JOIN_ENABLED) ? new JoinService(context) : null;
        if (join != null) {
            stages.add(join);
        } else if (channel == null) {
            throw new IllegalArgumentException(
                    "Both " + Setting.JOIN_ENABLED.key() + " and " + Setting.ANALYSIS_ENABLED.key() + " are false");
        }
    }

    @Produces
    @Singleton
    @Identifier("swarf.analysis")
    KafkaConsumerRebalanceListener rebalances() {
        return requireNonNull(channel);
    }

    @Incoming("analysis")
    CompletionStage<Void> consume(Message<List<byte[]>> batch) {
        return requireNonNull(channel).accept(batch);
    }

    void start(@Observes StartupEvent event) {
        if (join != null) {
            join.start();
        }
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        if (join != null) {
            join.stop();
        }
    }
}
