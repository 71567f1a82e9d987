package io.swarf.analysis;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.AccessFinder;
import io.swarf.analysis.access.ToolAccess;
import io.swarf.analysis.choice.Choice;
import io.swarf.analysis.cut.Cutting;
import io.swarf.analysis.machinability.Findings;
import io.swarf.analysis.machinability.LargestTool;
import io.swarf.analysis.machinability.Limits;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.analysis.order.SetupPlan;
import io.swarf.analysis.pattern.PatternFinder;
import io.swarf.analysis.process.BlankShape;
import io.swarf.analysis.process.ProcessResults;
import io.swarf.analysis.process.TurnedProfiles;
import io.swarf.analysis.proof.Volumes;
import io.swarf.analysis.route.RoutePlan;
import io.swarf.analysis.shop.Workshop;
import io.swarf.analysis.stock.StockPlan;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.annotation.Annotations;
import io.swarf.kernel.brep.Body;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import io.swarf.kernel.stock.Stocks;
import io.swarf.schema.Annotation;
import io.swarf.schema.BodyResult;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Pmi;
import io.swarf.schema.StockResult;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The analysis stage: chooses among both recognizers' candidates, proves their cuts, and works out what process planning needs from the winners.
 * It is deterministic, and near linear in faces and features.
 */
public final class Analyzer {
    private Analyzer() {}

    /**
     * The result for one body.
     *
     * @param input this body's share of the file's input; see {@link Annotations#forBodies}
     * @throws RefusedInputException if the stock, the shop, a threshold or an annotation cannot be applied
     */
    public static BodyResult analyze(Aag aag, List<Candidate> candidates, Pmi pmi, PlanningInput input) {
        Solid solid = aag.solid();
        Body body = solid.body();
        List<Annotation> annotations = Annotations.of(input);
        Annotations.verify(annotations, body, pmi);
        Limits limits = Limits.of(input.getThresholds());
        Workshop shop = Workshop.of(input.getShop());
        StockResult stock = StockPlan.of(aag, input, annotations);

        ChosenFeatures chosen = new ChosenFeatures(aag, Choice.of(aag, candidates));
        Cutting.Proof proof = Cutting.cut(chosen);
        ToolAccess reach = new ToolAccess(chosen);
        SetupPlan setups = new SetupPlan(chosen, reach, AccessFinder.of(chosen, reach));
        List<Access> access = setups.access();
        double[] tools = LargestTool.of(chosen);
        Requirements requirements = new Requirements(chosen, pmi, annotations);

        BodyResult result = new BodyResult();
        result.setId(body.id());
        result.setName(body.name());
        result.setQuantity(body.quantity());
        result.setVolume(solid.volume());
        result.setArea(solid.area());
        result.setFaces(FaceReport.faces(chosen));
        result.setPatterns(PatternFinder.of(chosen, access));
        result.setFeatures(FeatureResults.of(chosen, access, tools, result.getPatterns()));
        FeatureThreads.addTo(result.getFeatures(), body, pmi, annotations);
        result.setStock(stock);
        result.setDeltaVolume(Math.max(0, stock.getVolume() - solid.volume()));
        result.setRequirements(requirements.requirements());
        result.setDatums(requirements.datums());
        result.setMaterial(requirements.material());
        result.setAnnotations(annotations);
        result.setFindings(Findings.of(chosen, access, tools, limits));
        result.setReport(FaceReport.counts(body, Stocks.from(stock)));
        ProcessResults.addTo(result, aag, input);
        result.setTurnedProfile(TurnedProfiles.of(chosen));
        setups.addTo(result, requirements.datumOrder());
        addVolumes(result, chosen, proof);
        RoutePlan.addTo(result, chosen, reach.room(), setups.directions(), shop, limits);
        return result;
    }

    private static void addVolumes(BodyResult result, ChosenFeatures chosen, Cutting.Proof proof) {
        Set<ChosenFeature> order = new LinkedHashSet<>();
        result.getSetups().forEach(setup -> setup.getFeatures().forEach(id -> order.add(chosen.named(id))));
        order.addAll(chosen.all());
        Stock stock = Stocks.from(result.getStock());
        boolean smallest = result.getStock().getSource().equals("MINIMAL");
        Solid given = chosen.aag().givenBlank();
        Volumes volumes = Volumes.of(
                List.copyOf(order),
                BlankShape.of(chosen.aag(), stock),
                given == null ? stock.volume() : given.volume(),
                given == null ? result.getDeltaVolume() : Math.max(0, given.volume() - result.getVolume()),
                smallest || given != null ? proof.residue() : Double.NaN);
        for (ChosenFeature feature : chosen.all()) {
            result.getFeatures().get(feature.index()).setRemovedVolume(volumes.removed(feature));
            result.getFeatures().get(feature.index()).setNetVolume(volumes.net(feature));
        }
        result.setResidualVolume(volumes.residual());
        result.setResidualFaces(Vectors.faceIds(chosen.solid(), proof.faces()));
        result.setVerified(proof.verified());
    }
}
