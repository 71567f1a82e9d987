package io.swarf.analysis.cut;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.proof.Delta;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Location;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Takes the material that is left once the faces are made, where cuts that met each other left a corner standing or
 * none reached the stock.
 *
 * <p>For a point of the residue it tries to let the cuts beside it run on to the stock, then the turned envelope, then
 * a level from a direction in use. The offer that takes most of the residue wins; one that needs a new cut, or a tool
 * that cannot see the point, counts for less.
 */
final class ResidueCutter {
    private static final int MOST_FAILURES = 12;
    private static final int MOST_DIRECTIONS = 8;

    private static final double NEW_CUT = 0.5;
    private static final double HIDDEN = 0.1;

    private record Offer(int feature, int replaces, Cut cut, double worth) {}

    private final CutStock work;
    private final ChosenFeatures chosen;
    private final Goals goals;
    private final Delta delta;
    private final BitSet left = new BitSet();
    private final Map<Integer, List<Offer>> grown = new HashMap<>();

    ResidueCutter(CutStock work, ChosenFeatures chosen, Goals goals) {
        this.work = work;
        this.chosen = chosen;
        this.goals = goals;
        delta = new Delta(work.aag);
        left.set(0, delta.size());
        for (ChosenFeature feature : chosen.all()) {
            work.cutsOf(feature.index()).forEach(cut -> left.andNot(taken(cut)));
        }
    }

    void takeAll() {
        BitSet tried = new BitSet();
        int failures = 0;
        for (int index = left.nextSetBit(0);
                index >= 0 && failures < MOST_FAILURES;
                index = left.nextSetBit(index + 1)) {
            Vec3 point = delta.point(index);
            if (work.solid.classify(point) != Location.OUTSIDE) {
                // A ray slipped through a gap between faces.
                left.clear(index);
            } else if (!tried.get(index) && !take(point)) {
                failures++;
                double near = work.aag.stock().size().length() / MOST_FAILURES;
                left.stream()
                        .filter(other -> delta.point(other).distance(point) < near)
                        .forEach(tried::set);
            }
        }
    }

    /** The share of the delta that no cut takes. */
    double share() {
        return delta.size() == 0 ? 0 : (double) left.cardinality() / delta.size();
    }

    /** The faces nearest to what is left. */
    Set<Integer> faces() {
        Set<Integer> faces = new TreeSet<>();
        int step = 1 + left.cardinality() / (MOST_FAILURES * MOST_FAILURES);
        int[] points = left.stream().toArray();
        for (int i = 0; i < points.length; i += step) {
            hitsAround(delta.point(points[i])).stream().limit(1).forEach(hit -> faces.add(hit.face()));
        }
        return faces;
    }

    private boolean take(Vec3 point) {
        List<Hit> hits = hitsAround(point);
        List<Offer> offers = new ArrayList<>();
        Set<Integer> beside = new LinkedHashSet<>();
        for (Hit hit : hits) {
            Arrays.stream(chosen.ownersOf(hit.face())).forEach(beside::add);
        }
        beside.addAll(nearest(point));
        for (int feature : beside) {
            for (Offer offer : grown.computeIfAbsent(feature, this::grow)) {
                offers.add(weighed(offer, point));
            }
        }
        if (takeBest(offers)) {
            return true;
        }
        offers.clear();
        addEnvelope(point, hits, offers);
        for (Vec3 direction : directionsInUse()) {
            addLevel(point, direction, offers);
        }
        return work.hasRoom() && takeBest(offers);
    }

    private boolean takeBest(List<Offer> offers) {
        offers.sort(Comparator.comparingDouble(offer -> -offer.worth()));
        for (Offer offer : offers) {
            CutStock.Trial trial = offer.worth() > 0 ? work.trial(offer.cut()) : null;
            if (trial != null && work.isSafe(trial)) {
                int feature = offer.feature() >= 0 ? offer.feature() : ownerOfMost(trial);
                if (feature >= 0
                        && offer.replaces() >= 0
                        && holds(offer.cut(), work.cutsOf(feature).get(offer.replaces()))) {
                    work.replace(feature, offer.replaces(), trial);
                } else if (feature >= 0 && work.hasRoom()) {
                    work.add(feature, trial);
                } else {
                    continue;
                }
                left.andNot(taken(offer.cut()));
                return true;
            }
        }
        return false;
    }

    private List<Offer> grow(int index) {
        List<Offer> offers = new ArrayList<>();
        ChosenFeature feature = chosen.get(index);
        if (work.cutsOf(index).isEmpty() || feature.is(Trait.UNCUT)) {
            return offers;
        }
        Cut first = work.cutsOf(index).get(0);
        CutShaper shaper = first instanceof PrismCut
                ? new PrismShaper(work, first.frame().z())
                : work.about(first.frame().origin(), first.frame().z());
        Goal goal = goals.own(feature);
        List<Node> suited = new ArrayList<>(goal.nodes());
        suited.removeIf(node -> shaper.suits(node, goal.type()) == 0);
        // What lies in front of an edge finish is its own only where that edge is the stock's.
        if (!suited.isEmpty() && (!feature.isEdgeFinish() || goals.bordersStock(feature))) {
            shaper.offerGrown(goal.only(suited), cut -> offers.add(new Offer(index, 0, cut, 1)));
        }
        return offers;
    }

