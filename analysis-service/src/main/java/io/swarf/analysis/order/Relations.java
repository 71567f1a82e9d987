package io.swarf.analysis.order;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.Way;
import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.Site;
import io.swarf.analysis.model.Sites;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Names how features touch, from the edges and faces that they have in common. Linear in those.
 *
 * <p>A feature starts from another when its main approach enters through that one's face at the feature's very top, and
 * opens into one that it meets at any other of its ends. It lies in its parent, and in a feature whose face surrounds
 * such an end. Two depressions that cut into each other anywhere else cross.
 */
public final class Relations {
    public static final String STARTS_FROM = "STARTS_FROM";
    public static final String OPENS_INTO = "OPENS_INTO";
    public static final String LIES_IN = "LIES_IN";
    public static final String CROSSES = "CROSSES";

    /** A face that more features share than this is a common floor, and says nothing about any two of them. */
    private static final int MOST_SHARERS = 8;

    private final Sites sites;
    private final Set<Long> related = new HashSet<>();
    private final List<Link> links = new ArrayList<>();
    private final BitSet innerEdges = new BitSet();

    private Relations(Sites sites) {
        this.sites = sites;
    }

    public static List<Link> of(Sites sites, List<Access> access) {
        if (sites.all().size() < 2) {
            return List.of();
        }
        Relations relations = new Relations(sites);
        relations.markInnerEdges();
        for (Site site : sites.all()) {
            relations.addEnds(site, access.get(site.index()).intended());
        }
        for (Site site : sites.all()) {
            relations.addCrossings(site);
        }
        return relations.links;
    }

    /** Marks each side of an edge on which it bounds an opening in a flat face of a feature. */
    private void markInnerEdges() {
        for (Site site : sites.all()) {
            for (int face : site.faces()) {
                Face shape = sites.solid().face(face);
                if (shape.surface() instanceof Plane && sites.ownersOf(face)[0] == site.index()) {
                    for (int i = 1; i < shape.loops().size(); i++) {
                        for (Coedge coedge : shape.loops().get(i).coedges()) {
                            innerEdges.set(sideOf(coedge.edge(), face));
                        }
                    }
                }
            }
        }
    }

    private int sideOf(int edge, int face) {
        return 2 * edge + (sites.aag().leftFace(edge) == face ? 0 : 1);
    }

    private void addEnds(Site site, List<Way> ways) {
        Map<Integer, String> ends = new TreeMap<>();
        Set<Integer> hosts = new TreeSet<>();
        Site parent = sites.parentOf(site);
        if (parent != null) {
            hosts.add(parent.index());
        }
        for (int i = 0; i < ways.size() && !site.isEdgeFinish(); i++) {
            Way way = ways.get(i);
            if (i == 0 || isCavity(site)) {
                addEnd(site, way, true, i == 0 ? STARTS_FROM : OPENS_INTO, ends, hosts);
            }
            if (isCavity(site)) {
                addEnd(site, way, false, OPENS_INTO, ends, hosts);
            }
        }
        for (Map.Entry<Integer, String> end : ends.entrySet()) {
            add(site.index(), end.getValue(), end.getKey());
        }
        for (int host : hosts) {
            add(site.index(), LIES_IN, host);
        }
    }

    private void addEnd(Site site, Way way, boolean entry, String kind, Map<Integer, String> ends, Set<Integer> hosts) {
        List<Integer> faces = new ArrayList<>();
        for (int face : entry ? way.startingFrom() : way.openingTo()) {
            if (sites.ownersOf(face).length > 0 && !sites.holds(site.index(), face)) {
                faces.add(face);
            }
        }
        if (faces.isEmpty()) {
            return;
        }
        Vec3 outward = entry ? way.direction() : way.direction().negated();
        double end = site.range(outward).max() - 2 * sites.solid().tolerance().linear();
        Set<Integer> touching = new HashSet<>();
        Set<Integer> wanted = new HashSet<>(faces);
        for (Border border : site.borders()) {
            if (wanted.contains(border.outside())) {
                touching.add(border.outside());
                if (way.spinAxis() != null
                        || (border.convex()
                                && Site.range(sites.solid().edgePoints(border.edge()), outward)
                                                .max()
                                        >= end)) {
                    boolean surrounds = innerEdges.get(sideOf(border.edge(), border.outside()));
                    meet(site, border.outside(), kind, surrounds, ends, hosts);
                }
            }
        }
        for (int face : faces) {
            // A face that does not touch the feature lies beyond its chamfered or rounded rim.
            if (!touching.contains(face) && sites.cornerOf(face).dot(outward) >= end) {
                meet(site, face, kind, sites.solid().face(face).loops().size() > 1, ends, hosts);
            }
        }
    }

    private void meet(
            Site site, int face, String kind, boolean surrounds, Map<Integer, String> ends, Set<Integer> hosts) {
        Site other = sites.get(sites.ownersOf(face)[0]);
        // A wall that only cuts through the edge of a spot face does not start from it.
        boolean grazesHole = other.isHole() && !isCavity(site) && !surrounds;
        if (!other.isEdgeFinish() && !sites.isChild(other, site) && !grazesHole) {
            ends.putIfAbsent(other.index(), kind);
            if (surrounds && isCavity(site)) {
                hosts.add(other.index());
            }
        }
    }

    /** Walls with the air outside them neither open into anything nor lie in it. */
    private static boolean isCavity(Site site) {
        return site.isDepression()
                && site.dimension("height") == 0
                && !site.candidate().type().equals("OUTLINE");
    }

    private void addCrossings(Site site) {
        if (!isCavity(site)) {
            return;
        }
        for (Border border : site.borders()) {
            if (border.convex() && !border.tangent()) {
                addCrossings(site, sites.ownersOf(border.outside()));
            }
        }
        for (int face : site.faces()) {
            addCrossings(site, sites.ownersOf(face));
        }
    }

    private void addCrossings(Site site, int[] others) {
        for (int i = 0; i < others.length && others.length <= MOST_SHARERS; i++) {
            if (others[i] > site.index()
                    && isCavity(sites.get(others[i]))
                    && !related.contains(pair(site.index(), others[i]))) {
                add(site.index(), CROSSES, others[i]);
            }
        }
    }

    private void add(int from, String kind, int to) {
        links.add(new Link(from, kind, to));
        related.add(pair(from, to));
    }

    private long pair(int a, int b) {
        return (long) Math.min(a, b) * sites.all().size() + Math.max(a, b);
    }
}
