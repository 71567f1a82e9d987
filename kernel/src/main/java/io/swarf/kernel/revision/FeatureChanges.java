package io.swarf.kernel.revision;

import static java.util.Objects.requireNonNull;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.FeatureChange;
import io.swarf.schema.ValueChange;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what became of a feature. Faces decide before sizes do: where they are unchanged the feature is the same, however
 * differently it was read, and so it is where only a neighbour's edit has trimmed them.
 */
final class FeatureChanges {
    static final String SAME = "SAME";
    static final String MOVED = "MOVED";
    static final String RESIZED = "RESIZED";
    static final String ADDED = "ADDED";
    static final String REMOVED = "REMOVED";

    /** Areas of free faces differ between exporters by about this share. */
    private static final double SAME_AREA = 1e-3;

    /** About a hundredth of a degree. */
    private static final double SAME_DIRECTION = 2e-4;

    private final double resolution;

    FeatureChanges(double resolution) {
        this.resolution = resolution;
    }

    /** Whether a dimension tells where a feature lies, rather than how large it is. */
    static boolean isOfPlace(String dimension) {
        return dimension.equals(Dimension.AXIS_OFFSET.key()) || dimension.equals(Dimension.AXIS_ANGLE.key());
    }

    FeatureChange of(FeaturePairing.Pair pair) {
        PlacedFeature old = pair.old();
        PlacedFeature now = pair.now();
        Feature latest = requireNonNull(now == null ? old : now).feature;
        List<ValueChange> values = new ArrayList<>();
        String change;
        if ((old == null || old.isUnchanged()) && (now == null || now.isUnchanged())) {
            change = SAME;
        } else if (old == null || now == null) {
            change = old == null ? ADDED : REMOVED;
            values = allValues(old == null ? null : old.feature, now == null ? null : now.feature);
            List<Double> centre =
                    Values.of(requireNonNull(now == null ? old : now).centre());
            values.add(new ValueChange("centre", old == null ? null : centre, old == null ? centre : null));
        } else {
            change = compare(old, now, values);
        }
        return new FeatureChange(
                old == null ? null : old.feature.getId(),
                now == null ? null : latest.getId(),
                change,
                latest.getType(),
                values);
    }

    /** For a body without a counterpart. */
    static List<FeatureChange> all(BodyResult body, boolean added) {
        return body.getFeatures().stream()
                .map(feature -> added
                        ? new FeatureChange(null, feature.getId(), ADDED, feature.getType(), allValues(null, feature))
                        : new FeatureChange(
                                feature.getId(), null, REMOVED, feature.getType(), allValues(feature, null)))
                .toList();
    }

    private static List<ValueChange> allValues(@Nullable Feature old, @Nullable Feature now) {
        List<ValueChange> values = new ArrayList<>();
        new TreeMap<>(requireNonNull(now == null ? old : now).getDimensions())
                .forEach((name, value) ->
                        values.add(new ValueChange(name, old == null ? null : value, now == null ? null : value)));
        return values;
    }

    private String compare(PlacedFeature old, PlacedFeature now, List<ValueChange> values) {
        boolean oldRemains = liesOn(old, now);
        boolean newWasThere = liesOn(now, old);
        boolean onSameSurfaces =
                (oldRemains && (newWasThere || bordersAnEdit(old))) || (newWasThere && bordersAnEdit(now));
        Values sizes = sizesOf(old.feature, now.feature, onSameSurfaces);
        boolean shifted = old.box().centre().distance(now.box().centre()) > 2 * resolution;
        boolean sameBox = old.box().halfSize().distance(now.box().halfSize()) <= 2 * resolution;
        if (sizes.isEmpty() && onSameSurfaces && !(shifted && sameBox)) {
            return SAME;
        }
        if (sizes.isEmpty()) {
            // The sizes do not give a free contour. Its area does, unless the feature now meets other neighbours.
            boolean congruent = (shifted && sameBox) || FeatureType.has(now.feature, Trait.HOLE);
            sizes.number(
                    "faceArea", old.area(), now.area(), congruent ? Double.POSITIVE_INFINITY : SAME_AREA * old.area());
        }
        String change = sizes.isEmpty() ? MOVED : RESIZED;
        values.addAll(sizes.changes());
        values.addAll(placesOf(old, now, shifted).changes());
        return change;
    }

    private Values sizesOf(Feature old, Feature now, boolean onSameSurfaces) {
        Values sizes = new Values();
        sizes.text("type", old.getType(), now.getType());
        sizes.text("profile", old.getProfile(), now.getProfile());
        for (String name : namesOf(old, now)) {
            boolean isArea = name.equals(Dimension.AREA.key());
            Double before = old.getDimensions().get(name);
            if (!isOfPlace(name) && !(isArea && onSameSurfaces)) {
                sizes.number(
                        name,
                        before,
                        now.getDimensions().get(name),
                        isArea && before != null ? SAME_AREA * before : resolution);
            }
        }
        // A through hole may be listed from either mouth.
        if (sizes.isEmpty() && !Values.same(stackOf(old, true), stackOf(now, true), resolution)) {
            sizes.numbers("segments", stackOf(old, false), stackOf(now, false), resolution);
        }
        return sizes;
    }

    private Values placesOf(PlacedFeature old, PlacedFeature now, boolean shifted) {
        Values places = new Values();
        for (String name : namesOf(old.feature, now.feature)) {
            if (isOfPlace(name)) {
                places.number(
                        name,
                        old.feature.getDimensions().get(name),
                        now.feature.getDimensions().get(name),
                        resolution);
            }
        }
        if (shifted) {
            places.numbers("centre", Values.of(old.centre()), Values.of(now.centre()), 0);
        }
        if (old.axis().cross(now.axis()).length() > SAME_DIRECTION) {
            places.numbers("axis", Values.of(old.axis()), Values.of(now.axis()), 0);
        }
        return places;
    }

    private static SortedSet<String> namesOf(Feature old, Feature now) {
        SortedSet<String> names = new TreeSet<>(old.getDimensions().keySet());
        names.addAll(now.getDimensions().keySet());
        return names;
    }

    /** Each stretch's diameter, end diameter and depth. */
    private static List<Double> stackOf(Feature hole, boolean sorted) {
        Stream<Double> numbers = hole.getSegments().stream()
                .flatMap(stretch -> Stream.of(stretch.getDiameter(), stretch.getEndDiameter(), stretch.getDepth()));
        return (sorted ? numbers.sorted() : numbers).toList();
    }

    /** Whether each node of one feature shares a patch with a node of the other. */
    private static boolean liesOn(PlacedFeature feature, PlacedFeature other) {
        Set<Integer> patches = new HashSet<>();
        other.nodes.forEach(node -> patches.add(other.side.patchOf(node)));
        return feature.nodes.stream().allMatch(node -> patches.contains(feature.side.patchOf(node)));
    }

    /** Whether it touches a face that only its own revision has, whose cut may have taken one of its faces whole. */
    private static boolean bordersAnEdit(PlacedFeature feature) {
        Set<Node> own = new HashSet<>(feature.nodes);
        for (Node node : feature.nodes) {
            for (Arc arc : feature.side.aag.arcsOf(node)) {
                Node neighbour = feature.side.aag.across(arc, node);
                if (!own.contains(neighbour) && !feature.side.persists(neighbour)) {
                    return true;
                }
            }
        }
        return false;
    }
}
