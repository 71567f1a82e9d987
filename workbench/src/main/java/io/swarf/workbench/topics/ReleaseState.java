package io.swarf.workbench.topics;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.messaging.Keys;
import io.swarf.messaging.Sha256;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.Failure;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;
import io.swarf.workbench.topics.ReleaseSummary.ReleaseStatus;
import io.swarf.workbench.topics.ReleaseSummary.StageProgress;
import io.swarf.workbench.topics.ReleaseSummary.StageState;
import io.swarf.workbench.topics.ReleaseSummary.StandingFailure;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that the topics have said of one release, whatever the order. Results are kept encoded, to save memory. */
final class ReleaseState {
    static final Comparator<RecordPosition> BY_TIME =
            Comparator.comparingLong(RecordPosition::getTimestamp).thenComparingLong(RecordPosition::getOffset);

    private static final int ID_LENGTH = 16;
    private static final int WHOLE_FILE = -1;

    final String id;
    final ReleaseInfo release;
    private final String searchText;
    private final SortedMap<Integer, EncodedBody> bodies = new TreeMap<>();
    private final SortedMap<Integer, Failure> failures = new TreeMap<>();
    private final Set<String> replaying = new HashSet<>();
    private int bodyCount;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record EncodedBody(int bodyId, int features, int hash, byte[] record) {}

    ReleaseState(ReleaseInfo release) {
        this.id = idOf(release);
        this.release = release;
        String fileName = release.getFileName() == null ? "" : release.getFileName();
        this.searchText = String.join(
                        "\n", release.getPartId(), release.getRevision(), fileName, release.getReleaseId())
                .toLowerCase(Locale.ROOT);
    }

    static String idOf(ReleaseInfo release) {
        String names = Keys.of(release.getPartId(), release.getRevision(), release.getReleaseId());
        return Sha256.of(names.getBytes(UTF_8)).substring(0, ID_LENGTH);
    }

    void add(BodyFeatures features, byte[] encoded) {
        int count = features.getBody().getFeatures().size();
        bodies.put(
                features.getBodyIndex(),
                new EncodedBody(features.getBody().getId(), count, Arrays.hashCode(encoded), encoded));
        bodyCount = features.getBodyCount();
        failures.remove(features.getBodyIndex());
        failures.remove(WHOLE_FILE);
    }

    void add(Failure failure) {
        int index = failure.getBodyIndex() == null ? WHOLE_FILE : failure.getBodyIndex();
        if (index != WHOLE_FILE) {
            bodyCount = failure.getBodyCount();
            failures.remove(WHOLE_FILE);
        }
        boolean overtaken = index == WHOLE_FILE ? bodyCount > 0 : bodies.containsKey(index);
        if (!overtaken) {
            failures.merge(index, failure, (old, next) -> old.getFailedAt() > next.getFailedAt() ? old : next);
        }
    }

    void replaying(String failureId) {
        replaying.add(failureId);
    }

    boolean matches(List<String> lowerCaseWords) {
        return lowerCaseWords.stream().allMatch(searchText::contains);
    }

    List<EncodedBody> bodies() {
        return List.copyOf(bodies.values());
    }

    List<Failure> failures() {
        return List.copyOf(failures.values());
    }

    ReleaseStatus status(boolean superseded) {
        if (failures.values().stream().anyMatch(failure -> replaying.contains(failure.getId()))) {
            return ReleaseStatus.PENDING;
        }
        if (bodies.size() + failures.size() < Math.max(1, bodyCount)) {
            return superseded ? ReleaseStatus.SUPERSEDED : ReleaseStatus.PENDING;
        }
        return bodies.isEmpty() ? ReleaseStatus.REJECTED : ReleaseStatus.RECOGNIZED;
    }

    ReleaseSummary summary(Progress progress, @Nullable String supersededBy) {
        ReleaseStatus status = status(supersededBy != null);
        List<StageProgress> stages = switch (status) {
            case PENDING -> progress.pending();
            case RECOGNIZED -> Progress.all(StageState.DONE);
            case REJECTED -> Progress.failedIn(failures().get(0).getStage());
            case SUPERSEDED -> Progress.all(StageState.WAITING);
        };
        List<StandingFailure> standing = failures.values().stream()
                .map(f -> new StandingFailure(f.getId(), f.getStage(), f.getCode(), f.getMessage()))
                .toList();
        int version =
                31 * bodies.values().stream().map(EncodedBody::hash).toList().hashCode() + standing.hashCode();
        return new ReleaseSummary(
                id,
                release.getReleaseId(),
                release.getPartId(),
                release.getRevision(),
                release.getFileName(),
                release.getPosition().getTimestamp(),
                status,
                stages,
                bodies.values().stream().mapToInt(EncodedBody::features).sum(),
                Integer.toHexString(version),
                supersededBy,
                standing);
    }
}
