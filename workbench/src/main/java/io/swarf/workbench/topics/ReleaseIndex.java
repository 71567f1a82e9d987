package io.swarf.workbench.topics;

import static java.util.Objects.requireNonNullElseGet;

import io.swarf.messaging.Keys;
import io.swarf.messaging.Releases;
import io.swarf.messaging.client.PipelineEvent;
import io.swarf.messaging.client.ReleaseOutcome;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.Failure;
import io.swarf.schema.PartResult;
import io.swarf.schema.ReleaseInfo;
import io.swarf.workbench.topics.ReleaseState.EncodedBody;
import io.swarf.workbench.topics.ReleaseSummary.ReleaseStatus;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The newest releases and failures, up to a capacity, as the topics' events describe them. An event costs O(log n)
 * and a search O(n). Thread-safe; results are encoded and decoded outside the lock.
 */
public final class ReleaseIndex {
    private final AvroCodec codec;
    private final int capacity;
    private final Map<String, ReleaseState> byId = new HashMap<>();
    private final Map<String, ReleaseState> currentOfRevision = new HashMap<>();
    private final NavigableSet<ReleaseState> byAge = new TreeSet<>(
            Comparator.comparing((ReleaseState state) -> state.release.getPosition(), ReleaseState.BY_TIME)
                    .thenComparing(state -> state.id));
    private final NavigableSet<Failure> failures =
            new TreeSet<>(Comparator.comparingLong(Failure::getFailedAt).thenComparing(Failure::getId));
    private final Map<String, Progress> progress;

    public ReleaseIndex(AvroCodec codec, int capacity) {
        this.codec = codec;
        this.capacity = capacity;
        this.progress = new Recent<>(capacity);
    }

    public void accept(PipelineEvent event) {
        if (event instanceof PipelineEvent.Released released) {
            released(released.release());
        } else if (event instanceof PipelineEvent.Progressed step) {
            progressed(step);
        } else if (event instanceof PipelineEvent.Recognized recognized) {
            recognized(recognized.features(), codec.encode(recognized.features()));
        } else if (event instanceof PipelineEvent.Failed failed) {
            failed(failed.failure());
        }
    }

    /** Notes a release, which its publisher may do before the topic tells of it. */
    public synchronized ReleaseSummary released(ReleaseInfo release) {
        return summaryOf(requireNonNullElseGet(stateOf(release), () -> new ReleaseState(release)));
    }

    /** Shows the failure's release as pending until the replay's outcome comes. */
    public synchronized void replaying(Failure failure) {
        ReleaseState state = failure.getRelease() == null ? null : stateOf(failure.getRelease());
        if (state != null) {
            state.replaying(failure.getId());
            progress.remove(state.release.getReleaseId());
        }
    }

    /** Releases whose part, revision, file name or release id hold every word of the query, newest first. */
    public synchronized Slice<ReleaseSummary> search(
            String query, @Nullable ReleaseStatus status, int offset, int limit) {
        List<String> words = List.of(query.toLowerCase(Locale.ROOT).split("\\s+", 0));
        List<ReleaseState> found = byAge.descendingSet().stream()
                .filter(state -> state.matches(words))
                .filter(state -> status == null || state.status(successorOf(state) != null) == status)
                .toList();
        return Slice.of(found, offset, limit, this::summaryOf);
    }

    /** The releases of one part, newest first. */
    public synchronized Slice<ReleaseSummary> ofPart(String partId, int offset, int limit) {
        List<ReleaseState> found = byAge.descendingSet().stream()
                .filter(state -> state.release.getPartId().equals(partId))
                .toList();
        return Slice.of(found, offset, limit, this::summaryOf);
    }

    public synchronized Optional<ReleaseInfo> info(String id) {
        return Optional.ofNullable(byId.get(id)).map(state -> state.release);
    }

