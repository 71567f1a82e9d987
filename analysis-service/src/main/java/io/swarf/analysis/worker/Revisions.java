package io.swarf.analysis.worker;

import io.swarf.analysis.worker.Ledger.Section;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Failures;
import io.swarf.messaging.Keys;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Releases;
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
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Knows each revision's latest release and its bodies, and sends a body to the analysis again when its annotations change. */
final class Revisions {
    private final Ledger ledger;
    private final AnnotationBook annotations;
    private final Lineage lineage;
    private final Outputs outputs;

    Revisions(Ledger ledger, AnnotationBook annotations, Lineage lineage, Outputs outputs) {
        this.lineage = lineage;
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
                : Releases.compare(release.getPosition(), state.getRelease().getPosition());
        if (order < 0) {
            work.setSuperseded(true);
            annotations.released(work);
            List<Outgoing> records = new ArrayList<>(List.of(outputs.work(Topics.ANALYSES, work)));
            records.addAll(lineage.passed(release, work.getBodyIndex(), work.getBodyCount()));
            return records;
        }
        BodyWork asReleased = BodyWork.newBuilder(work).build();
        annotations.released(work);
        List<Integer> joinedIds = new ArrayList<>(List.of(work.getBodyId()));
        if (state != null && order == 0) {
            state.getJoinedBodyIds().stream()
                    .filter(id -> id != work.getBodyId())
                    .forEach(joinedIds::add);
        } else if (state != null) {
            work.setPreviousBodyCount(state.getBodyCount());
        } else {
            ledger.note(Section.BODY_COUNTS, revision).map(Integer::valueOf).ifPresent(work::setPreviousBodyCount);
        }
        // What may be refused for its size comes before the revision moves on.
        List<Outgoing> answers = new ArrayList<>(List.of(outputs.work(Topics.ANALYSES, work)));
        if (order > 0) {
            answers.addAll(lineage.begin(release));
        }
        ledger.put(Section.BODIES, revision + "/" + work.getBodyId(), asReleased);
        ledger.put(Section.REVISIONS, revision, new RevisionState(release, work.getBodyCount(), joinedIds));
        ledger.remove(Section.BODY_COUNTS, revision);
        for (String key : ledger.keys(Section.PENDING, revision + "/")) {
            ledger.get(Section.PENDING, key, PendingChange.class)
                    .flatMap(this::answer)
                    .ifPresent(answer -> {
                        ledger.remove(Section.PENDING, key);
                        answers.add(answer);
                    });
        }
        answers.addAll(lineage.passed(release, work.getBodyIndex(), work.getBodyCount()));
        return answers;
    }

    /** Whether {@link #joined} will check annotations against this body: its own, or those of a change that waits. */
    boolean checksAnnotations(BodyWork work) {
        ReleaseInfo release = work.getRelease();
        return !work.getPlanning().getAnnotations().isEmpty()
                || !ledger.keys(Section.PENDING, Keys.of(release.getPartId(), release.getRevision()) + "/")
                        .isEmpty();
    }

    /** The body that a change would be applied to now. */
    Optional<BodyWork> bodyMeantBy(AnnotationChange change) {
        try {
            return ledger.get(Section.REVISIONS, revisionOf(change), RevisionState.class)
                    .flatMap(state -> bodyOf(change, state));
        } catch (LastingFault noSuchBody) {
            return Optional.empty();
        }
    }

    /** Keeps only what a later release needs to delete surplus results, since the features topic forgets nothing. */
    void forget(String revision) {
        ledger.get(Section.REVISIONS, revision, RevisionState.class)
                .filter(state -> state.getBodyCount() > 1)
                .ifPresent(
                        state -> ledger.putNote(Section.BODY_COUNTS, revision, Integer.toString(state.getBodyCount())));
        ledger.remove(Section.REVISIONS, revision);
    }

    /** Answers a change, or keeps it until its body has come: a release and its annotations travel apart. */
    List<Outgoing> change(PendingChange pending) {

        Optional<Outgoing> answer = answer(pending);
        if (answer.isEmpty()) {
            RecordPosition at = pending.getPosition();
            HexFormat hex = HexFormat.of();
            String order = hex.toHexDigits(at.getPartition()) + hex.toHexDigits(at.getOffset());
            ledger.put(Section.PENDING, revisionOf(pending.getChange()) + "/" + order, pending);
        }
        return answer.stream().toList();
    }

    /** Refuses a change that has waited in vain. */
    Outgoing giveUp(PendingChange pending) {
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
            return bodyOf(change, state).map(work -> {
                work.setChange(change);
                work.setChangePosition(pending.getPosition());
                return annotations.changed(change, work, changed -> outputs.work(Topics.ANALYSES, changed));
            });
        } catch (RuntimeException e) {
            return Optional.of(refuse(pending, state.getRelease(), Join.faultOf(e)));
        }
    }

    private Optional<BodyWork> bodyOf(AnnotationChange change, RevisionState state) {
        return target(change, state)
                .flatMap(id -> ledger.get(Section.BODIES, revisionOf(change) + "/" + id, BodyWork.class));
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

    Outgoing refuse(PendingChange pending, @Nullable ReleaseInfo release, LastingFault fault) {
        return outputs.failure(
                Failures.ofChange(StageName.JOIN, pending.getChange(), pending.getPosition(), release, fault));
    }

    private static String revisionOf(AnnotationChange change) {
        return Keys.of(change.getPartId(), change.getRevision());
    }
}
