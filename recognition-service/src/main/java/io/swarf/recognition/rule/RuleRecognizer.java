package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.feature.Candidate;
import io.swarf.recognition.Recognizer;
import java.util.List;

/**
 * Recognizes features by geometric rules.
 *
 * <p>The rules run from the most specific to the most general, and each sees only the nodes that earlier ones left, so
 * the candidates do not overlap each other, but for pads. The cost is near linear in faces.
 */
public final class RuleRecognizer implements Recognizer {
    private static final List<Rule> RULES = List.of(
            new SheetRule(),
            new TubeBendRule(),
            new ThreadRule(),
            new GearRule(),
            new TextRule(),
            new RingGrooveRule(),
            new TurnedRule(),
            new HoleRule(),
            new BossRule(),
            new ChamferRule(),
            new BlendRule(),
            new SphereRule(),
            new ContourRule(),
            new PadRule(),
            new PlanarFaceRule(),
            new FreeformRule());

    @Override
    public List<Candidate> recognize(Aag aag) {
        PartShapes part = new PartShapes(aag);
        for (Rule rule : RULES) {
            rule.apply(part);
        }
        return part.candidates();
    }
}
