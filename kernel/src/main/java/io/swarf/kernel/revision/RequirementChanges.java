package io.swarf.kernel.revision;

import io.swarf.kernel.aag.Node;
import io.swarf.schema.Annotation;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Datum;
import io.swarf.schema.Feature;
import io.swarf.schema.Requirement;
import io.swarf.schema.RequirementChange;
import io.swarf.schema.TappedThread;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Compares tolerances, finishes, notes, datums and threads. Two are one where they are of a kind and on the same faces,
 * or on like faces of a feature that moved or was resized.
 */
final class RequirementChanges {
    /** Values in inches are rounded to four or five places. */
    private static final double SAME_VALUE = 5e-4;

    private static final String DATUM = "DATUM";
    private static final String THREAD = "THREAD";

    /** The kinds whose text is their content. For the others it is an exporter's name for them. */
    private static final Set<String> WORDED = Set.of("NOTE", DATUM, THREAD);

    private RequirementChanges() {}

    static boolean hasAny(BodyResult body) {
        return !all(body).isEmpty();
    }

    static List<RequirementChange> of(
            BodyResult old, BodyResult now, FaceMatch faces, List<FeaturePairing.Pair> pairs) {
        List<Requirement> olds = all(old);
        List<Requirement> news = all(now);
        if (olds.isEmpty() && news.isEmpty()) {
            return List.of();
        }
        Map<Node, Integer> oldPairs = new HashMap<>();
        Map<Node, Integer> newPairs = new HashMap<>();
        for (int i = 0; i < pairs.size(); i++) {
            note(pairs.get(i).old(), i, oldPairs);
            note(pairs.get(i).now(), i, newPairs);
        }
        Map<List<Object>, List<Requirement>> waiting = new LinkedHashMap<>();
        olds.forEach(each -> waiting.computeIfAbsent(keyOf(each, faces.old, oldPairs), key -> new ArrayList<>())
                .add(each));

        List<Requirement> unequal = new ArrayList<>();
        for (Requirement each : news) {
            if (takeFirst(waiting.get(keyOf(each, faces.now, newPairs)), other -> saysTheSame(other, each)) == null) {
                unequal.add(each);
            }
        }
        List<RequirementChange> changes = new ArrayList<>();
        for (Requirement each : unequal) {
            Requirement earlier = takeFirst(waiting.get(keyOf(each, faces.now, newPairs)), other -> true);
            changes.add(new RequirementChange(earlier == null ? FeatureChanges.ADDED : "CHANGED", earlier, each));
        }
        waiting.values()
                .forEach(gone ->
                        gone.forEach(each -> changes.add(new RequirementChange(FeatureChanges.REMOVED, each, null))));
        return changes;
    }

    /** Leaves out the removals that carrying these annotations over undoes. */
    static List<RequirementChange> without(List<Annotation> carried, List<RequirementChange> changes) {
        Set<String> ids = carried.stream().map(Annotation::getId).collect(Collectors.toSet());
        Set<Integer> noted = carried.stream()
                .filter(each -> each.getKind().equals("NOTE"))
                .flatMap(each -> each.getFaces().stream())
                .collect(Collectors.toSet());
        Predicate<Requirement> returns = gone -> ids.contains(gone.getAnnotation())
                || (gone.getKind().equals(THREAD)
                        && gone.getSource() == null
                        && !Collections.disjoint(noted, gone.getFaces()));
        return changes.stream()
                .filter(change -> change.getNew$() != null || !returns.test(change.getOld()))
                .toList();
    }

    private static void note(@Nullable PlacedFeature feature, int pair, Map<Node, Integer> pairs) {
        if (feature != null) {
            feature.nodes.forEach(node -> pairs.putIfAbsent(node, pair));
        }
    }

    private static @Nullable Requirement takeFirst(
            @Nullable List<Requirement> candidates, Predicate<Requirement> wanted) {
        for (int i = 0; candidates != null && i < candidates.size(); i++) {
            if (wanted.test(candidates.get(i))) {
                return candidates.remove(i);
            }
        }
        return null;
    }

    private static List<Object> keyOf(Requirement requirement, FaceMatch.Side side, Map<Node, Integer> pairs) {
        Set<Object> places = new HashSet<>();
        for (int face : requirement.getFaces()) {
            Node node = side.nodeWith(face);
            Integer pair = pairs.get(node);
            places.add(side.persists(node) || pair == null ? side.patchOf(node) : List.of(pair, node.isPlanar()));
        }
        return List.of(requirement.getKind(), requirement.getModifiers().contains("ALL_OVER") ? Set.of() : places);
    }

    private static boolean saysTheSame(Requirement a, Requirement b) {
        return Values.same(a.getValue(), b.getValue(), SAME_VALUE)
                && Values.same(a.getLower(), b.getLower(), SAME_VALUE)
                && Values.same(a.getUpper(), b.getUpper(), SAME_VALUE)
                && Objects.equals(a.getFit(), b.getFit())
                && Objects.equals(a.getZone(), b.getZone())
                && a.getDatums().equals(b.getDatums())
                && Set.copyOf(a.getModifiers()).equals(Set.copyOf(b.getModifiers()))
                && datumModifiers(a).equals(datumModifiers(b))
                && a.getParameters().keySet().equals(b.getParameters().keySet())
                && a.getParameters().entrySet().stream()
                        .allMatch(each ->
                                Values.same(each.getValue(), b.getParameters().get(each.getKey()), SAME_VALUE))
                && (!WORDED.contains(a.getKind()) || Objects.equals(a.getText(), b.getText()));
    }

    /** The list may be empty where no datum has a modifier. */
    private static List<List<String>> datumModifiers(Requirement requirement) {
        return requirement.getDatumModifiers().stream().allMatch(List::isEmpty)
                ? List.of()
                : requirement.getDatumModifiers();
    }

    private static List<Requirement> all(BodyResult body) {
        List<Requirement> all = new ArrayList<>(body.getRequirements());
        for (Datum datum : body.getDatums()) {
            all.add(Requirement.newBuilder()
                    .setKind(DATUM)
                    .setText(datum.getLabel())
                    .setSource(datum.getSource())
                    .setAnnotation(datum.getAnnotation())
                    .setFaces(datum.getFaces())
                    .setFeatures(datum.getFeatures())
                    .build());
        }
        for (Feature feature : body.getFeatures()) {
            TappedThread thread = feature.getThread();
            if (thread != null) {
                all.add(Requirement.newBuilder()
                        .setKind(THREAD)
                        .setText(thread.getDesignation() + (thread.getLeftHand() ? " LH" : ""))
                        .setValue(thread.getDepth())
                        .setFit(thread.getFit())
                        .setSource(thread.getSource())
                        .setFaces(thread.getFaces())
                        .setFeatures(List.of(feature.getId()))
                        .build());
            }
        }
        return all;
    }
}
