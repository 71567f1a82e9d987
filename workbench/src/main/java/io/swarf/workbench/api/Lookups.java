package io.swarf.workbench.api;

import io.swarf.schema.BodyFeatures;
import io.swarf.schema.Failure;
import io.swarf.schema.PartResult;
import io.swarf.schema.ReleaseInfo;
import io.swarf.workbench.topics.ReleaseIndex;
import io.swarf.workbench.topics.ReleaseSummary;
import io.swarf.workbench.topics.TopicFollower;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;

/** Finds what a path names, or says why it cannot. */
@Singleton
final class Lookups {
    private final ReleaseIndex index;
    private final TopicFollower follower;

    Lookups(ReleaseIndex index, TopicFollower follower) {
        this.index = index;
        this.follower = follower;
    }

    ReleaseSummary release(String id) {
        return index.summary(id).orElseThrow(() -> missing("There is no release with the id " + id + "."));
    }

    ReleaseInfo info(String id) {
        return index.info(id).orElseThrow(() -> missing("There is no release with the id " + id + "."));
    }

    PartResult result(String id) {
        ReleaseSummary release = release(id);
        return switch (release.status()) {
            case PENDING -> throw Problem.raise(409, "PENDING", "The release is still on its way.");
            case SUPERSEDED -> throw BodiesResource.superseded(release);
            case RECOGNIZED, REJECTED -> index.result(id);
        };
    }

    BodyFeatures body(String id, int bodyId) {
        ReleaseSummary release = release(id);
        return index.body(release.id(), bodyId)
                .orElseThrow(() -> missing("The release has no result for a body #" + bodyId + "."));
    }

    Failure failure(String id) {
        return index.failure(id).orElseThrow(() -> missing("There is no failure with the id " + id + "."));
    }

    private WebApplicationException missing(String detail) {
        return follower.caughtUp()
                ? Problem.raise(404, "NOT_FOUND", detail)
                : Problem.raise(503, "UNAVAILABLE", "The workbench is still reading the topics.");
    }
}
