package io.swarf.schema.format;

import io.swarf.schema.Approach;
import io.swarf.schema.Feature;
import io.swarf.schema.FeatureAlternative;
import io.swarf.schema.HoleSegment;
import io.swarf.schema.Relation;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What the report says of one feature, as seen from the direction of its set-up. */
record FeatureRow(
        String id,
        @Nullable String pattern,
        String name,
        String size,
        String place,
        String volume,
        List<String> notes) {
    /** Unit vectors lie along each other while their product is within this of one, and across while it is of zero. */
    private static final double SLANT = 0.001;

    /** Between these angles, in degrees, a set-up stands in for the feature's own direction. */
    private static final double LEAST_TILT = 0.1;

    private static final double MOST_TILT = 10;

    /** The direction is null for a feature that is in no set-up. */
    static FeatureRow of(Feature feature, @Nullable List<Double> direction, List<Relation> relations, Units units) {
        List<String> notes = new ArrayList<>();
        boolean reversed = false;
        double rise = 1;
        if (!feature.getPartialDirections().isEmpty()) {
            notes.add("only in part from here");
        } else if (direction != null
                && feature.getFormToolDirections().stream().anyMatch(spindle -> dot(spindle, direction) > 1 - SLANT)) {
            notes.add("with a form tool");
        } else if (direction != null
                && !feature.getApproaches().isEmpty()
                && !FeatureType.has(feature, Trait.PRESSED)) {
            Approach main = feature.getApproaches().get(0);
            // A cross hole has the same turned face at both ends.
            reversed = !main.getTurning()
                    && !FeatureType.has(feature, Trait.CROSSWISE)
                    && dot(direction, main.getDirection()) < SLANT - 1;
            rise = main.getTurning() ? 1 : dot(direction, feature.getAxis());
            double tilt = Math.toDegrees(Math.acos(Math.min(1, dot(direction, main.getDirection()))));
            if (main.getTurning()) {
                notes.add("turned, feeding in radially");
            } else if (Math.abs(rise) < SLANT && FeatureType.has(feature, Trait.CHANNEL)) {
                notes.add("from an open end");
            } else if (tilt >= LEAST_TILT && tilt < MOST_TILT) {
                notes.add("tilted " + Phrases.number(tilt, 1) + " degrees to the tool");
            }
        }
        addRelations(feature, relations, reversed, notes);
        addHints(feature, notes, units);
        double volume = units.ofVolume(feature.getRemovedVolume());
        return new FeatureRow(
                feature.getId(),
                feature.getPattern(),
                name(feature),
                size(feature, units),
                place(feature, rise < SLANT - 1, units),
                volume > 0 ? Phrases.number(volume, volume < 10 ? units.decimals(units.decimals(2)) : 0) : "-",
                notes);
    }

    boolean isLike(FeatureRow other) {
        return pattern != null && pattern.equals(other.pattern) && size.equals(other.size) && notes.equals(other.notes);
    }

    private static String name(Feature feature) {
        String profile = feature.getProfile();
        boolean evident = profile == null
                || profile.equals("GENERAL")
                || feature.getDimensions().containsKey(Dimension.DIAMETER.key());
        return evident ? feature.getType() : feature.getType() + " " + Phrases.words(String.valueOf(profile));
    }

    /** The dimensions, less those that only repeat the profile or say that an axis is true. */
    private static String size(Feature feature, Units units) {
        Map<String, Double> sizes = new HashMap<>(feature.getDimensions());
        if ("RECTANGULAR".equals(feature.getProfile())) {
            sizes.remove(Dimension.SIDES.key());
            sizes.remove(Dimension.SIDE_LENGTH.key());
        }
        for (String name : List.of(Dimension.AXIS_ANGLE.key(), Dimension.AXIS_OFFSET.key())) {
            if (Phrases.number(sizes.getOrDefault(name, 0.0)).equals("0")) {
                sizes.remove(name);
            }
        }
        return units.sizes(sizes);
    }

    /** A passage that is cut from its far end is placed by that end. */
    private static String place(Feature feature, boolean fromBehind, Units units) {
        double depth = fromBehind && !FeatureType.has(feature, Trait.BEVEL)
                ? feature.getDimensions().getOrDefault(Dimension.DEPTH.key(), 0.0)
                : 0;
        List<Double> point = new ArrayList<>();
        for (int i = 0; i < feature.getOrigin().size(); i++) {
            point.add(feature.getOrigin().get(i) - depth * feature.getAxis().get(i));
        }
        return units.lengths(point, ", ");
    }

    /** Each other feature is named once. From the far end, a feature starts where it would otherwise open. */
    private static void addRelations(Feature feature, List<Relation> relations, boolean reversed, List<String> notes) {
        Set<String> named = new HashSet<>();
        if (feature.getParent() != null) {
            notes.add("of " + feature.getParent());
            named.add(feature.getParent());
        }
        Map<String, List<String>> others = new LinkedHashMap<>();
        others.put("STARTS_FROM", new ArrayList<>());
        for (Relation relation : relations) {
            String kind = switch (relation.getKind()) {
                case "STARTS_FROM" -> reversed ? "OPENS_INTO" : "STARTS_FROM";
                case "OPENS_INTO" -> reversed ? "STARTS_FROM" : "OPENS_INTO";
                default -> relation.getKind();
            };
            if (named.add(relation.getOther())) {
                others.computeIfAbsent(kind, unused -> new ArrayList<>()).add(relation.getOther());
            }
        }
        others.values().removeIf(List::isEmpty);
        others.forEach((kind, ids) -> notes.add(Phrases.words(kind) + " " + Phrases.some("", ids)));
    }

    private static void addHints(Feature feature, List<String> notes, Units units) {
        if (FeatureType.has(feature, Trait.STEPPED)) {
            notes.add(segments(feature, units));
        }
        if (feature.getLargestTool() != null) {
            notes.add("tool up to " + units.length(feature.getLargestTool()));
        }
        // No screw passes through a blind hole.
        boolean blind = FeatureType.has(feature, Trait.BLIND);
        if (feature.getThread() != null) {
            notes.add("tapped " + feature.getThread().getDesignation());
        }
        feature.getStandardSizes().stream()
                .filter(size -> feature.getThread() == null)
                .filter(size -> !blind || !size.getUse().endsWith("CLEARANCE"))
                .findFirst()
                .ifPresent(size -> notes.add("perhaps " + size.getThread() + " " + Phrases.words(size.getUse())));
        for (FeatureAlternative alternative : feature.getAlternatives()) {
            notes.add("or " + alternative.getType());
        }
    }

    private static String segments(Feature hole, Units units) {
        StringJoiner stretches = new StringJoiner(", then ");
        for (HoleSegment segment : hole.getSegments()) {
            String start = units.length(segment.getDiameter());
            String end = units.length(segment.getEndDiameter());
            stretches.add(
                    (start.equals(end) ? start : start + " to " + end) + " for " + units.length(segment.getDepth()));
        }
        return "diameter " + stretches;
    }

    private static double dot(List<Double> a, List<Double> b) {
        return a.get(0) * b.get(0) + a.get(1) * b.get(1) + a.get(2) * b.get(2);
    }
}
