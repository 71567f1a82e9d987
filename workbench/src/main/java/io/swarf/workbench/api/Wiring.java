package io.swarf.workbench.api;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.workbench.guard.AccessPolicy;
import io.swarf.workbench.topics.ReleaseIndex;
import io.swarf.workbench.topics.ShapeLookup;
import io.swarf.workbench.topics.TopicFollower;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Makes the workbench's plain parts into beans, and starts and stops its reader. */
@Singleton
public final class Wiring {
    @Produces
    @Singleton
    AccessPolicy policy(WorkbenchSettings settings, @ConfigProperty(name = "quarkus.http.host") String listenOn) {
        return new AccessPolicy(
                listenOn, settings.hosts().orElse(List.of()), settings.token().orElse(null));
    }

    @Produces
    @Singleton
    RequestBodies bodies(WorkbenchSettings settings) {
        return new RequestBodies(settings.maxUpload().asLongValue());
    }

    @Produces
    @Singleton
    ReleaseIndex index(PipelineClient client, WorkbenchSettings settings) {
        if (settings.maxReleases() < 1) {
            throw new IllegalArgumentException("SWARF_WORKBENCH_MAX_RELEASES must be at least 1");
        }
        return new ReleaseIndex(client.codec(), settings.maxReleases());
    }

    @Produces
    @Singleton
    ShapeLookup shapes(KafkaClients kafka, PipelineClient client) {
        return new ShapeLookup(kafka, client);
    }

    @Produces
    @Singleton
    TopicFollower follower(PipelineClient client, ReleaseIndex index) {
        return new TopicFollower(client, index);
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck caughtUp(TopicFollower follower) {
        return () -> HealthCheckResponse.named("workbench")
                .status(follower.caughtUp())
                .build();
    }

    void start(@Observes StartupEvent event, TopicFollower follower) {
        follower.start();
    }

    void stop(@Observes ShutdownEvent event, TopicFollower follower) {
        follower.close();
    }
}
