package io.swarf.kernel.revision;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the features of two aligned bodies, by ever weaker evidence: faces in common; another size in the same place;
 * the same size anywhere; a like feature close by. Near linear in their number.
 */
final class FeaturePairing {
    /** Features of different kinds are one only where most of both lies on common faces. */
    private static final double MOSTLY = 0.5;

    /** Sizes are sorted into steps of this, whose borders lie off all round figures. */
    private static final double SIZE_STEP = 0.01;

    private static final double OFF_ROUND = 0.3719;

    /** Either may be missing. */
    record Pair(@Nullable PlacedFeature old, @Nullable PlacedFeature now) {}

    private record Offer(PlacedFeature old, PlacedFeature now, double cost) {}

    private final List<PlacedFeature> olds;
    private final List<PlacedFeature> news;
    private final double resolution;
    private final Map<PlacedFeature, PlacedFeature> partners = new HashMap<>();

    private FeaturePairing(List<PlacedFeature> olds, List<PlacedFeature> news, double resolution) {
        this.olds = olds;
        this.news = news;
        this.resolution = resolution;
    }

    /**
     * Every feature of both, in the new order and then the old. One whose faces are unchanged but were read as other
     * features is paired with the nearest of those, so it may occur in several pairs.
     */
    static List<Pair> of(List<PlacedFeature> olds, List<PlacedFeature> news, double resolution) {
        FeaturePairing pairing = new FeaturePairing(olds, news, resolution);
        List<Offer> common = pairing.byCommonFaces();
        pairing.take(common.stream().filter(offer -> offer.cost() < 0).toList());
        pairing.take(pairing.byNearness(true));
        pairing.pairEquals();
        pairing.take(pairing.byNearness(false));
        return pairing.pairs(common);
    }

    private List<Pair> pairs(List<Offer> common) {
        Map<PlacedFeature, PlacedFeature> rereadAs = new HashMap<>();
        for (Offer offer :
                common.stream().sorted(Comparator.comparingDouble(Offer::cost)).toList()) {
            if (offer.old().isUnchanged() && offer.now().isUnchanged()) {
                rereadAs.putIfAbsent(offer.old(), offer.now());
                rereadAs.putIfAbsent(offer.now(), offer.old());
            }
        }
        Set<Pair> pairs = new LinkedHashSet<>();
        news.forEach(now -> pairs.add(new Pair(partners.getOrDefault(now, rereadAs.get(now)), now)));
        olds.forEach(old -> pairs.add(new Pair(old, partners.getOrDefault(old, rereadAs.get(old)))));
        return List.copyOf(pairs);
    }

    private void take(List<Offer> offers) {
        for (Offer offer :
                offers.stream().sorted(Comparator.comparingDouble(Offer::cost)).toList()) {
            if (!partners.containsKey(offer.old()) && !partners.containsKey(offer.now())) {
                partners.put(offer.old(), offer.now());
                partners.put(offer.now(), offer.old());
            }
        }
    }

    /** Offers that cost less than 0 are good enough to be taken. */
    private List<Offer> byCommonFaces() {
        Map<Integer, List<PlacedFeature>> byPatch = new HashMap<>();
        for (PlacedFeature now : news) {
            for (int patch : patchesOf(now)) {
                byPatch.computeIfAbsent(patch, key -> new ArrayList<>(1)).add(now);
            }
        }
        List<Offer> offers = new ArrayList<>();
        for (PlacedFeature old : olds) {
            Set<Integer> patches = patchesOf(old);
            Set<PlacedFeature> touching = new LinkedHashSet<>();
            patches.forEach(patch -> touching.addAll(byPatch.getOrDefault(patch, List.of())));
            for (PlacedFeature now : touching) {
                double least = Math.min(shareIn(old, patchesOf(now)), shareIn(now, patches));
                boolean sameType = old.feature.getType().equals(now.feature.getType());
                boolean good = old.isKinOf(now) || least > MOSTLY;
                offers.add(new Offer(old, now, good ? -least - (sameType ? MOSTLY : 0) : 1 - least));
            }
        }
        return offers;
    }

    private static Set<Integer> patchesOf(PlacedFeature feature) {
        Set<Integer> patches = new LinkedHashSet<>();
        for (Node node : feature.nodes) {
            patches.add(feature.side.patchOf(node));
        }
        return patches;
    }

