package io.swarf.analysis.pattern;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.Way;
import io.swarf.analysis.model.Site;
import io.swarf.analysis.model.Sites;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.KeyedGrouping;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Segment;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.FeaturePattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Finds linear, grid and circular patterns of features that have the same type and sizes.
 *
 * <p>Patterns are sought first in planes square to the features' own axes, and then square to the stock's, which finds
 * radial holes round a shaft and grooves along it. Edge finishes and regions form none, and no feature is in two.
 */
public final class PatternFinder {
    private static final int LEAST_MEMBERS = 3;

    private final Sites sites;
    private final List<Access> access;
    private final Tolerance tolerance;
    private final double slack;
    private final BitSet taken = new BitSet();
    private final List<Arrangement> found = new ArrayList<>();

    private PatternFinder(Sites sites, List<Access> access) {
        this.sites = sites;
        this.access = access;
        tolerance = sites.solid().tolerance();
        slack = PlanePatterns.SLACK * tolerance.linear();
    }

    public static List<FeaturePattern> of(Sites sites, List<Access> access) {
        List<Site> eligible = new ArrayList<>();
        for (Site site : sites.all()) {
            if (!site.isEdgeFinish() && site.candidate().strength().compareTo(Strength.FALLBACK) < 0) {
                eligible.add(site);
            }
        }
        if (eligible.size() < LEAST_MEMBERS) {
            return List.of();
        }
        PatternFinder finder = new PatternFinder(sites, access);
        for (List<Site> alike : finder.alike(eligible)) {
            finder.findAmong(alike);
        }
        List<FeaturePattern> patterns = new ArrayList<>();
        for (Arrangement arrangement : finder.found) {
            List<String> ids = new ArrayList<>();
            for (Member member : arrangement.members()) {
                ids.add(member.site().id());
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

    private List<List<Site>> alike(List<Site> eligible) {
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

    private boolean areAlike(Site a, Site b) {
        Candidate first = a.candidate();
        Candidate second = b.candidate();
        if (!first.type().equals(second.type())
                || !Objects.equals(first.profile(), second.profile())
                || first.dimensions().size() != second.dimensions().size()) {
            return false;
        }
        for (Map.Entry<String, Double> size : first.dimensions().entrySet()) {
            if (Math.abs(size.getValue() - b.dimension(size.getKey())) > slack) {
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

    private void findAmong(List<Site> alike) {
        double[] keys = new double[alike.size()];
        Vec3 sortKey =
                sites.aag().stock().frame().direction(1, Math.sqrt(2), Math.PI).unit();
        for (int i = 0; i < keys.length; i++) {
            keys[i] = Math.abs(alike.get(i).candidate().axis().dot(sortKey));
        }
        int[] byAxis = KeyedGrouping.groups(
                keys,
                tolerance.angular(),
                (a, b) -> tolerance.parallel(
                        alike.get(a).candidate().axis(),
                        alike.get(b).candidate().axis()));
        for (List<Site> parallel : groups(alike, byAxis)) {
            findInPlanes(parallel, parallel.get(0).candidate().axis());
        }
        for (int i = 2; i >= 0; i--) {
            findInPlanes(alike, sites.aag().stock().axis(i));
        }
        List<Site> left =
                alike.stream().filter(site -> !taken.get(site.index())).toList();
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

    private void findInPlanes(List<Site> alike, Vec3 normal) {
        List<Member> members = new ArrayList<>();
        for (Site site : alike) {
            if (!taken.get(site.index()) && normal.isFinite() && !normal.equals(Vec3.ZERO)) {
                members.add(new Member(site, position(site, normal)));
            }
        }
        for (List<Member> plane :
                Runs.level(members, member -> member.position().dot(normal), slack)) {
            if (plane.size() >= LEAST_MEMBERS) {
                new PlanePatterns(sites, normal).find(plane, taken, found);
            }
        }
    }

    /** A feature that is open at both ends may have been measured from either, so it is placed by the end at hand. */
    private Vec3 position(Site site, Vec3 normal) {
        Candidate candidate = site.candidate();
        if (tolerance.sameDirection(candidate.axis().negated(), normal)) {
            for (Way way : access.get(site.index()).ways()) {
                if (tolerance.sameDirection(way.direction(), normal)) {
                    return candidate.origin().plus(normal, site.dimension("depth"));
                }
            }
        }
        return candidate.origin();
    }

    private static List<List<Site>> groups(List<Site> all, int[] labels) {
        List<List<Site>> groups = new ArrayList<>();
        for (int[] members : KeyedGrouping.members(labels)) {
            if (members.length >= LEAST_MEMBERS) {
                List<Site> group = new ArrayList<>(members.length);
                for (int member : members) {
                    group.add(all.get(member));
                }
                groups.add(group);
            }
        }
        return groups;
    }
}
