package io.swarf.analysis.worker;

import static java.util.Objects.requireNonNullElse;

import io.swarf.analysis.worker.Ledger.Section;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Keys;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Releases;
import io.swarf.messaging.Topics;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.messaging.store.PayloadStore;
import io.swarf.schema.Annotation;
import io.swarf.schema.Rejection;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.Warning;
import io.swarf.schema.stage.BodyToStore;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.ComparedBody;
import io.swarf.schema.stage.ComparisonWork;
import io.swarf.schema.stage.RevisionState;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Knows which release each release follows, and asks the analysis once for their comparison, when all its bodies have
 * passed the join. The bodies of both go ahead on the same partition and are put in the store, since together they need
 * not fit one record; their keys are digests, so the request can name them beforehand.
 */
final class Lineage {
    static final String EXPIRED = "EXPIRED";

    private static final String GATHERING = "GATHERING";
    private static final String WAITING = "WAITING";
    private static final String ASKED = "ASKED";
    private static final String DONE = "DONE";

    private final Ledger ledger;
    private final AnnotationBook book;
    private final Outputs outputs;
    private final AvroCodec codec;

    Lineage(Ledger ledger, AnnotationBook book, Outputs outputs, AvroCodec codec) {
        this.ledger = ledger;
        this.book = book;
        this.outputs = outputs;
        this.codec = codec;
    }

    /** To be called before a release's first body replaces anything, since it may follow a release of its own revision. */
    List<Outgoing> begin(ReleaseInfo release) {
        String part = Keys.of(release.getPartId());
        ReleaseInfo latest = ledger.get(Section.LATEST, part, ReleaseInfo.class)
                .or(() -> latestRevisionOf(part))
                .orElse(null);
        boolean isNewest = latest == null || Releases.compare(release.getPosition(), latest.getPosition()) > 0;
        if (isNewest) {
            ledger.put(Section.LATEST, part, release);
        }
        String follows = release.getFollows() != null
                ? release.getFollows()
                : isNewest && latest != null ? latest.getRevision() : null;
        if (follows == null || ledger.has(Section.COMPARISONS, keyOf(release))) {
            return List.of();
        }
        RevisionState earlier = ledger.get(
                        Section.REVISIONS, Keys.of(release.getPartId(), follows), RevisionState.class)
                .orElse(null);
        ComparisonWork comparison =
                ComparisonWork.newBuilder().setRelease(release).build();
        comparison.setPrevious(
                earlier != null
                        ? earlier.getRelease()
                        : latest != null && latest.getRevision().equals(follows) ? latest : null);
        List<Outgoing> bodies = new ArrayList<>();
        comparison.setOldBodies(earlier == null ? List.of() : toStore(earlier, comparison, bodies));
        if (earlier == null || bodies.size() < earlier.getJoinedBodyIds().size()) {
            bodies.clear();
            comparison.setOldBodies(
                    comparison.getPrevious() == null ? List.of() : annotatedBodiesOf(comparison.getPrevious()));
            comparison.setProblem(new Rejection(
                    EXPIRED,
                    "The geometry of revision '" + follows + "' has expired"
                            + (comparison.getPrevious() == null ? ", or it was never recognized" : "")
                            + ". Release its file again to compare with it"));
        }
        ledger.put(Section.COMPARISONS, keyOf(release), comparison);
        return bodies;
    }

    /** A body has been joined, or has failed. The last one starts the comparison. */
    List<Outgoing> passed(ReleaseInfo release, int bodyIndex, int bodyCount) {
        String key = keyOf(release);
        if (bodyCount > 1 && !isLast(key, bodyIndex, bodyCount)) {
            return List.of();
        }
        ComparisonWork comparison =
                ledger.get(Section.COMPARISONS, key, ComparisonWork.class).orElse(null);
        if (comparison == null || !comparison.getState().equals(GATHERING)) {
            return List.of();
        }
        List<Outgoing> records = new ArrayList<>();
        RevisionState own = ledger.get(
                        Section.REVISIONS, Keys.of(release.getPartId(), release.getRevision()), RevisionState.class)
                .filter(state -> keyOf(state.getRelease()).equals(key))
                .orElse(null);
        if (comparison.getProblem() == null && own == null) {
            comparison.setProblem(
                    new Rejection("SUPERSEDED", "A later release of this revision came before all its bodies did"));
        } else if (comparison.getProblem() == null && own != null) {
            comparison.setNewBodies(toStore(own, comparison, records));
        }
        if (release.getCarryAnnotations() && comparison.getPrevious() != null && isCarrying(comparison.getPrevious())) {
            comparison.setState(WAITING);
            ledger.put(Section.COMPARISONS, key, comparison);
            ledger.putNote(Section.COMPARISONS, followersOf(comparison.getPrevious()) + key, "");
        } else {
            records.add(ask(comparison));
        }
        return records;
    }

