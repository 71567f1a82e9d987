package io.swarf.analysis.worker;

import static java.util.Objects.requireNonNullElse;

import io.swarf.analysis.worker.Ledger.Section;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Failures;
import io.swarf.messaging.Keys;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.StageName;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.messaging.stage.RecordScope;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.PendingChange;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one gate that every outcome passes. It pairs the two recognizers' halves of a body, lets each body of each
 * release through once, as work for the analysis or as a failure, and fails a body whose other half never comes.
 */
final class Join {
    /** Keeps one round of expiry, and so its transaction, short. */
    private static final int EXPIRY_ROUND = 2_000;

    private static final String WHOLE_RELEASE = "all";
    private static final Logger LOG = LoggerFactory.getLogger(Join.class);

    private final Ledger ledger;
    private final Revisions revisions;
    private final PartQueues queues;
    private final Outputs outputs;
    private final Duration timeout;
    private final Duration changeWait;
    private final Duration retention;
    private final Map<Section, Duration> lifetimes = new EnumMap<>(Section.class);

    /** Counted since this instance was made, so a hint only. */
    private int waiting;

    Join(Ledger ledger, Revisions revisions, PartQueues queues, Outputs outputs, Settings settings) {
        this.ledger = ledger;
        this.revisions = revisions;
        this.queues = queues;
        this.outputs = outputs;
        this.timeout = settings.duration(Setting.JOIN_TIMEOUT);
        this.changeWait = settings.duration(Setting.ANNOTATIONS_WAIT);
        lifetimes.put(Section.DONE, settings.duration(Setting.RETENTION));
        this.retention = settings.duration(Setting.RETENTION);
        lifetimes.put(Section.COMPARISONS, retention);
        lifetimes.put(Section.OUTLINES, settings.duration(Setting.ANNOTATIONS_WINDOW));
        lifetimes.put(Section.BODIES, settings.duration(Setting.ANNOTATIONS_WINDOW));
    }

    /** What was thrown, as a failure reports it. A fault of Kafka is thrown on: it aborts the transaction. */
    static LastingFault faultOf(RuntimeException thrown) {
        if (thrown instanceof PassingFault || thrown instanceof KafkaException) {
            throw thrown;
        }
        if (!(thrown instanceof LastingFault)) {
            LOG.error("A bug in the join", thrown);
        }
        return LastingFault.of(thrown);
    }

    List<Outgoing> accept(BodyWork work) {
        String key = keyOf(work, work.getBodyCount() == 0 ? WHOLE_RELEASE : Integer.toString(work.getBodyIndex()));
        if (ledger.has(Section.DONE, key)) {
            return List.of();
        }
        if (work.getFailure() != null) {
            if (work.getBodyCount() == 0 && ranBefore(work)) {
                return List.of();
            }
            String attempt = fileUnknown(work) ? key + work.getSource() : key;
            if (ledger.has(Section.DONE, attempt)) {
                return List.of();
            }
            finish(attempt, work);
            return List.of(outputs.failure(work.getFailure()));
        }
        BodyWork other = ledger.get(Section.WAITING, key, BodyWork.class).orElse(null);
        if (other == null) {
            try {
                ledger.put(Section.WAITING, key, work);
            } catch (LastingFault tooLarge) {
                finish(key, work);
                throw tooLarge;
            }
            waiting++;
            return List.of();
        }
        if (isRuleHalf(other) == isRuleHalf(work)) {
            return List.of();
        }
        BodyWork whole = isRuleHalf(work) ? work : other;
        whole.setGraphCandidates((isRuleHalf(work) ? other : work).getGraphCandidates());
        finish(key, whole);
        return queues.joined(whole);
    }

