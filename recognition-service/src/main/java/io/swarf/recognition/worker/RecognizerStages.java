package io.swarf.recognition.worker;

import io.swarf.kernel.aag.AagMapping;
import io.swarf.kernel.brep.BrepMapping;
import io.swarf.kernel.feature.CandidateAvro;
import io.swarf.kernel.solid.Solid;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.stage.BodyStage;
import io.swarf.messaging.stage.Stage;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.store.Payloads;
import io.swarf.recognition.Recognizer;
import io.swarf.recognition.graph.GraphRecognizer;
import io.swarf.recognition.rule.RuleRecognizer;
import io.swarf.schema.stage.AagRecord;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.Brep;
import io.swarf.schema.stage.Payload;

/** The two halves that the join pairs. The rule half carries the body along, so the graph half need not. */
final class RecognizerStages {
    private RecognizerStages() {}

    static Stage rule(StageContext context) {
        Recognizer recognizer = new RuleRecognizer();
        return new BodyStage(StageName.RULE, Topics.CANDIDATES, context.codec(), work -> {
            work.setRuleCandidates(candidates(recognizer, work, context.payloads()));
            return work;
        });
    }

    static Stage graph(StageContext context) {
        Recognizer recognizer = new GraphRecognizer();
        return new BodyStage(StageName.GRAPH, Topics.CANDIDATES, context.codec(), work -> {
            work.setGraphCandidates(candidates(recognizer, work, context.payloads()));
            work.setBrep(null);
            work.setAag(null);
            work.setPmi(null);
            work.setPlanning(null);
            return work;
        });
    }

    private static Payload candidates(Recognizer recognizer, BodyWork work, Payloads payloads) {
        Solid solid = Solid.of(BrepMapping.fromAvro(payloads.unpack(work.getBrep(), Brep.class)));
        AagRecord graph = payloads.unpack(work.getAag(), AagRecord.class);
        return payloads.pack(CandidateAvro.toAvro(recognizer.recognize(AagMapping.fromAvro(graph, solid))));
    }
}
