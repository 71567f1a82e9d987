package io.swarf.analysis.worker;

import io.swarf.analysis.worker.Ledger.Section;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Failures;
import io.swarf.messaging.Keys;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.PendingChange;
import io.swarf.schema.stage.RevisionState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Knows each revision's latest release and its bodies, and sends a body to the analysis again when its annotations change. */
final class Revisions {
    private final Ledger ledger;
    private final AnnotationBook annotations;
    private final Outputs outputs;

    Revisions(Ledger ledger, AnnotationBook annotations, Outputs outputs) {
        this.ledger = ledger;
        this.annotations = annotations;
        this.outputs = outputs;
    }

    /** The work for a body that has both halves, then the answers to the changes that waited for it. */
    List<Outgoing> joined(BodyWork work) {
        ReleaseInfo release = work.getRelease();
        String revision = Keys.of(release.getPartId(), release.getRevision());
        RevisionState state =
                ledger.get(Section.REVISIONS, revision, RevisionState.class).orElse(null);
        int order = state == null
                ? 1
                : compare(release.getPosition(), state.getRelease().getPosition());
        if (order < 0) {
            work.setSuperseded(true);
            annotations.released(work);
            return List.of(outputs.work(Topics.ANALYSES, work));
        }
        ledger.put(Section.BODIES, revision + "/" + work.getBodyId(), work);
        annotations.released(work);
        List<Integer> joinedIds = new ArrayList<>(List.of(work.getBodyId()));
        if (state != null && order == 0) {
            state.getJoinedBodyIds().stream()
                    .filter(id -> id != work.getBodyId())
                    .forEach(joinedIds::add);
        } else if (state != null) {
            work.setPreviousBodyCount(state.getBodyCount());
        }
        ledger.put(Section.REVISIONS, revision, new RevisionState(release, work.getBodyCount(), joinedIds));
        List<Outgoing> answers = new ArrayList<>(List.of(outputs.work(Topics.ANALYSES, work)));
        for (String key : ledger.keys(Section.PENDING, revision + "/")) {
            ledger.get(Section.PENDING, key, PendingChange.class)
                    .flatMap(this::answer)
                    .ifPresent(answer -> {
                        ledger.remove(Section.PENDING, key);
                        answers.add(answer);
                    });
        }
        return answers;
    }

    /** Answers a change, or keeps it until its body has come: a release and its annotations travel apart. */
    List<Outgoing> change(PendingChange pending) {
        if (pending.getFailure() != null) {
            return List.of(outputs.failure(pending.getFailure()));
        }
        Optional<Outgoing> answer = answer(pending);
        if (answer.isEmpty()) {
            RecordPosition at = pending.getPosition();
            HexFormat hex = HexFormat.of();
            String order = hex.toHexDigits(at.getPartition()) + hex.toHexDigits(at.getOffset());
            ledger.put(Section.PENDING, revisionOf(pending.getChange()) + "/" + order, pending);
        }
        return answer.stream().toList();
    }

    /** Refuses the waiting change with this key. */
    Outgoing giveUp(String key) {
        PendingChange pending =
                ledger.get(Section.PENDING, key, PendingChange.class).orElseThrow();
        ledger.remove(Section.PENDING, key);
        AnnotationChange change = pending.getChange();
        return refuse(
                pending,
                null,
                new LastingFault(
                        FailureCodes.UNKNOWN_REVISION,
                        "No recognized body of part '" + change.getPartId() + "', revision '" + change.getRevision()
                                + "' matches the change; release the file, then replay this failure"));
    }

    private Optional<Outgoing> answer(PendingChange pending) {
        AnnotationChange change = pending.getChange();
        RevisionState state = ledger.get(Section.REVISIONS, revisionOf(change), RevisionState.class)
                .orElse(null);
        if (state == null) {
            return Optional.empty();
        }
        try {
            return target(change, state)
                    .flatMap(id -> ledger.get(Section.BODIES, revisionOf(change) + "/" + id, BodyWork.class))
                    .map(work -> {
                        annotations.changed(change, work);
                        work.setChange(change);
                        work.setChangePosition(pending.getPosition());
                        return outputs.work(Topics.ANALYSES, work);
                    });
        } catch (LastingFault fault) {
            return Optional.of(refuse(pending, state.getRelease(), fault));
        }
    }

    /** The id of the body that a change means; empty while that body may still come. */
    private static Optional<Integer> target(AnnotationChange change, RevisionState state) {
        List<Integer> ids = state.getJoinedBodyIds();
        Integer named = change.getBodyId() != null
                ? change.getBodyId()
                : change.getAdd().stream()
                        .map(Annotation::getBodyId)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        if (named == null && state.getBodyCount() > 1) {
            throw new LastingFault(
                    FailureCodes.UNKNOWN_BODY,
                    "The file has " + state.getBodyCount() + " bodies, so the change needs a bodyId");
        }
        if (named == null || ids.contains(named)) {
            return Optional.of(named == null ? ids.get(0) : named);
        }
        if (ids.size() == state.getBodyCount()) {
            throw new LastingFault(FailureCodes.UNKNOWN_BODY, "The file has no body #" + named);
        }
        return Optional.empty();
    }

    private Outgoing refuse(PendingChange pending, @Nullable ReleaseInfo release, LastingFault fault) {
        return outputs.failure(
                Failures.ofChange(StageName.JOIN, pending.getChange(), pending.getPosition(), release, fault));
    }

    private static String revisionOf(AnnotationChange change) {
        return Keys.of(change.getPartId(), change.getRevision());
    }

    /** Offsets order the releases of one partition; across partitions there are only the senders' clocks. */
    private static int compare(RecordPosition a, RecordPosition b) {
        return a.getPartition() == b.getPartition()
                ? Long.compare(a.getOffset(), b.getOffset())
                : Comparator.comparingLong(RecordPosition::getTimestamp)
                        .thenComparingInt(RecordPosition::getPartition)
                        .compare(a, b);
    }
}
