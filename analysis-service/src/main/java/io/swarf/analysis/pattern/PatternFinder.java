package io.swarf.analysis.pattern;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.ToolApproach;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.KeyedGrouping;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Segment;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.FeaturePattern;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * Finds linear, grid and circular patterns of features that have the same type and sizes.
 *
 * <p>Patterns are sought first in planes square to the features' own axes, and then square to the stock's, which finds
 * radial holes round a shaft and grooves along it. Edge finishes and regions form none, and no feature is in two.
 */
public final class PatternFinder {
    private static final int LEAST_MEMBERS = 3;

    private final ChosenFeatures chosen;
    private final List<Access> access;
    private final Tolerance tolerance;
    private final double slack;
    private final BitSet taken = new BitSet();
    private final List<Arrangement> found = new ArrayList<>();

    private PatternFinder(ChosenFeatures chosen, List<Access> access) {
        this.chosen = chosen;
        this.access = access;
        tolerance = chosen.solid().tolerance();
        slack = PlanePatterns.SLACK * tolerance.linear();
    }

    public static List<FeaturePattern> of(ChosenFeatures chosen, List<Access> access) {
        List<ChosenFeature> eligible = new ArrayList<>();
        for (ChosenFeature feature : chosen.all()) {
            if (!feature.is(Trait.DIVISIBLE) && !feature.is(Trait.FACING)) {
                eligible.add(feature);
            }
        }
        if (eligible.size() < LEAST_MEMBERS) {
            return List.of();
        }
        PatternFinder finder = new PatternFinder(chosen, access);
        for (List<ChosenFeature> alike : finder.alike(eligible)) {
            finder.findAmong(alike);
        }
        List<FeaturePattern> patterns = new ArrayList<>();
        for (Arrangement arrangement : finder.found) {
            List<String> ids = new ArrayList<>();
            for (Member member : arrangement.members()) {
                ids.add(member.feature().id());
            }
            patterns.add(new FeaturePattern(
                    "P" + (patterns.size() + 1),
                    arrangement.kind(),
                    ids,
                    Vectors.list(arrangement.origin()),
                    Vectors.lists(arrangement.directions()),
                    Figures.rounded(new TreeMap<>(arrangement.dimensions()))));
        }
        return patterns;
    }

    private List<List<ChosenFeature>> alike(List<ChosenFeature> eligible) {
        double[] keys = new double[eligible.size()];
        int most = 1;
        for (int i = 0; i < keys.length; i++) {
            Collection<Double> sizes = eligible.get(i).candidate().dimensions().values();
            most = Math.max(most, sizes.size());
            for (double size : sizes) {
                keys[i] += size;
            }
        }
        return groups(
                eligible,
                KeyedGrouping.groups(keys, most * slack, (a, b) -> areAlike(eligible.get(a), eligible.get(b))));
    }

    private boolean areAlike(ChosenFeature a, ChosenFeature b) {
        Candidate first = a.candidate();
        Candidate second = b.candidate();
        if (!first.type().equals(second.type())
                || !Objects.equals(first.profile(), second.profile())
                || first.dimensions().size() != second.dimensions().size()) {
            return false;
        }
        for (Map.Entry<Dimension, Double> size : first.dimensions().entrySet()) {
            if (Math.abs(size.getValue() - b.size(size.getKey()).orElse(Double.POSITIVE_INFINITY)) > slack) {
                return false;
            }
        }
        return haveSameSegments(first.segments(), second.segments());
    }

    /** A stepped hole's dimensions give only its least diameter and whole depth. */
    private boolean haveSameSegments(List<Segment> first, List<Segment> second) {
        boolean same = first.size() == second.size();
        for (int i = 0; same && first.size() > 1 && i < first.size(); i++) {
            same = Math.abs(first.get(i).diameter() - second.get(i).diameter()) <= slack
                    && Math.abs(first.get(i).depth() - second.get(i).depth()) <= slack;
        }
        return same;
    }

    private void findAmong(List<ChosenFeature> alike) {
        double[] keys = new double[alike.size()];
        Vec3 sortKey =
                chosen.aag().stock().frame().direction(1, Math.sqrt(2), Math.PI).unit();
        for (int i = 0; i < keys.length; i++) {
            keys[i] = Math.abs(alike.get(i).candidate().axis().dot(sortKey));
        }
        int[] byAxis = KeyedGrouping.groups(
                keys,
                tolerance.angular(),
                (a, b) -> tolerance.parallel(
                        alike.get(a).candidate().axis(),
                        alike.get(b).candidate().axis()));
        for (List<ChosenFeature> parallel : groups(alike, byAxis)) {
            findInPlanes(parallel, parallel.get(0).candidate().axis());
        }
        for (int i = 2; i >= 0; i--) {
            findInPlanes(alike, chosen.aag().stock().axis(i));
        }
        List<ChosenFeature> left =
                alike.stream().filter(feature -> !taken.get(feature.index())).toList();
        if (left.size() >= LEAST_MEMBERS) {
            Vec3 first = left.get(0).candidate().origin();
            Vec3 u = left.get(1).candidate().origin().minus(first);
            Vec3 v = left.get(2).candidate().origin().minus(first);
            findInPlanes(
                    left,
                    tolerance.parallel(u, v)
                            ? Frame.of(first, u, left.get(0).candidate().axis()).x()
                            : u.cross(v).unit());
        }
    }

    private void findInPlanes(List<ChosenFeature> alike, Vec3 normal) {
        List<Member> members = new ArrayList<>();
        for (ChosenFeature feature : alike) {
            if (!taken.get(feature.index()) && normal.isFinite() && !normal.equals(Vec3.ZERO)) {
                members.add(new Member(feature, position(feature, normal)));
            }
        }
        for (List<Member> plane :
                Runs.level(members, member -> member.position().dot(normal), slack)) {
            if (plane.size() >= LEAST_MEMBERS) {
                new PlanePatterns(chosen, normal).find(plane, taken, found);
            }
        }
    }

    /** A feature that is open at both ends may have been measured from either, so it is placed by the end at hand. */
    private Vec3 position(ChosenFeature feature, Vec3 normal) {
        Candidate candidate = feature.candidate();
        if (tolerance.sameDirection(candidate.axis().negated(), normal)) {
            for (ToolApproach approach : access.get(feature.index()).approaches()) {
                if (tolerance.sameDirection(approach.direction(), normal)) {
                    OptionalDouble depth = feature.size(Dimension.DEPTH);
                    return depth.isPresent()
                            ? candidate.origin().plus(normal, depth.getAsDouble())
                            : candidate.origin();
                }
            }
        }
        return candidate.origin();
    }

    private static List<List<ChosenFeature>> groups(List<ChosenFeature> all, int[] labels) {
        List<List<ChosenFeature>> groups = new ArrayList<>();
        for (int[] members : KeyedGrouping.members(labels)) {
            if (members.length >= LEAST_MEMBERS) {
                List<ChosenFeature> group = new ArrayList<>(members.length);
                for (int member : members) {
                    group.add(all.get(member));
                }
                groups.add(group);
            }
        }
        return groups;
    }
}