    public synchronized Optional<ReleaseSummary> summary(String id) {
        return Optional.ofNullable(byId.get(id)).map(this::summaryOf);
    }

    /** What has come of a release so far. */
    public PartResult result(String id) {
        ReleaseOutcome outcome = new ReleaseOutcome();
        List<EncodedBody> bodies = List.of();
        synchronized (this) {
            ReleaseState state = byId.get(id);
            if (state != null) {
                bodies = state.bodies();
                state.failures().forEach(outcome::add);
            }
        }
        bodies.forEach(body -> outcome.add(decode(body)));
        return outcome.result();
    }

    public Optional<BodyFeatures> body(String id, int bodyId) {
        return bodiesOf(id).stream()
                .filter(body -> body.bodyId() == bodyId)
                .findFirst()
                .map(this::decode);
    }

    /** Newest first. */
    public synchronized Slice<Failure> failures(int offset, int limit) {
        return Slice.of(List.copyOf(failures.descendingSet()), offset, limit, failure -> failure);
    }

    public synchronized Optional<Failure> failure(String id) {
        return failures.stream().filter(failure -> failure.getId().equals(id)).findFirst();
    }

    private synchronized List<EncodedBody> bodiesOf(String id) {
        ReleaseState state = byId.get(id);
        return state == null ? List.of() : state.bodies();
    }

    private BodyFeatures decode(EncodedBody body) {
        return codec.decode(body.record(), BodyFeatures.class);
    }

    private synchronized void progressed(PipelineEvent.Progressed step) {
        progress.computeIfAbsent(step.releaseId(), id -> new Progress()).finished(step.stage());
    }

    private synchronized void recognized(BodyFeatures features, byte[] encoded) {
        ReleaseState state = stateOf(features.getRelease());
        if (state != null) {
            state.add(features, encoded);
            if (!features.getSuperseded()) {
                currentOfRevision.merge(revisionOf(state), state, (old, next) -> isLater(next, old) ? next : old);
            }
        }
    }

    private synchronized void failed(Failure failure) {
        failures.add(failure);
        if (failures.size() > capacity) {
            failures.pollFirst();
        }
        if (failure.getRelease() != null && failure.getChangeId() == null) {
            ReleaseState state = stateOf(failure.getRelease());
            if (state != null) {
                state.add(failure);
            }
        }
    }

    /** Null for a release that is too old to keep, or whose names a later release has reused for another file. */
    private @Nullable ReleaseState stateOf(ReleaseInfo release) {
        ReleaseState known = byId.get(ReleaseState.idOf(release));
        if (known != null) {
            String digest = known.release.getSha256();
            if (digest == null || release.getSha256() == null || digest.equals(release.getSha256())) {
                return known;
            }
            if (Releases.compare(release.getPosition(), known.release.getPosition()) < 0) {
                return null;
            }
            forget(known);
        }
        ReleaseState state = new ReleaseState(release);
        byId.put(state.id, state);
        byAge.add(state);
        if (byAge.size() > capacity) {
            forget(byAge.first());
        }
        return byId.get(state.id);
    }

    private void forget(ReleaseState state) {
        byAge.remove(state);
        byId.remove(state.id);
        currentOfRevision.remove(revisionOf(state), state);
    }

    private ReleaseSummary summaryOf(ReleaseState state) {
        Progress steps = requireNonNullElseGet(progress.get(state.release.getReleaseId()), Progress::new);
        return state.summary(steps, successorOf(state));
    }

    private @Nullable String successorOf(ReleaseState state) {
        ReleaseState current = currentOfRevision.get(revisionOf(state));
        return current != null && isLater(current, state) ? current.id : null;
    }

    private static boolean isLater(ReleaseState state, ReleaseState other) {
        return Releases.compare(state.release.getPosition(), other.release.getPosition()) > 0;
    }

    private static String revisionOf(ReleaseState state) {
        return Keys.of(state.release.getPartId(), state.release.getRevision());
    }
}
