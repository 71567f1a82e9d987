package io.swarf.analysis.worker;

import io.swarf.analysis.Analyzer;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.AagMapping;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.kernel.brep.BrepMapping;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.CandidateAvro;
import io.swarf.kernel.solid.Solid;
import io.swarf.messaging.Failures;
import io.swarf.messaging.Keys;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.messaging.stage.Stage;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.store.PayloadStore;
import io.swarf.messaging.store.Payloads;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Pmi;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.stage.AagRecord;
import io.swarf.schema.stage.BodyOutline;
import io.swarf.schema.stage.BodyToStore;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.Brep;
import io.swarf.schema.stage.CandidateList;
import io.swarf.schema.stage.ComparisonWork;
import io.swarf.schema.stage.OutlineRequest;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Analyses a joined body and publishes its result. It runs apart from the join, which a long part must not hold up. */
final class AnalysisStage implements Stage {
    /** With the warnings, a result of this size still fits a record. */
    static final int INLINE_RESULT_BYTES = 800_000;

    private final StageContext context;
    private final Payloads payloads;
    private final Outputs outputs;

    AnalysisStage(StageContext context) {
        this.context = context;
        this.payloads = context.payloads();
        this.outputs = new Outputs(StageName.ANALYSIS, context.codec());
    }

    @Override
    public StageName name() {
        return StageName.ANALYSIS;
    }

    @Override
    public Job open(ConsumerRecord<byte[], byte[]> record) {
        if (context.codec().holds(record.value(), OutlineRequest.class)) {
            return outlining(context.codec().decode(record.value(), OutlineRequest.class));
        }
        if (context.codec().holds(record.value(), BodyToStore.class)) {
            return ComparisonJob.storing(context.codec().decode(record.value(), BodyToStore.class), context);
        }
        if (context.codec().holds(record.value(), ComparisonWork.class)) {
            return new ComparisonJob(
                    context.codec().decode(record.value(), ComparisonWork.class), this, context, outputs);
        }
        BodyWork work = context.codec().decode(record.value(), BodyWork.class);
        return new Job() {
            @Override
            public String releaseId() {
                return work.getRelease().getReleaseId();
            }

            @Override
            public List<Outgoing> run() {
                return publish(work, analyze(work, graphOf(work)));
            }

            @Override
            public List<Outgoing> fail(LastingFault fault) {
                Outgoing failure = outputs.failure(
                        work.getChange() == null
                                ? Failures.ofBody(StageName.ANALYSIS, work, fault)
                                : Failures.ofChange(
                                        StageName.ANALYSIS,
                                        work.getChange(),
                                        work.getChangePosition(),
                                        work.getRelease(),
                                        fault));
                return withDeletions(failure, work);
            }
        };
    }

    /** Reads for the join what it would have to fetch from the store. A fault goes back to it as the answer. */
    private Job outlining(OutlineRequest request) {
        return new Job() {
            @Override
            public String releaseId() {
                return "";
            }

            @Override
            public List<Outgoing> run() {
                return toJoin(Outlines.answer(request, payloads));
            }

            @Override
            public List<Outgoing> fail(LastingFault fault) {
                return toJoin(Outlines.unreadable(request.getPartId(), request.getBody(), fault));
            }
        };
    }

    private List<Outgoing> toJoin(BodyOutline outline) {
        return List.of(outputs.aside(Topics.CANDIDATES, outline.getPartId(), outline));
    }

    Aag graphOf(BodyWork work) {
        Solid solid = Solid.of(BrepMapping.fromAvro(payloads.unpack(work.getBrep(), Brep.class)));
        return AagMapping.fromAvro(payloads.unpack(work.getAag(), AagRecord.class), solid);
    }

    BodyResult analyze(BodyWork work, Aag graph) {
        List<Candidate> candidates = new ArrayList<>();
        candidates.addAll(CandidateAvro.fromAvro(payloads.unpack(work.getRuleCandidates(), CandidateList.class)));
        candidates.addAll(CandidateAvro.fromAvro(payloads.unpack(work.getGraphCandidates(), CandidateList.class)));
        try {
            return Analyzer.analyze(graph, candidates, payloads.unpack(work.getPmi(), Pmi.class), work.getPlanning());
        } catch (RefusedInputException e) {
            throw new LastingFault(e.code(), e.getMessage(), e);
        }
    }

    List<Outgoing> publish(BodyWork work, BodyResult body) {
        ReleaseInfo release = work.getRelease();
        BodyFeatures features = new BodyFeatures(
                release,
                work.getBodyIndex(),
                work.getBodyCount(),
                work.getWarnings(),
                body,
                null,
                work.getChange() == null ? null : work.getChange().getChangeId(),
                work.getSuperseded());
        byte[] value = context.codec().encodeOutcome(features);
        if (value.length > INLINE_RESULT_BYTES) {
            features.setBody(null);
            features.setStoredBody(context.store()
                    .put(PayloadStore.Shelf.RESULTS, context.codec().encode(body)));
            value = context.codec().encodeOutcome(features);
        }
        String key = Keys.body(release, work.getBodyIndex());
        return withDeletions(
                outputs.features(
                        work.getSuperseded() ? key + "/" + Keys.of(release.getReleaseId()) : key, value, release),
                work);
    }

    /** The outcome, and a deletion for each body that the revision's earlier release had beyond this one's. */
    private List<Outgoing> withDeletions(Outgoing outcome, BodyWork work) {
        ReleaseInfo release = work.getRelease();
        List<Outgoing> records = new ArrayList<>(List.of(outcome));
        for (int surplus = work.getBodyCount(); surplus < work.getPreviousBodyCount(); surplus++) {
            records.add(outputs.features(Keys.body(release, surplus), null, release));
        }
        return records;
    }
}