    /** The annotations that were carried into a release are in the book, so the releases that follow it may go on. */
    List<Outgoing> carried(ReleaseInfo release) {
        ledger.put(
                Section.COMPARISONS,
                keyOf(release),
                ComparisonWork.newBuilder().setRelease(release).setState(DONE).build());
        List<Outgoing> requests = new ArrayList<>();
        String prefix = followersOf(release);
        for (String follower : ledger.keys(Section.COMPARISONS, prefix)) {
            ledger.remove(Section.COMPARISONS, follower);
            ledger.get(Section.COMPARISONS, follower.substring(prefix.length()), ComparisonWork.class)
                    .map(this::ask)
                    .ifPresent(requests::add);
        }
        return requests;
    }

    private Outgoing ask(ComparisonWork comparison) {
        ReleaseInfo release = comparison.getRelease();
        String state = release.getCarryAnnotations() ? ASKED : DONE;
        ledger.put(
                Section.COMPARISONS,
                keyOf(release),
                ComparisonWork.newBuilder().setRelease(release).setState(state).build());
        comparison.getOldBodies().forEach(body -> body.setAnnotations(annotationsOf(comparison.getPrevious(), body)));
        comparison.getNewBodies().forEach(body -> body.setAnnotations(annotationsOf(release, body)));
        try {
            return outputs.aside(Topics.ANALYSES, release.getPartId(), comparison);
        } catch (LastingFault tooLarge) {
            comparison.setOldBodies(List.of());
            comparison.setNewBodies(List.of());
            comparison.setProblem(new Rejection(
                    FailureCodes.RECORD_TOO_LARGE,
                    "The two revisions have too many bodies and annotations for one comparison"));
            return outputs.aside(Topics.ANALYSES, release.getPartId(), comparison);
        }
    }

    private List<ComparedBody> toStore(RevisionState revision, ComparisonWork comparison, List<Outgoing> records) {
        ReleaseInfo release = revision.getRelease();
        List<ComparedBody> bodies = new ArrayList<>();
        for (int id : revision.getJoinedBodyIds()) {
            ledger.get(Section.BODIES, Keys.of(release.getPartId(), release.getRevision()) + "/" + id, BodyWork.class)
                    .ifPresent(work -> {
                        byte[] encoded = codec.encode(work);
                        records.add(outputs.aside(
                                Topics.ANALYSES, release.getPartId(), new BodyToStore(ByteBuffer.wrap(encoded))));
                        bodies.add(new ComparedBody(
                                id, PayloadStore.addressOf(PayloadStore.Shelf.PAYLOADS, encoded), List.of()));
                    });
        }
        int failed = revision.getBodyCount() - revision.getJoinedBodyIds().size();
        if (failed > 0) {
            List<Warning> warnings = new ArrayList<>(comparison.getWarnings());
            warnings.add(new Warning(
                    "BODY_SKIPPED",
                    Releases.titleOf(release.getPartId(), release.getRevision()) + ": " + failed
                            + " of its bodies failed and are not compared"));
            comparison.setWarnings(warnings);
        }
        return bodies;
    }

    /** Annotations outlive the geometry, and are to be reported even so. */
    private List<ComparedBody> annotatedBodiesOf(ReleaseInfo release) {
        String prefix = Keys.of(release.getPartId(), release.getSha256()) + "/";
        return ledger.keys(Section.ANNOTATIONS, prefix).stream()
                .map(key -> new ComparedBody(Integer.valueOf(key.substring(prefix.length())), null, List.of()))
                .toList();
    }

    private List<Annotation> annotationsOf(ReleaseInfo release, ComparedBody body) {
        return book.kept(Outlines.keyOf(release.getPartId(), release.getSha256(), body.getBodyId()));
    }

    private boolean isCarrying(ReleaseInfo release) {
        return release.getCarryAnnotations()
                && ledger.get(Section.COMPARISONS, keyOf(release), ComparisonWork.class)
                        .filter(its -> !its.getState().equals(DONE))
                        .isPresent();
    }

    private boolean isLast(String key, int bodyIndex, int bodyCount) {
        BitSet passed = ledger.note(Section.COMPARISONS, key + "/passed")
                .map(text -> BitSet.valueOf(Base64.getDecoder().decode(text)))
                .orElseGet(BitSet::new);
        passed.set(bodyIndex);
        ledger.putNote(Section.COMPARISONS, key + "/passed", Base64.getEncoder().encodeToString(passed.toByteArray()));
        return passed.cardinality() >= bodyCount;
    }

    /** The first release of Swarf kept only each revision's latest release. */
    private Optional<ReleaseInfo> latestRevisionOf(String part) {
        return ledger.keys(Section.REVISIONS, part + "/").stream()
                .flatMap(key -> ledger.get(Section.REVISIONS, key, RevisionState.class).stream())
                .map(RevisionState::getRelease)
                .max((a, b) -> Releases.compare(a.getPosition(), b.getPosition()));
    }

    private static String followersOf(ReleaseInfo release) {
        return keyOf(release) + "/followers/";
    }

    /** The same for a replay, which is not compared again. */
    private static String keyOf(ReleaseInfo release) {
        return Keys.of(
                release.getPartId(),
                release.getRevision(),
                release.getReleaseId(),
                requireNonNullElse(release.getSha256(), ""));
    }
}