    /**
     * Fails what has waited too long and forgets what is past its retention. Nothing times out before this join has
     * itself run that long, since what it waits for may lie unread in its topic.
     */
    List<Outgoing> expire(Duration uptime) {
        List<Outgoing> failures = new ArrayList<>();
        if (uptime.compareTo(timeout) >= 0) {
            for (String key : ledger.olderThan(Section.WAITING, timeout, EXPIRY_ROUND)) {
                orDrop(Section.WAITING, key, () -> {
                    BodyWork half =
                            ledger.get(Section.WAITING, key, BodyWork.class).orElseThrow();
                    finish(key, half);
                    failures.add(timedOut(half));
                });
            }
        }
        if (uptime.compareTo(changeWait) >= 0) {
            for (String key : ledger.olderThan(Section.PENDING, changeWait, EXPIRY_ROUND)) {
                orDrop(Section.PENDING, key, () -> {
                    PendingChange pending = ledger.get(Section.PENDING, key, PendingChange.class)
                            .orElseThrow();
                    if (queues.holds(pending.getChange().getPartId())) {
                        // Its body may be among the held steps, so it waits anew.
                        ledger.put(Section.PENDING, key, pending);
                    } else {
                        ledger.remove(Section.PENDING, key);
                        failures.add(revisions.giveUp(pending));
                    }
                });
            }
        }
        for (String key : ledger.olderThan(Section.REVISIONS, retention, EXPIRY_ROUND)) {
            orDrop(Section.REVISIONS, key, () -> revisions.forget(key));
        }
        lifetimes.forEach((section, lifetime) ->
                ledger.olderThan(section, lifetime, EXPIRY_ROUND).forEach(key -> ledger.remove(section, key)));
        return failures;
    }

    /** Whether some body's other half is on its way. */
    boolean expectsMore() {
        return waiting > 0;
    }

    /** An entry that cannot be dealt with would otherwise stop the join at every round. */
    private void orDrop(Section section, String key, Runnable expiry) {
        try {
            expiry.run();
        } catch (RuntimeException e) {
            LOG.error("Dropping the expired entry {}", RecordScope.printable(key), faultOf(e));
            ledger.remove(section, key);
        }
    }

    private Outgoing timedOut(BodyWork half) {
        StageName absent = isRuleHalf(half) ? StageName.GRAPH : StageName.RULE;
        return outputs.failure(Failures.ofBody(
                StageName.JOIN,
                half,
                new LastingFault(
                        FailureCodes.JOIN_TIMEOUT,
                        "The " + absent.label() + " recognizer gave nothing within " + timeout.toSeconds()
                                + " s; see whether the group " + absent.group() + " runs and keeps up")));
    }

    /** Whether a failed release is a repeat of one that got through, as when its file has since been taken away. */
    private boolean ranBefore(BodyWork failed) {
        String firstBody = keyOf(failed, "0");
        Stream<String> sources = Stream.concat(
                ledger.keys(Section.DONE, firstBody).stream().flatMap(key -> ledger.note(Section.DONE, key).stream()),
                ledger.keys(Section.WAITING, firstBody).stream()
                        .flatMap(key -> ledger.get(Section.WAITING, key, BodyWork.class).stream())
                        .map(Join::sourceOf));
        return sources.anyMatch(
                source -> !fileUnknown(failed) || source.isEmpty() || source.equals(failed.getSource()));
    }

    /** Whether a release failed before its file had a digest, so that only its source tells it from another. */
    private static boolean fileUnknown(BodyWork failed) {
        return failed.getRelease().getSha256() == null && failed.getSource() != null;
    }

    /** Empty for the work of a version that gave none, which matches any. */
    private static String sourceOf(BodyWork work) {
        return requireNonNullElse(work.getSource(), "");
    }

    private void finish(String key, BodyWork work) {
        if (ledger.remove(Section.WAITING, key) && waiting > 0) {
            waiting--;
        }
        ledger.putNote(Section.DONE, key, sourceOf(work));
    }

    private static boolean isRuleHalf(BodyWork work) {
        return work.getRuleCandidates() != null;
    }

    /** The digest comes last, so that a key without one is a prefix of those with any. */
    private static String keyOf(BodyWork work, String body) {
        ReleaseInfo release = work.getRelease();
        return Keys.of(
                release.getPartId(),
                release.getRevision(),
                release.getReleaseId(),
                requireNonNullElse(release.getReplayOf(), ""),
                body,
                requireNonNullElse(release.getSha256(), ""));
    }
}
