package io.swarf.analysis.worker;

import io.swarf.analysis.worker.Ledger.Section;
import io.swarf.kernel.annotation.Annotations;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.BrepMapping;
import io.swarf.messaging.Keys;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.store.Payloads;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.Pmi;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.Brep;
import io.swarf.schema.stage.KeptAnnotations;
import java.util.List;

/**
 * Keeps each body's annotations for ever, under its part and its file's digest: face numbers mean something in that
 * file alone, and they find their way back whenever it is released again. Only a list that passed the check is kept.
 */
final class AnnotationBook {
    private final Ledger ledger;
    private final AvroCodec codec;
    private final Payloads payloads;

    AnnotationBook(Ledger ledger, AvroCodec codec, Payloads payloads) {
        this.ledger = ledger;
        this.codec = codec;
        this.payloads = payloads;
    }

    /** Keeps the annotations that came with a release, and gives its work those that were kept before. */
    void released(BodyWork work) {
        List<Annotation> own = work.getPlanning().getAnnotations();
        List<Annotation> kept = kept(work);
        try {
            if (!kept.isEmpty()) {
                work.getPlanning().setAnnotations(Annotations.merge(kept, own, List.of()));
            }
            if (!own.isEmpty()) {
                keep(work, Annotations.merge(kept, own, List.of()));
            }
        } catch (RefusedInputException refused) {
            // The analysis refuses it in turn, in the words that swarf recognize uses.
        }
    }

    /** Applies a change whole or not at all, and gives the work the body's annotations after it. */
    void changed(AnnotationChange change, BodyWork work) {
        try {
            List<Annotation> all = Annotations.merge(kept(work), change.getAdd(), change.getRemove());
            keep(work, all);
            work.getPlanning().setAnnotations(all);
        } catch (RefusedInputException e) {
            throw new LastingFault(e.code(), e.getMessage(), e);
        }
    }

    private List<Annotation> kept(BodyWork work) {
        return ledger.get(Section.ANNOTATIONS, keyOf(work), KeptAnnotations.class)
                .map(KeptAnnotations::getAnnotations)
                .orElse(List.of());
    }

    private void keep(BodyWork work, List<Annotation> all) {
        Body body = BrepMapping.fromAvro(payloads.unpack(work.getBrep(), Brep.class));
        Annotations.verify(all, body, payloads.unpack(work.getPmi(), Pmi.class));
        KeptAnnotations kept = new KeptAnnotations(all);
        Payloads.requireInline(codec.encode(kept), "The list of the body's annotations");
        ledger.put(Section.ANNOTATIONS, keyOf(work), kept);
    }

    private static String keyOf(BodyWork work) {
        return Keys.of(
                work.getRelease().getPartId(), work.getRelease().getSha256(), Integer.toString(work.getBodyId()));
    }
}
