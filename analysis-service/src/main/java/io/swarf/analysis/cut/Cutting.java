package io.swarf.analysis.cut;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.type.Trait;
import io.swarf.schema.type.Traits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Gives each feature its cuts, and proves them against the part.
 *
 * <p>Each feature first makes its own faces. What is left standing, such as a boss or a fillet, is then made by the
 * feature beside it, and last the material that is still left is taken. Every cut is tested against the part before it
 * is kept, and the same points then tell what the cuts have left.
 */
public final class Cutting {
    /** A residue below this share of the delta is none to speak of: it is about three of the points that find it. */
    private static final double NEGLIGIBLE = 1.2e-3;

    /** Likewise for the skin, where a mitre's tip is all that no cut reaches. */
    private static final double NEGLIGIBLE_SKIN = 1e-3;

    /**
     * What the cuts have left.
     *
     * @param residue the share of the delta that no cut takes; NaN where the body is not cut from its stock
     * @param faces indexes of the faces that are not made whole, or beside which material is left
     */
    public record Proof(boolean verified, double residue, List<Integer> faces) {}

    private final ChosenFeatures chosen;
    private final CutStock work;
    private final Goals goals;

    private Cutting(ChosenFeatures chosen) {
        this.chosen = chosen;
        work = new CutStock(chosen.aag().inStockRoundBlank(), chosen.all().size());
        goals = new Goals(work, chosen);
    }

    /** Sets the cuts of each feature. */
    public static Proof cut(ChosenFeatures chosen) {
        Cutting cutting = new Cutting(chosen);
        Proof proof = cutting.run();
        for (ChosenFeature feature : chosen.all()) {
            feature.setCuts(cutting.work.cutsOf(feature.index()));
        }
        return proof;
    }

    private Proof run() {
        Map<ChosenFeature, Goal> own = new LinkedHashMap<>();
        for (ChosenFeature feature : chosen.all()) {
            if (goals.removes(feature)) {
                own.put(feature, goals.own(feature));
            }
        }
        own.forEach((feature, goal) -> FaceCutter.together(work, feature.index(), goal, preferred(feature)));
        own.forEach((feature, goal) -> FaceCutter.singly(work, feature.index(), goal, preferred(feature)));
        if (!work.aag.process().type().isCutFromSolid() && work.aag.givenBlank() == null) {
            Set<Integer> unmade = unmadeFaces();
            unmade.removeIf(face ->
                    Arrays.stream(chosen.ownersOf(face)).anyMatch(owner -> !own.containsKey(chosen.get(owner))));
            return new Proof(false, Double.NaN, List.copyOf(unmade));
        }
        makeTheRest();
        ResidueCutter residue = new ResidueCutter(work, chosen, goals);
        residue.takeAll();
        int machined = 0;
        int open = 0;
        for (int point = 0; point < work.skin.first(work.solid.body().faces().size()); point++) {
            machined += work.skin.isMachined(point) ? 1 : 0;
            open += work.isOpen(point) ? 1 : 0;
        }
        Set<Integer> faces = unmadeFaces();
        boolean verified = residue.share() <= NEGLIGIBLE
                && open <= NEGLIGIBLE_SKIN * machined
                && faces.stream().noneMatch(this::isOpenWithin);
        faces.addAll(residue.faces());
        return new Proof(verified, residue.share(), List.copyOf(faces));
    }

    private void makeTheRest() {
        for (ChosenFeature feature : chosen.all()) {
            List<Node> nodes = new ArrayList<>(goals.nodesOf(feature));
            if (goals.removes(feature)) {
                // It has tried its own faces already.
                nodes.removeIf(node -> !chosen.isShared(node.faces()[0]));
            }
            makeFor(feature.candidate().type(), nodes, preferred(feature));
        }
        for (Node node : work.aag.nodes()) {
            if (Arrays.stream(node.faces()).anyMatch(face -> chosen.ownersOf(face).length == 0)) {
                makeFor(Traits.NONE, List.of(node), List.of());
            }
        }
    }

    private void makeFor(Traits type, List<Node> nodes, List<Vec3> preferred) {
        Goal goal = goals.rest(type, nodes);
        int host = goal.open().isEmpty() || type.is(Trait.HELICAL) ? -1 : goals.hostOf(nodes);
        if (host >= 0) {
            List<Vec3> directions =
                    new ArrayList<>(List.of(work.cutsOf(host).get(0).frame().z()));
            directions.addAll(preferred);
            List<Node> left = new ArrayList<>(nodes);
            left.removeIf(node -> goal.pointsOn(List.of(node), work.skin).isEmpty());
            FaceCutter.together(work, host, goal.only(left), directions);
            FaceCutter.singly(work, host, goal.only(left), directions);
        }
    }

    private static List<Vec3> preferred(ChosenFeature feature) {
        List<Vec3> directions = new ArrayList<>(
                feature.isEdgeFinish() ? List.of() : List.of(feature.candidate().axis()));
        directions.addAll(feature.candidate().directions());
        return directions;
    }

    private Set<Integer> unmadeFaces() {
        Set<Integer> faces = new TreeSet<>();
        for (int point = 0; point < work.skin.first(work.solid.body().faces().size()); point++) {
            if (work.isOpen(point) && !work.aag.inBlank(work.aag.nodeOf(work.skin.faceOf(point)))) {
                faces.add(work.skin.faceOf(point));
            }
        }
        return faces;
    }

    private boolean isOpenWithin(int face) {
        for (int point = work.skin.first(face); point < work.skin.first(face + 1); point++) {
            if (work.isOpen(point) && !work.skin.isOnEdge(point)) {
                return true;
            }
        }
        return false;
    }
}
