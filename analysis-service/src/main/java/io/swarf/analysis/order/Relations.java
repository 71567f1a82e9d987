package io.swarf.analysis.order;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.ToolApproach;
import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.type.Trait;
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

    private final ChosenFeatures chosen;
    private final Set<Long> related = new HashSet<>();
    private final List<Link> links = new ArrayList<>();
    private final BitSet innerEdges = new BitSet();

    private Relations(ChosenFeatures chosen) {
        this.chosen = chosen;
    }

    public static List<Link> of(ChosenFeatures chosen, List<Access> access) {
        if (chosen.all().size() < 2) {
            return List.of();
        }
        Relations relations = new Relations(chosen);
        relations.markInnerEdges();
        for (ChosenFeature feature : chosen.all()) {
            relations.addEnds(feature, access.get(feature.index()).intended());
        }
        for (ChosenFeature feature : chosen.all()) {
            relations.addCrossings(feature);
        }
        return relations.links;
    }

    /** Marks each side of an edge on which it bounds an opening in a flat face of a feature. */
    private void markInnerEdges() {
        for (ChosenFeature feature : chosen.all()) {
            for (int face : feature.faces()) {
                Face shape = chosen.solid().face(face);
                if (shape.surface() instanceof Plane && chosen.ownersOf(face)[0] == feature.index()) {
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
        return 2 * edge + (chosen.aag().leftFace(edge) == face ? 0 : 1);
    }

    private void addEnds(ChosenFeature feature, List<ToolApproach> approaches) {
        Map<Integer, String> ends = new TreeMap<>();
        Set<Integer> hosts = new TreeSet<>();
        ChosenFeature parent = chosen.parentOf(feature);
        if (parent != null) {
            hosts.add(parent.index());
        }
        for (int i = 0; i < approaches.size() && !feature.isEdgeFinish(); i++) {
            ToolApproach approach = approaches.get(i);
            if (i == 0 || isCavity(feature)) {
                addEnd(feature, approach, true, i == 0 ? STARTS_FROM : OPENS_INTO, ends, hosts);
            }
            if (isCavity(feature)) {
                addEnd(feature, approach, false, OPENS_INTO, ends, hosts);
            }
        }
        for (Map.Entry<Integer, String> end : ends.entrySet()) {
            add(feature.index(), end.getValue(), end.getKey());
        }
        for (int host : hosts) {
            add(feature.index(), LIES_IN, host);
        }
    }

    private void addEnd(
            ChosenFeature feature,
            ToolApproach approach,
            boolean entry,
            String kind,
            Map<Integer, String> ends,
            Set<Integer> hosts) {
        List<Integer> faces = new ArrayList<>();
        for (int face : entry ? approach.startingFrom() : approach.openingTo()) {
            if (chosen.ownersOf(face).length > 0 && !chosen.holds(feature.index(), face)) {
                faces.add(face);
            }
        }
        if (faces.isEmpty()) {
            return;
        }
        Vec3 outward = entry ? approach.direction() : approach.direction().negated();
        double end =
                feature.range(outward).max() - 2 * chosen.solid().tolerance().linear();
        Set<Integer> touching = new HashSet<>();
        Set<Integer> wanted = new HashSet<>(faces);
        for (Border border : feature.borders()) {
            if (wanted.contains(border.outside())) {
                touching.add(border.outside());
                if (approach.spinAxis() != null
                        || (border.convex()
                                && ChosenFeature.range(chosen.solid().edgePoints(border.edge()), outward)
                                                .max()
                                        >= end)) {
                    boolean surrounds = innerEdges.get(sideOf(border.edge(), border.outside()));
                    meet(feature, border.outside(), kind, surrounds, ends, hosts);
                }
            }
        }
        for (int face : faces) {
            // A face that does not touch the feature lies beyond its chamfered or rounded rim.
            if (!touching.contains(face) && chosen.cornerOf(face).dot(outward) >= end) {
                meet(feature, face, kind, chosen.solid().face(face).loops().size() > 1, ends, hosts);
            }
        }
    }

    private void meet(
            ChosenFeature feature,
            int face,
            String kind,
            boolean surrounds,
            Map<Integer, String> ends,
            Set<Integer> hosts) {
        ChosenFeature other = chosen.get(chosen.ownersOf(face)[0]);
        // A wall that only cuts through the edge of a spot face does not start from it.
        boolean grazesHole = other.isHole() && !isCavity(feature) && !surrounds;
        if (!other.isEdgeFinish() && !chosen.isChild(other, feature) && !grazesHole) {
            ends.putIfAbsent(other.index(), kind);
            if (surrounds && isCavity(feature)) {
                hosts.add(other.index());
            }
        }
    }

    /** Walls with the air outside them neither open into anything nor lie in it. */
    private static boolean isCavity(ChosenFeature feature) {
        return feature.isDepression() && !feature.is(Trait.PROTRUSION) && !feature.is(Trait.CONTOURED_OUTSIDE);
    }

    private void addCrossings(ChosenFeature feature) {
        if (!isCavity(feature)) {
            return;
        }
        for (Border border : feature.borders()) {
            if (border.convex() && !border.tangent()) {
                addCrossings(feature, chosen.ownersOf(border.outside()));
            }
        }
        for (int face : feature.faces()) {
            addCrossings(feature, chosen.ownersOf(face));
        }
    }

    private void addCrossings(ChosenFeature feature, int[] others) {
        for (int i = 0; i < others.length && others.length <= MOST_SHARERS; i++) {
            if (others[i] > feature.index()
                    && isCavity(chosen.get(others[i]))
                    && !related.contains(pair(feature.index(), others[i]))) {
                add(feature.index(), CROSSES, others[i]);
            }
        }
    }

    private void add(int from, String kind, int to) {
        links.add(new Link(from, kind, to));
        related.add(pair(from, to));
    }

    private long pair(int a, int b) {
        return (long) Math.min(a, b) * chosen.all().size() + Math.max(a, b);
    }
}
