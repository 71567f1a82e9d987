package io.swarf.analysis.worker;

import io.swarf.analysis.worker.Ledger.Section;
import io.swarf.kernel.annotation.Annotations;
import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.BrepMapping;
import io.swarf.messaging.Keys;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Releases;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.store.Payloads;
import io.swarf.schema.Datum;
import io.swarf.schema.Pmi;
import io.swarf.schema.Rejection;
import io.swarf.schema.stage.BodyOutline;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.Brep;
import io.swarf.schema.stage.OutlineRequest;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What annotations are checked against: a body's face numbers and its file's datums. The join never touches the payload
 * store, where a fault or a huge body would stop every part on its thread. It reads payloads that came inline, and asks
 * the analysis stage about the others.
 */
final class Outlines {
    private final Ledger ledger;
    private final Payloads inline;

    Outlines(Ledger ledger, AvroCodec codec) {
        this.ledger = ledger;
        this.inline = new Payloads(codec, () -> {
            throw new IllegalStateException("The join does not use the payload store");
        });
    }

    /** Names a body of a file of a part. */
    static String keyOf(String partId, String sha256, int bodyId) {
        return Keys.of(partId, sha256, Integer.toString(bodyId));
    }

    static String keyOf(BodyWork work) {
        return keyOf(work.getRelease().getPartId(), work.getRelease().getSha256(), work.getBodyId());
    }

    static OutlineRequest requestFor(BodyWork work) {
        return new OutlineRequest(work.getRelease().getPartId(), keyOf(work), work.getBrep(), work.getPmi());
    }

    static BodyOutline answer(OutlineRequest request, Payloads payloads) {
        Body body = BrepMapping.fromAvro(payloads.unpack(request.getBrep(), Brep.class));
        List<String> datums = payloads.unpack(request.getPmi(), Pmi.class).getDatums().stream()
                .map(Datum::getLabel)
                .toList();
        return new BodyOutline(
                request.getPartId(),
                request.getBody(),
                List.copyOf(new TreeSet<>(Annotations.faceIds(body))),
                datums,
                null);
    }

    static BodyOutline unreadable(String partId, String body, LastingFault fault) {
        Rejection error = new Rejection(fault.code(), Releases.cut(fault.getMessage(), Releases.LONGEST_FILE_NAME));
        return new BodyOutline(partId, body, List.of(), List.of(), error);
    }

    boolean mustAskFor(BodyWork work) {
        return inStore(work) && !ledger.has(Section.OUTLINES, keyOf(work));
    }

    /** The outline of a body that need not be asked for. */
    BodyOutline of(BodyWork work) {
        BodyOutline outline = inStore(work)
                ? ledger.get(Section.OUTLINES, keyOf(work), BodyOutline.class).orElseThrow()
                : answer(requestFor(work), inline);
        if (outline.getError() != null) {
            throw new LastingFault(
                    outline.getError().getCode(), outline.getError().getMessage());
        }
        return outline;
    }

    /** Runs what waited for an answer. An error is not kept beyond that, so a replay asks anew. */
    List<Outgoing> with(BodyOutline answer, Supplier<List<Outgoing>> waiting) {
        BodyOutline outline = answer;
        try {
            ledger.put(Section.OUTLINES, outline.getBody(), outline);
        } catch (LastingFault tooLarge) {
            outline = unreadable(answer.getPartId(), answer.getBody(), tooLarge);
            ledger.put(Section.OUTLINES, outline.getBody(), outline);
        }
        List<Outgoing> answers = waiting.get();
        if (outline.getError() != null) {
            ledger.remove(Section.OUTLINES, outline.getBody());
        }
        return answers;
    }

    private static boolean inStore(BodyWork work) {
        return Stream.of(work.getBrep(), work.getPmi())
                .anyMatch(payload -> payload != null && payload.getInline() == null && payload.getStored() != null);
    }
}
