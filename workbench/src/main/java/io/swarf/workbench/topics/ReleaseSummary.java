package io.swarf.workbench.topics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a release stands.
 *
 * @param id names the release in the API; a sender's {@code releaseId} alone need not be unique
 * @param releasedAt milliseconds since 1970 UTC
 * @param features the number of features in the results so far
 * @param version changes whenever the result does
 * @param supersededBy the id of a later release of the same revision that has a result
 * @param failures those that stand: of the whole file, or of single bodies
 */
public record ReleaseSummary(
        String id,
        String releaseId,
        String partId,
        String revision,
        @Nullable String fileName,
        long releasedAt,
        ReleaseStatus status,
        List<StageProgress> stages,
        int features,
        String version,
        @Nullable String supersededBy,
        List<StandingFailure> failures) {

    /** SUPERSEDED is for a release without a result of its own, which compaction may have removed. */
    public enum ReleaseStatus {
        PENDING,
        RECOGNIZED,
        REJECTED,
        SUPERSEDED
    }

    public enum StageState {
        WAITING,
        RUNNING,
        DONE,
        FAILED
    }

    public record StageProgress(String name, StageState state) {}

    public record StandingFailure(String id, String stage, String code, String message) {}
}
