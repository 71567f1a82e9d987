package io.swarf.recognition.worker;

import static java.util.Objects.requireNonNull;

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

/** The recognition service: two consumers of the graphs in separate groups, either of which may be switched off. */
@Singleton
public final class RecognitionWorker {
    private final @Nullable StageChannel rule;
    private final @Nullable StageChannel graph;

    RecognitionWorker(StageContext context, KafkaClientService clients, Stages stages) {
        Settings settings = context.settings();
        this.rule = settings.flag(Setting.RULE_ENABLED)
                ? stages.channel(RecognizerStages.rule(context), context, clients)
                : null;
        this.graph = settings.flag(Setting.GRAPH_ENABLED)
                ? stages.channel(RecognizerStages.graph(context), context, clients)
                : null;
        if (rule == null && graph == null) {
            throw new IllegalArgumentException(
                    "Both " + Setting.RULE_ENABLED.key() + " and " + Setting.GRAPH_ENABLED.key() + " are false");
        }
    }

    /** Makes the settings be checked even when no channel is left to ask for this bean. */
    void start(@Observes StartupEvent event) {}

    @Produces
    @Singleton
    @Identifier("swarf.recognizer.rule")
    KafkaConsumerRebalanceListener ruleRebalances() {
        return requireNonNull(rule);
    }

    @Produces
    @Singleton
    @Identifier("swarf.recognizer.graph")
    KafkaConsumerRebalanceListener graphRebalances() {
        return requireNonNull(graph);
    }

    @Incoming("rule")
    CompletionStage<Void> consumeForRules(Message<List<byte[]>> batch) {
        return requireNonNull(rule).accept(batch);
    }

    @Incoming("graph")
    CompletionStage<Void> consumeForGraphs(Message<List<byte[]>> batch) {
        return requireNonNull(graph).accept(batch);
    }
}
