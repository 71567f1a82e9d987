package io.swarf.analysis.worker;

import io.swarf.analysis.worker.Ledger.Section;
import io.swarf.messaging.Failures;
import io.swarf.messaging.Keys;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.schema.stage.BodyOutline;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.OutlineRequest;
import io.swarf.schema.stage.PendingChange;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.avro.specific.SpecificRecord;

/**
 * Keeps a part's joined bodies and annotation changes in order while one of them waits for an outline. A step that
 * cannot be taken yet is held in the ledger, and so is every later step of that part. Other parts go on.
 */
final class PartQueues {
    private static final String BODY = "/body";
    private static final String CHANGE = "/change";
    private static final int NUMBER_DIGITS = 16;

    private final Ledger ledger;
    private final Revisions revisions;
    private final Outlines outlines;
    private final Outputs outputs;

    /** The parts that have held steps, by their keys. With the next number, it spares each step a search. */
    private final Set<String> held = new TreeSet<>();

    private long nextNumber;

    PartQueues(Ledger ledger, Revisions revisions, Outlines outlines, Outputs outputs) {
        this.ledger = ledger;
        this.revisions = revisions;
        this.outlines = outlines;
        this.outputs = outputs;
        for (String key : ledger.keys(Section.HELD, "")) {
            int slash = key.indexOf('/');
            held.add(key.substring(0, slash));
            nextNumber =
                    Math.max(nextNumber, HexFormat.fromHexDigitsToLong(key, slash + 1, slash + 1 + NUMBER_DIGITS) + 1);
        }
    }

    List<Outgoing> joined(BodyWork work) {
        return take(work.getRelease().getPartId(), work);
    }

    List<Outgoing> change(PendingChange pending) {
        return pending.getFailure() != null
                ? List.of(outputs.failure(pending.getFailure()))
                : take(pending.getChange().getPartId(), pending);
    }

    List<Outgoing> outlined(BodyOutline outline) {
        return outlines.with(outline, () -> resume(Keys.of(outline.getPartId()), false));
    }

    /** Repeats every open request, in case it expired or an earlier version's worker took it. */
    List<Outgoing> askAgain() {
        return List.copyOf(held).stream()
                .flatMap(part -> resume(part, true).stream())
                .toList();
    }

    boolean holds(String partId) {
        return held.contains(Keys.of(partId));
    }

    private List<Outgoing> take(String partId, SpecificRecord step) {
        List<Outgoing> answers = new ArrayList<>();
        if (holds(partId) || !tryStep(step, true, answers)) {
            String part = Keys.of(partId);
            String key =
                    part + "/" + HexFormat.of().toHexDigits(nextNumber++) + (step instanceof BodyWork ? BODY : CHANGE);
            try {
                ledger.put(Section.HELD, key, step);
                held.add(part);
            } catch (LastingFault tooLarge) {
                return List.of(failureOf(step, tooLarge));
            }
        }
        return answers;
    }

    /** Takes held steps until one must wait. The first has asked already, unless it is to ask again. */
    private List<Outgoing> resume(String part, boolean askAgain) {
        List<Outgoing> answers = new ArrayList<>();
        boolean ask = askAgain;
        for (String key : ledger.keys(Section.HELD, part + "/")) {
            Class<? extends SpecificRecord> type = key.endsWith(BODY) ? BodyWork.class : PendingChange.class;
            if (!tryStep(ledger.get(Section.HELD, key, type).orElseThrow(), ask, answers)) {
                return answers;
            }
            ledger.remove(Section.HELD, key);
            ask = true;
        }
        held.remove(part);
        return answers;
    }

    /** False when the step must wait for an outline. */
    private boolean tryStep(SpecificRecord step, boolean ask, List<Outgoing> answers) {
        try {
            Optional<BodyWork> unknown = (step instanceof BodyWork work
                            ? Optional.of(work).filter(revisions::checksAnnotations)
                            : revisions.bodyMeantBy(((PendingChange) step).getChange()))
                    .filter(outlines::mustAskFor);
            if (unknown.isEmpty()) {
                answers.addAll(
                        step instanceof BodyWork work
                                ? revisions.joined(work)
                                : revisions.change((PendingChange) step));
            } else if (ask) {
                OutlineRequest request = Outlines.requestFor(unknown.get());
                answers.add(outputs.aside(Topics.ANALYSES, request.getPartId(), request));
            }
            return unknown.isEmpty();
        } catch (RuntimeException e) {
            answers.add(failureOf(step, Join.faultOf(e)));
            return true;
        }
    }

    private Outgoing failureOf(SpecificRecord step, LastingFault fault) {
        return step instanceof BodyWork work
                ? outputs.failure(Failures.ofBody(StageName.JOIN, work, fault))
                : revisions.refuse((PendingChange) step, null, fault);
    }
}
