package io.swarf.analysis.worker;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.revision.Comparisons;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Releases;
import io.swarf.messaging.Topics;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.messaging.stage.Stage;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.store.PayloadStore;
import io.swarf.schema.Annotation;
import io.swarf.schema.BodyResult;
import io.swarf.schema.PartComparison;
import io.swarf.schema.PartResult;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.RevisionComparison;
import io.swarf.schema.Status;
import io.swarf.schema.Warning;
import io.swarf.schema.stage.BodyToStore;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.CarriedAnnotations;
import io.swarf.schema.stage.ComparedBody;
import io.swarf.schema.stage.ComparisonWork;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compares a release with the one that it follows. Both are analysed anew, so that one version of Swarf has read them.
 * Whatever happens, one record is published: a fault becomes the comparison's error.
 */
final class ComparisonJob implements Stage.Job {
    private final ComparisonWork work;
    private final AnalysisStage analysis;
    private final StageContext context;
    private final Outputs outputs;

    private record Revision(PartResult result, List<Aag> graphs) {}

    ComparisonJob(ComparisonWork work, AnalysisStage analysis, StageContext context, Outputs outputs) {
        this.work = work;
        this.analysis = analysis;
        this.context = context;
        this.outputs = outputs;
    }

    /** A body that cannot be stored is missed by its comparison, which says so. */
    static Stage.Job storing(BodyToStore body, StageContext context) {
        return new Stage.Job() {
            @Override
            public String releaseId() {
                return "";
            }

            @Override
            public List<Outgoing> run() {
                context.store().put(PayloadStore.Shelf.PAYLOADS, AvroCodec.bytesOf(body.getWork()));
                return List.of();
            }

            @Override
            public List<Outgoing> fail(LastingFault fault) {
                return List.of();
            }
        };
    }

    @Override
    public String releaseId() {
        return work.getRelease().getReleaseId();
    }

    @Override
    public List<Outgoing> run() {
        if (work.getProblem() != null) {
            return refuse(work.getProblem().getCode(), work.getProblem().getMessage());
        }
        Revision old;
        try {
            old = analyze(work.getPrevious(), work.getOldBodies());
        } catch (LastingFault fault) {
            boolean expired = fault.code().equals(FailureCodes.PAYLOAD_MISSING);
            return refuse(expired ? Lineage.EXPIRED : fault.code(), oldTitle() + ": " + fault.getMessage());
        }
        Revision now = analyze(work.getRelease(), work.getNewBodies());
        PartComparison comparison = Comparisons.of(
                old.result(),
                old.graphs()::get,
                now.result(),
                now.graphs()::get,
                carries() ? work.getPrevious().getRevision() : null);
        comparison.setWarnings(Stream.concat(work.getWarnings().stream(), comparison.getWarnings().stream())
                .toList());
        return publish(comparison);
    }

    @Override
    public List<Outgoing> fail(LastingFault fault) {
        return refuse(fault.code(), fault.getMessage());
    }

    /** A file that is released again has its annotations already. */
    private boolean carries() {
        return work.getRelease().getCarryAnnotations()
                && work.getPrevious() != null
                && !work.getPrevious().getSha256().equals(work.getRelease().getSha256());
    }

    private Revision analyze(ReleaseInfo release, List<ComparedBody> bodies) {
        List<BodyResult> results = new ArrayList<>();
        List<Aag> graphs = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (ComparedBody body : bodies.stream()
                .sorted(Comparator.comparingInt(ComparedBody::getBodyId))
                .toList()) {
            BodyWork stored = context.codec().decode(context.store().get(body.getWork()), BodyWork.class);
            stored.getPlanning().setAnnotations(body.getAnnotations());
            Aag graph = analysis.graphOf(stored);
            results.add(analysis.analyze(stored, graph));
            graphs.add(graph);
            warnings.addAll(stored.getWarnings());
        }
        return new Revision(new PartResult(titleOf(release), Status.RECOGNIZED, null, warnings, results), graphs);
    }

    private List<Outgoing> refuse(String code, String message) {
        List<Annotation> left = new ArrayList<>();
        for (ComparedBody body : carries() ? work.getOldBodies() : List.<ComparedBody>of()) {
            body.getAnnotations()
                    .forEach(each -> left.add(Annotation.newBuilder(each)
                            .setBodyId(body.getBodyId())
                            .build()));
        }
        return publish(Comparisons.refused(oldTitle(), titleOf(work.getRelease()), code, message, left));
    }

    private List<Outgoing> publish(PartComparison comparison) {
        ReleaseInfo release = work.getRelease();
        RevisionComparison record = new RevisionComparison(release, work.getPrevious(), comparison, null);
        byte[] value = context.codec().encodeOutcome(record);
        if (value.length > AnalysisStage.INLINE_RESULT_BYTES) {
            record.setComparison(null);
            record.setStoredComparison(context.store()
                    .put(PayloadStore.Shelf.PAYLOADS, context.codec().encode(comparison)));
            value = context.codec().encodeOutcome(record);
        }
        List<Outgoing> records = new ArrayList<>(List.of(outputs.comparison(value, release)));
        if (release.getCarryAnnotations()) {
            records.add(outputs.aside(
                    Topics.CANDIDATES,
                    release.getPartId(),
                    new CarriedAnnotations(release, Comparisons.carried(comparison))));
        }
        return records;
    }

    private String oldTitle() {
        ReleaseInfo release = work.getRelease();
        return work.getPrevious() == null
                ? Releases.titleOf(release.getPartId(), release.getFollows())
                : titleOf(work.getPrevious());
    }

    private static String titleOf(ReleaseInfo release) {
        return Releases.titleOf(release.getPartId(), release.getRevision());
    }
}