    private static double shareIn(PlacedFeature feature, Set<Integer> patches) {
        double shared = 0;
        double all = 0;
        for (Node node : feature.nodes) {
            all += node.area();
            shared += patches.contains(feature.side.patchOf(node)) ? node.area() : 0;
        }
        return shared / all;
    }

    private List<PlacedFeature> left(List<PlacedFeature> features) {
        return features.stream()
                .filter(each -> !partners.containsKey(each) && !each.isUnchanged())
                .toList();
    }

    /** In place, one's box holds the other's centre. Close by, the gap between them is less than the old one's width. */
    private List<Offer> byNearness(boolean inPlace) {
        List<PlacedFeature> targets = left(news);
        List<Offer> offers = new ArrayList<>();
        if (targets.isEmpty()) {
            return offers;
        }
        BoxTree tree = treeOf(targets, inPlace ? resolution : 0);
        for (PlacedFeature old : left(olds)) {
            PlacedFeature.Box box = old.box();
            double width = 2
                            * Math.min(
                                    box.halfSize().x(),
                                    Math.min(box.halfSize().y(), box.halfSize().z()))
                    + resolution;
            Vec3 reach = inPlace ? Vec3.ZERO : box.halfSize().plus(new Vec3(width, width, width));
            for (int index :
                    tree.overlapping(box.centre().minus(reach), box.centre().plus(reach))) {
                PlacedFeature now = targets.get(index);
                if (old.isKinOf(now) && !(inPlace && sizeKey(old).equals(sizeKey(now)))) {
                    double unlike = box.halfSize().distance(now.box().halfSize());
                    offers.add(
                            new Offer(old, now, box.centre().distance(now.box().centre()) + unlike));
                }
            }
        }
        return offers;
    }

    private static BoxTree treeOf(List<PlacedFeature> features, double margin) {
        double[] boxes = BoxTree.emptyBoxes(features.size());
        for (int i = 0; i < features.size(); i++) {
            BoxTree.include(boxes, i, features.get(i).box().min(), margin);
            BoxTree.include(boxes, i, features.get(i).box().max(), margin);
        }
        return new BoxTree(boxes);
    }

    private void pairEquals() {
        Map<List<Object>, List<PlacedFeature>> bySize =
                left(news).stream().collect(Collectors.groupingBy(FeaturePairing::sizeKey));
        left(olds).stream()
                .collect(Collectors.groupingBy(FeaturePairing::sizeKey))
                .forEach((size, alike) -> pairNearest(alike, bySize.getOrDefault(size, List.of())));
    }

    /** As many on both sides have most likely moved together, as a pattern does, so their common shift is taken out first. */
    private void pairNearest(List<PlacedFeature> from, List<PlacedFeature> to) {
        Vec3 shift = from.size() == to.size() ? meanOf(to).minus(meanOf(from)) : Vec3.ZERO;
        List<PlacedFeature> sources = from;
        List<PlacedFeature> targets = to;
        for (double reach = resolution;
                !sources.isEmpty() && !targets.isEmpty() && Double.isFinite(reach);
                reach *= 2) {
            double[] boxes = BoxTree.emptyBoxes(targets.size());
            for (int i = 0; i < targets.size(); i++) {
                BoxTree.include(boxes, i, targets.get(i).box().centre(), reach);
            }
            BoxTree tree = new BoxTree(boxes);
            List<Offer> offers = new ArrayList<>();
            for (PlacedFeature old : sources) {
                Vec3 expected = old.box().centre().plus(shift);
                for (int index : tree.overlapping(expected, expected)) {
                    offers.add(new Offer(
                            old,
                            targets.get(index),
                            expected.distance(targets.get(index).box().centre())));
                }
            }
            take(offers);
            sources = left(sources);
            targets = left(targets);
        }
    }

    private static Vec3 meanOf(List<PlacedFeature> features) {
        return features.stream()
                .map(each -> each.box().centre())
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / features.size());
    }

    private static List<Object> sizeKey(PlacedFeature placed) {
        Map<String, Long> sizes = new TreeMap<>();
        placed.feature.getDimensions().forEach((name, value) -> {
            if (!FeatureChanges.isOfPlace(name)) {
                sizes.put(name, (long) Math.floor(value / SIZE_STEP + OFF_ROUND));
            }
        });
        return List.of(placed.feature.getType(), sizes);
    }
}
