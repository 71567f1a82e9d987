package io.swarf.analysis.choice;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Alternative;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.math.Ties;
import io.swarf.schema.type.FeatureType;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Takes the cheapest set of both recognizers' candidates that explains a body.
 *
 * <p>It weighs surfaces by their area, so that it does not matter how an exporter split them. Leaving one unexplained
 * has a price, which a doubtful reading of a small one does not beat. Two shapes may share a surface, at a price that
 * rises with its share of them; a chain or an outline gives it up instead. What is left is named by the candidates that
 * admit to a gap. The order in which candidates arrive does not matter.
 */
public final class Choice {
    /** A surface this share of the body's size across is half as dear to leave unexplained as a larger one. */
    private static final double SLIVER = 1e-3;

    /** Leaving the whole body unexplained would cost this much more. */
    private static final double BY_AREA = 10;

    /** A reading that costs less than this much more than the chosen one is as sound. */
    private static final double AS_SOUND = 1.5 * Cost.UNUSUAL;

    /** A candidate with the indexes of its nodes, which follow the shape and not the file. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and boxing would cost.
    private record Offer(Candidate candidate, int[] nodes, double area) {
        boolean is(Trait trait) {
            return candidate.type().is(trait);
        }
    }

    private static final Comparator<Offer> CHEAPEST_FIRST = Comparator.<Offer>comparingLong(
                    offer -> Math.round(offer.candidate().cost() * 1e6))
            .thenComparingLong(offer -> -Ties.rank(offer.area()))
            .thenComparing(offer -> offer.candidate().type())
            .thenComparing(Offer::nodes, Arrays::compare);

    private final Aag aag;
    private final List<Offer> offers = new ArrayList<>();
    private final List<Offer> admissions = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private final BitSet proved = new BitSet();

    private Choice(Aag aag, List<Candidate> candidates) {
        this.aag = aag;
        for (Candidate candidate : candidates) {
            int[] nodes = candidate.faces().stream()
                    .mapToInt(face -> aag.nodeOf(face).index())
                    .distinct()
                    .sorted()
                    .toArray();
            Offer offer = new Offer(
                    candidate,
                    nodes,
                    Arrays.stream(nodes)
                            .mapToDouble(node -> aag.nodes().get(node).area())
                            .sum());
            (offer.is(Trait.CATCH_ALL) ? admissions : offers).add(offer);
        }
        offers.sort(CHEAPEST_FIRST);
        admissions.sort(Comparator.<Offer, Boolean>comparing(
                        offer -> !offer.candidate().type().is(Trait.SURFACED))
                .thenComparing(CHEAPEST_FIRST));
    }

    /** The chosen candidates, surest first. */
    public static List<Candidate> of(Aag aag, List<Candidate> candidates) {
        return new Choice(aag, candidates).choose();
    }

    private List<Candidate> choose() {
        List<Cover.Option> options = new ArrayList<>(offers.size());
        Map<List<Integer>, List<Candidate>> byFaces = new HashMap<>();
        for (Offer offer : offers) {
            options.add(new Cover.Option(offer.nodes(), offer.candidate().cost(), yields(offer)));
            byFaces.computeIfAbsent(offer.candidate().faces(), unused -> new ArrayList<>(1))
                    .add(offer.candidate());
        }
        List<Offer> winners = Cover.choose(options, pricesLeftOut(), pricesHeldTwice()).stream()
                .mapToObj(offers::get)
                .toList();
        IdentityHashMap<Offer, List<Candidate>> kept = new IdentityHashMap<>();
        for (boolean yielding : new boolean[] {false, true}) {
            for (Offer winner : winners) {
                if (yields(winner) == yielding) {
                    kept.put(winner, keep(withAlternatives(winner.candidate(), byFaces), yielding ? taken : proved));
                }
            }
        }
        List<Candidate> chosen = new ArrayList<>();
        winners.forEach(winner -> chosen.addAll(kept.getOrDefault(winner, List.of())));
        admissions.forEach(admission -> chosen.addAll(keep(admission.candidate(), taken)));
        return chosen;
    }

    /** A ring that is proved to be a chamfer has no faces to spare, but a flat part's outline has. */
    private static boolean yields(Offer offer) {
        return offer.is(Trait.DIVISIBLE) && (offer.candidate().cost() > Cost.PROVED || !offer.is(Trait.EDGE_FINISH));
    }

    private double[] pricesLeftOut() {
        double sliver = Math.pow(SLIVER * aag.stock().size().length(), 2);
        double[] prices = new double[aag.nodes().size()];
        for (Node node : aag.nodes()) {
            double price = Cost.UNEXPLAINED * node.area() / (node.area() + sliver)
                    + BY_AREA * node.area() / aag.solid().area();
            // A casting's faced side lies on the stock, but not on its blank.
            boolean given = aag.inBlank(node)
                    || (node.onStock() && aag.process().type().isCutFromSolid() && aag.givenBlank() == null);
            prices[node.index()] = given ? 0 : price;
        }
        return prices;
    }

    /** An assumption for a surface that is all of a shape, and less as it is less of the shapes that hold it. */
    private double[] pricesHeldTwice() {
        double[] prices = new double[aag.nodes().size()];
        int[] counts = new int[prices.length];
        for (Offer offer : offers) {
            for (int i = 0; i < offer.nodes().length && !yields(offer); i++) {
                int node = offer.nodes()[i];
                prices[node] +=
                        (Cost.ASSUMED * aag.nodes().get(node).area() / offer.area() - prices[node]) / ++counts[node];
            }
        }
        return prices;
    }

    /** What is left of a candidate without some faces, if anything. Its own faces are then taken. */
    private List<Candidate> keep(Candidate candidate, BitSet barred) {
        List<Integer> faces = new ArrayList<>(candidate.faces());
        boolean sure = candidate.cost() == Cost.PROVED && !candidate.type().is(Trait.DIVISIBLE);
        faces.removeIf(face -> (!sure && barred.get(face))
                || (aag.inBlank(aag.nodeOf(face)) && candidate.type().is(Trait.CATCH_ALL)));
        List<Candidate> kept =
                faces.size() == candidate.faces().size() ? List.of(candidate) : Remainder.of(aag, candidate, faces);
        for (Candidate each : kept) {
            for (int face : each.faces()) {
                taken.set(face);
                proved.set(face, sure || proved.get(face));
            }
        }
        return kept;
    }

    /** Other views of one type, such as a blind step from each of its three sides, are no alternatives. */
    private static Candidate withAlternatives(Candidate winner, Map<List<Integer>, List<Candidate>> byFaces) {
        List<Alternative> alternatives = new ArrayList<>(winner.alternatives());
        Set<FeatureType> types = EnumSet.of(winner.type());
        for (Candidate rival : byFaces.getOrDefault(winner.faces(), List.of())) {
            if (rival.cost() < winner.cost() + AS_SOUND && types.add(rival.type())) {
                alternatives.add(rival.asAlternative());
            }
        }
        return winner.withAlternatives(alternatives);
    }
}