    private void addEnvelope(Vec3 point, List<Hit> hits, List<Offer> offers) {
        Line axis = work.aag.process().type().isTurned() ? work.aag.process().axis() : null;
        if (axis == null) {
            return;
        }
        RevolutionShaper shaper = work.about(axis.origin(), axis.direction());
        Hit below = work.solid.firstHit(
                point, axis.origin().minus(point).across(axis.direction()).unit(), axis.distance(point));
        for (Hit hit : below == null ? hits : List.of(below)) {
            List<Integer> faces = chosen.ownersOf(hit.face()).length == 0
                    ? List.of(hit.face())
                    : chosen.get(chosen.ownersOf(hit.face())[0]).faces();
            Interval heights = Interval.EMPTY;
            double radius = 0;
            for (int face : faces) {
                for (int i = work.skin.first(face); i < work.skin.first(face + 1); i++) {
                    Point2 meridian = Meridians.meridian(shaper.frame(), work.skin.point(i));
                    heights = heights.including(meridian.y());
                    radius = Math.max(radius, meridian.x());
                }
            }
            offers.add(weighed(new Offer(-1, -1, shaper.outside(radius, heights), 1), point));
        }
    }

    private void addLevel(Vec3 point, Vec3 direction, List<Offer> offers) {
        boolean seen = Double.isInfinite(work.airFrom(point, direction));
        if (!seen && offers.stream().anyMatch(offer -> offer.worth() > 0)) {
            return;
        }
        Cut level = new PrismShaper(work, direction).levelThrough(point);
        if (level != null) {
            offers.add(weighed(new Offer(-1, -1, level, NEW_CUT * (seen ? 1 : HIDDEN)), point));
        }
    }

    private Offer weighed(Offer offer, Vec3 point) {
        boolean takes = !offer.cut().region().isEmpty()
                && offer.cut().depth(point, 2 * work.skin.slack()) >= -work.skin.slack();
        return new Offer(
                offer.feature(),
                offer.replaces(),
                offer.cut(),
                takes ? offer.worth() * taken(offer.cut()).cardinality() : 0);
    }

    /** The feature with cuts of which a new cut makes most; -1 if no feature has any. */
    private int ownerOfMost(CutStock.Trial trial) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (int point : trial.made()) {
            for (int owner : chosen.ownersOf(work.skin.faceOf(point))) {
                counts.merge(owner, 1, Integer::sum);
            }
        }
        int most = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        return chosen.all().isEmpty() ? -1 : goals.hostOf(goals.nodesOf(chosen.get(most)));
    }

    /** The features whose cuts come nearest to a point. */
    private List<Integer> nearest(Vec3 point) {
        double reach = work.aag.stock().size().length();
        Map<Integer, Double> depths = new TreeMap<>();
        for (ChosenFeature feature : chosen.all()) {
            work.cutsOf(feature.index())
                    .forEach(cut -> depths.merge(feature.index(), cut.depth(point, reach), Math::max));
        }
        return depths.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .limit(MOST_DIRECTIONS / 2)
                .map(Map.Entry::getKey)
                .toList();
    }

    private List<Hit> hitsAround(Vec3 point) {
        List<Hit> hits = new ArrayList<>();
        for (int side = 0; side < Stock.ROUND_SIDE; side++) {
            Hit hit = work.solid.firstHit(point, work.aag.stock().normal(side), Double.POSITIVE_INFINITY);
            if (hit != null) {
                hits.add(hit);
            }
        }
        hits.sort(Comparator.comparingDouble(Hit::distance));
        return hits;
    }

    /** The directions of the largest prisms, and then the stock's sides. */
    private List<Vec3> directionsInUse() {
        List<Cut> prisms = new ArrayList<>();
        chosen.all()
                .forEach(feature -> work.cutsOf(feature.index()).stream()
                        .filter(PrismCut.class::isInstance)
                        .forEach(prisms::add));
        prisms.sort(Comparator.comparingLong(cut -> -Ties.rank(cut.region().area())));
        Set<Vec3> directions = new LinkedHashSet<>();
        for (int i = 0; i < prisms.size() && directions.size() < MOST_DIRECTIONS - Stock.ROUND_SIDE; i++) {
            directions.add(prisms.get(i).frame().z());
        }
        for (int side = Stock.ROUND_SIDE - 1; side >= 0; side--) {
            directions.add(work.canonical(work.aag.stock().normal(side)));
        }
        return List.copyOf(directions);
    }

    private boolean holds(Cut larger, Cut smaller) {
        double slack = work.skin.slack();
        return smaller.wireFrame(slack).stream()
                        .allMatch(point -> larger.depth(point, 2 * slack) >= -slack || !smaller.contains(point))
                && larger.volume() >= smaller.volume();
    }

    private BitSet taken(Cut cut) {
        return delta.takenBy(cut, left, work.skin.slack());
    }
}
