package io.swarf.analysis.worker;

import static java.util.Objects.requireNonNullElse;

import io.swarf.analysis.worker.Ledger.Section;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Failures;
import io.swarf.messaging.Keys;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.StageName;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.stage.BodyWork;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The one gate that every outcome passes. It pairs the two recognizers' halves of a body, lets each body of each
 * release through once, as work for the analysis or as a failure, and fails a body whose other half never comes.
 */
final class Join {
    /** Keeps one round of expiry, and so its transaction, short. */
    private static final int EXPIRY_ROUND = 2_000;

    private static final String WHOLE_RELEASE = "all";

    private final Ledger ledger;
    private final Revisions revisions;
    private final Outputs outputs;
    private final Duration timeout;
    private final Duration changeWait;
    private final Map<Section, Duration> lifetimes = new EnumMap<>(Section.class);

    /** Counted since this instance was made, so a hint only. */
    private int waiting;

    Join(Ledger ledger, Revisions revisions, Outputs outputs, Settings settings) {
        this.ledger = ledger;
        this.revisions = revisions;
        this.outputs = outputs;
        this.timeout = settings.duration(Setting.JOIN_TIMEOUT);
        this.changeWait = settings.duration(Setting.ANNOTATIONS_WAIT);
        lifetimes.put(Section.DONE, settings.duration(Setting.RETENTION));
        lifetimes.put(Section.REVISIONS, settings.duration(Setting.RETENTION));
        lifetimes.put(Section.BODIES, settings.duration(Setting.ANNOTATIONS_WINDOW));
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
            finish(key);
            return List.of(outputs.failure(work.getFailure()));
        }
        BodyWork other = ledger.get(Section.WAITING, key, BodyWork.class).orElse(null);
        if (other == null) {
            ledger.put(Section.WAITING, key, work);
            waiting++;
            return List.of();
        }
        if (isRuleHalf(other) == isRuleHalf(work)) {
            return List.of();
        }
        BodyWork whole = isRuleHalf(work) ? work : other;
        whole.setGraphCandidates((isRuleHalf(work) ? other : work).getGraphCandidates());
        finish(key);
        return revisions.joined(whole);
    }

    /**
     * Fails what has waited too long and forgets what is past its retention. Nothing times out before this join has
     * itself run that long, since what it waits for may lie unread in its topic.
     */
    List<Outgoing> expire(Duration uptime) {
        List<Outgoing> failures = new ArrayList<>();
        if (uptime.compareTo(timeout) >= 0) {
            for (String key : ledger.olderThan(Section.WAITING, timeout, EXPIRY_ROUND)) {
                ledger.get(Section.WAITING, key, BodyWork.class)
                        .map(this::timedOut)
                        .ifPresent(failures::add);
                finish(key);
            }
        }
        if (uptime.compareTo(changeWait) >= 0) {
            for (String key : ledger.olderThan(Section.PENDING, changeWait, EXPIRY_ROUND)) {
                failures.add(revisions.giveUp(key));
            }
        }
        lifetimes.forEach((section, lifetime) ->
                ledger.olderThan(section, lifetime, EXPIRY_ROUND).forEach(key -> ledger.remove(section, key)));
        return failures;
    }

    /** Whether some body's other half is on its way. */
    boolean expectsMore() {
        return waiting > 0;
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
        return !ledger.keys(Section.DONE, firstBody).isEmpty()
                || !ledger.keys(Section.WAITING, firstBody).isEmpty();
    }

    private void finish(String key) {
        if (ledger.remove(Section.WAITING, key) && waiting > 0) {
            waiting--;
        }
        ledger.put(Section.DONE, key, null);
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
