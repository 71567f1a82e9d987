package io.swarf.analysis.order;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.ToolAccess;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.cut.CutAvro;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.FeatureCut;
import io.swarf.schema.Precedence;
import io.swarf.schema.Relation;
import io.swarf.schema.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A body's set-ups: {@link DirectionChoice} picks their directions, and {@link Schedule} puts them and their features in
 * an order that keeps the precedence. Where precedence leaves a choice, {@link CuttingOrder} decides.
 */
public final class SetupPlan {
    private final ChosenFeatures chosen;
    private final Directions directions;
    private final DirectionChoice choice;
    private final List<Access> access = new ArrayList<>();

    /** {@code own} holds each feature's own ways in. */
    public SetupPlan(ChosenFeatures chosen, ToolAccess tools, List<Access> own) {
        this.chosen = chosen;
        directions = new Directions(chosen.aag());
        List<Options> options = new ArrayList<>(own.size());
        for (ChosenFeature feature : chosen.all()) {
            options.add(new Options(chosen, tools, directions, feature, own.get(feature.index())));
        }
        choice = new DirectionChoice(chosen, tools, directions, options);
        for (Options each : options) {
            access.add(each.access());
        }
    }

    /** Each feature's ways in, with those added that its set-ups use. */
    public List<Access> access() {
        return access;
    }

    public Directions directions() {
        return directions;
    }

    /**
     * Gives a result that has its patterns its relations, precedence, set-ups and unreachable features.
     *
     * @param datumOrder arcs from each datum's features to the features that are toleranced against it
     */
    public void addTo(BodyResult result, List<Link> datumOrder) {
        List<Link> relations = Relations.of(chosen, access);
        result.setRelations(new ArrayList<>(relations.size()));
        for (Link link : relations) {
            result.getRelations().add(new Relation(id(link.from()), link.kind(), id(link.to())));
        }
        List<Link> precedence = PrecedenceGraph.of(chosen, relations, datumOrder);
        result.setSetups(setups(CuttingOrder.of(chosen, result.getPatterns()), precedence));
        result.setSetupsMinimal(choice.isMinimal());
        int[] place = new int[chosen.all().size()];
        int count = 0;
        for (Setup setup : result.getSetups()) {
            for (String id : setup.getFeatures()) {
                int feature = chosen.named(id).index();
                if (place[feature] == 0) {
                    place[feature] = ++count;
                    pointCutsAtSpindle(
                            chosen.get(feature), result.getFeatures().get(feature), Vectors.of(setup.getDirection()));
                }
            }
        }
        result.setPrecedence(new ArrayList<>(precedence.size()));
        for (Link link : precedence) {
            if (place[link.from()] < place[link.to()] || place[link.to()] == 0) {
                result.getPrecedence().add(new Precedence(id(link.from()), id(link.to()), link.kind()));
            }
        }
        result.setUnreachable(new ArrayList<>());
        for (ChosenFeature feature : chosen.all()) {
            if (place[feature.index()] == 0) {
                result.getUnreachable().add(feature.id());
            }
        }
    }

    private void pointCutsAtSpindle(ChosenFeature feature, Feature published, Vec3 spindle) {
        for (int i = 0;
                i < feature.cuts().size() && published.getPartialDirections().isEmpty();
                i++) {
            if (feature.cuts().get(i) instanceof PrismCut prism
                    && chosen.aag().process().type() != ProcessType.BENT_SHEET
                    && chosen.solid().tolerance().sameDirection(prism.frame().z(), spindle.negated())) {
                List<FeatureCut> cuts = new ArrayList<>(published.getCuts());
                cuts.set(i, CutAvro.toAvro(prism.flipped()));
                published.setCuts(cuts);
            }
        }
    }

    private List<Setup> setups(List<ChosenFeature> order, List<Link> precedence) {
        List<ChosenFeature> jobs = new ArrayList<>();
        List<int[]> choices = new ArrayList<>();
        int[] ranks = new int[directions.size()];
        // Both ends of the primary axis come first: they square the blank, and give the others faces to stand on.
        Arrays.setAll(ranks, number -> switch (directions.holding(directions.get(number))) {
            case SQUARE -> Directions.isPrimary(number) ? 0 : 1;
            case INDEXED -> 2;
            case TILTED -> 3;
        });
        double[] worth = new double[ranks.length];

        for (ChosenFeature feature : order) {
            for (int[] job : choice.jobsOf(feature)) {
                jobs.add(feature);
                choices.add(job);
                for (int face : feature.faces()) {
                    worth[job[0]] += Math.rint(chosen.solid().area(face));
                }
            }
        }
        List<Setup> setups = new ArrayList<>();
        for (Schedule.Stage stage : Schedule.of(choices, successors(jobs, precedence), ranks, worth)) {
            List<String> features = new ArrayList<>(stage.jobs().size());
            for (int job : stage.jobs()) {
                features.add(jobs.get(job).id());
            }
            setups.add(new Setup("S" + (setups.size() + 1), Vectors.list(directions.get(stage.direction())), features));
        }
        return setups;
    }

    private List<List<Integer>> successors(List<ChosenFeature> jobs, List<Link> precedence) {
        int[] first = new int[chosen.all().size()];
        int[] end = new int[first.length];
        List<List<Integer>> successors = new ArrayList<>(jobs.size());
        for (int job = 0; job < jobs.size(); job++) {
            int feature = jobs.get(job).index();
            first[feature] = end[feature] == 0 ? job : first[feature];
            end[feature] = job + 1;
            successors.add(new ArrayList<>());
        }
        for (Link link : precedence) {
            for (int before = first[link.from()]; before < end[link.from()]; before++) {
                for (int after = first[link.to()]; after < end[link.to()]; after++) {
                    successors.get(before).add(after);
                }
            }
        }
        return successors;
    }

    private String id(int feature) {
        return chosen.get(feature).id();
    }
}
