package io.swarf.messaging.worker;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.swarf.messaging.stage.PollingThread;
import io.swarf.messaging.stage.Stage;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.stage.StageHealth;
import io.swarf.messaging.stage.StageRunner;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.Consumer;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** The stages that run in this process, and their health. */
@Singleton
public final class Stages {
    private final List<StageHealth> running = new CopyOnWriteArrayList<>();
    private final List<StageRunner> runners = new CopyOnWriteArrayList<>();

    private final Preparation preparation;
    private final StoreKeeper store;

    Stages(Preparation preparation, StoreKeeper store) {
        this.preparation = preparation;
        this.store = store;
    }

    /** Starts a stage on the channel of its name. It runs until the application shuts down. */
    public StageChannel channel(Stage stage, StageContext context, KafkaClientService clients) {
        StageRunner runner = new StageRunner(stage, context, new PollingThread() {
            @Override
            public <T> CompletableFuture<T> submit(Function<Consumer<?, ?>, T> action) {
                Function<Consumer<Object, Object>, T> typed = action::apply;
                return clients.getConsumer(stage.name().label())
                        .runOnPollingThread(typed)
                        .subscribeAsCompletionStage();
            }
        });
        store.start(context);
        runner.start();
        runners.add(runner);
        add(runner);
        return new StageChannel(runner);
    }

    public void add(StageHealth stage) {
        running.add(stage);
    }

    void stop(@Observes ShutdownEvent event) {
        runners.forEach(StageRunner::close);
    }

    @Produces
    @Singleton
    @Liveness
    HealthCheck liveness() {
        return () -> report("stages move", StageHealth::whyStuck);
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck readiness() {
        return () -> report(
                "stages can work",
                stage -> preparation.whyNotReady().or(stage::whyNotReady).or(store::whyNotReady));
    }

    private HealthCheckResponse report(String name, Function<StageHealth, Optional<String>> question) {
        HealthCheckResponseBuilder response = HealthCheckResponse.named(name).up();
        for (StageHealth stage : running) {
            Optional<String> fault = question.apply(stage);
            response.withData(stage.name().label(), fault.orElse("OK"));
            fault.ifPresent(unused -> response.down());
        }
        return response.build();
    }
}
