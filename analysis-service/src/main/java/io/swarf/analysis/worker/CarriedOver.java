package io.swarf.analysis.worker;

import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Releases;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.stage.AnnotationBackup;
import io.swarf.schema.stage.CarriedAnnotations;
import io.swarf.schema.stage.PendingChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Puts the annotations that a comparison carried over into the book, and has their bodies published again. */
final class CarriedOver {
    private static final String CHANGE_PREFIX = "carried/";

    private final AnnotationBook book;
    private final Revisions revisions;
    private final PartQueues queues;
    private final Lineage lineage;

    CarriedOver(AnnotationBook book, Revisions revisions, PartQueues queues, Lineage lineage) {
        this.book = book;
        this.revisions = revisions;
        this.queues = queues;
        this.lineage = lineage;
    }

    /** They are kept under the file's digest, so they cannot land on a file that has replaced it meanwhile. */
    List<Outgoing> apply(CarriedAnnotations carried) {
        ReleaseInfo release = carried.getRelease();
        List<Outgoing> records = new ArrayList<>();
        Map<Integer, List<Annotation>> byBody = carried.getAnnotations().stream()
                .collect(Collectors.groupingBy(Annotation::getBodyId, TreeMap::new, Collectors.toList()));
        byBody.forEach((bodyId, annotations) -> {
            String changeId =
                    Releases.cut(CHANGE_PREFIX + bodyId + "/" + release.getReleaseId(), Releases.LONGEST_NAME);
            AnnotationChange again = new AnnotationChange(
                    changeId, release.getPartId(), release.getRevision(), bodyId, List.of(), List.of());
            PendingChange pending = new PendingChange(release.getPosition(), again, null);
            try {
                book.restore(new AnnotationBackup(release.getPartId(), release.getSha256(), bodyId, annotations));
                if (revisions
                        .bodyMeantBy(again)
                        .filter(work -> work.getRelease().getSha256().equals(release.getSha256()))
                        .isPresent()) {
                    records.addAll(queues.change(pending));
                }
            } catch (LastingFault refused) {
                records.add(revisions.refuse(pending, release, refused));
            }
        });
        records.addAll(lineage.carried(release));
        return records;
    }
}
