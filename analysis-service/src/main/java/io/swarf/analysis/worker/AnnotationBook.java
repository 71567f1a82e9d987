package io.swarf.analysis.worker;

import io.swarf.analysis.worker.Ledger.Section;
import io.swarf.kernel.annotation.Annotations;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.store.Payloads;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.stage.AnnotationBackup;
import io.swarf.schema.stage.BodyOutline;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.KeptAnnotations;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;

/**
 * Keeps each body's annotations for ever, under its part and its file's digest: face numbers mean something in that
 * file alone, and they find their way back whenever it is released again. Only a list that passed the check is kept.
 */
final class AnnotationBook {
    private final Ledger ledger;
    private final AvroCodec codec;
    private final Outlines outlines;

    AnnotationBook(Ledger ledger, AvroCodec codec, Outlines outlines) {
        this.ledger = ledger;
        this.codec = codec;
        this.outlines = outlines;
    }

    /** Keeps the annotations that came with a release, and gives its work those that were kept before. */
    void released(BodyWork work) {
        List<Annotation> own = work.getPlanning().getAnnotations();
        List<Annotation> kept = kept(Outlines.keyOf(work));
        try {
            if (!kept.isEmpty()) {
                work.getPlanning().setAnnotations(Annotations.merge(kept, own, List.of()));
            }
            if (!own.isEmpty()) {
                keep(Outlines.keyOf(work), checked(work, Annotations.merge(kept, own, List.of())));
            }
        } catch (RefusedInputException refused) {
            // The analysis refuses it in turn, in the words that swarf recognize uses.
        }
    }

    /** Gives the work its annotations after a change, which is kept once the answer has been made: whole or not at all. */
    Outgoing changed(AnnotationChange change, BodyWork work, Function<BodyWork, Outgoing> answer) {
        String key = Outlines.keyOf(work);
        try {
            List<Annotation> all = checked(work, Annotations.merge(kept(key), change.getAdd(), change.getRemove()));
            work.getPlanning().setAnnotations(all);
            Outgoing outgoing = answer.apply(work);
            keep(key, all);
            return outgoing;
        } catch (RefusedInputException e) {
            throw new LastingFault(e.code(), e.getMessage(), e);
        }
    }

    /** Adds a backup's annotations where none has their id. The file need not be known, so faces go unchecked. */
    void restore(AnnotationBackup backup) {
        String key = Outlines.keyOf(backup.getPartId(), backup.getSha256(), backup.getBodyId());
        List<Annotation> all = Annotations.merge(backup.getAnnotations(), kept(key), List.of());
        try {
            Annotations.verifyForm(all);
        } catch (RefusedInputException e) {
            throw new LastingFault(e.code(), "The backup of " + key + " is refused: " + e.getMessage(), e);
        }
        keep(key, all);
    }

    List<Annotation> kept(String key) {
        return ledger.get(Section.ANNOTATIONS, key, KeptAnnotations.class)
                .map(KeptAnnotations::getAnnotations)
                .orElse(List.of());
    }

    private List<Annotation> checked(BodyWork work, List<Annotation> all) {
        BodyOutline outline = outlines.of(work);
        Annotations.verify(all, new HashSet<>(outline.getFaces()), new HashSet<>(outline.getDatums()));
        return all;
    }

    private void keep(String key, List<Annotation> all) {
        KeptAnnotations kept = new KeptAnnotations(all);
        Payloads.requireInline(codec.encode(kept), "The list of the body's annotations");
        ledger.put(Section.ANNOTATIONS, key, kept);
    }
}
