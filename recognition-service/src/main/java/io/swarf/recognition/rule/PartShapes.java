package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.feature.Evidence;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.AxialProfile;
import io.swarf.recognition.shape.AxialProfiles;
import io.swarf.recognition.shape.Band;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the rules know about one body: its graph, the shapes found in it, and which nodes are taken. */
final class PartShapes {
    /** Different surfaces agree less well than two faces of one surface: by this share of the body's size. */
    private static final double AGREEMENT = 1e-5;

    final Aag aag;
    final Solid solid;
    final Tolerance tolerance;
    final StockPlacement stock;

    private final List<AxialProfile> profiles;
    private final @Nullable Band[] bandOf;
    private final @Nullable String[] takenAs;
    private final Map<Node, List<Integer>> parents = new HashMap<>();
    private final List<Candidate> candidates = new ArrayList<>();
    private final Set<Node> reserved = new HashSet<>();
    private @Nullable Map<Node, BlendFace> blends;

    PartShapes(Aag aag) {
        this.aag = aag;
        solid = aag.solid();
        double linear = Math.max(
                solid.tolerance().linear(), AGREEMENT * aag.stock().size().length());
        tolerance = new Tolerance(linear, solid.tolerance().angular());
        stock = new StockPlacement(aag.stock(), tolerance);
        profiles = AxialProfiles.of(aag, tolerance);
        bandOf = new Band[aag.nodes().size()];
        takenAs = new String[bandOf.length];
        for (AxialProfile profile : profiles) {
            for (Band band : profile.bands()) {
                for (Node node : band.nodes()) {
                    bandOf[node.index()] = band;
                }
            }
        }
    }

    List<AxialProfile> profiles() {
        return profiles;
    }

    @Nullable
    Band bandOf(Node node) {
        return bandOf[node.index()];
    }

    /** The node as a blend, if it has that shape. */
    @Nullable
    BlendFace blend(Node node) {
        if (blends == null) {
            blends = new HashMap<>();
            for (Node each : aag.nodes()) {
                BlendFace blend = each.isPlanar() || !isFree(each) ? null : BlendFace.of(this, each);
                if (blend != null) {
                    blends.put(each, blend);
                }
            }
        }
        return blends.get(node);
    }

    boolean isFree(Node node) {
        return takenAs[node.index()] == null && !aag.inBlank(node);
    }

    boolean isFree(Band band) {
        for (Node node : band.nodes()) {
            if (!isFree(node)) {
                return false;
            }
        }
        return true;
    }

    /** Proposes a feature that the process calls for, and keeps every later rule off its nodes. */
    void reserve(Proposal proposal) {
        propose(proposal, Cost.PROVED);
        reserved.addAll(proposal.nodes());
    }

    /** Ignores what the blank already has. Of a hole that is partly there, the rest is still a hole if it has a bore. */
    void propose(Proposal proposal, double cost) {
        boolean partlyThere = proposal.nodes().removeIf(aag::inBlank);
        if ((partlyThere && !proposal.isBored()) || proposal.nodes().stream().anyMatch(reserved::contains)) {
            return;
        }
        Candidate candidate = proposal.toCandidate(Evidence.RULE, cost);
        candidates.add(candidate);
        for (Node node : proposal.nodes()) {
            takenAs[node.index()] = candidate.evidence().rule();
        }
    }

    /** Proposes a reading, and leaves its nodes to later rules too. */
    void offer(Proposal proposal, double cost) {
        candidates.add(proposal.toCandidate(Evidence.RULE, cost));
    }

    boolean isTakenBy(Node node, String rule) {
        return rule.equals(takenAs[node.index()]);
    }

    /** Notes that whatever a later rule makes of these nodes belongs to the feature with the given faces. */
    void adopt(Collection<Node> nodes, List<Integer> parentFaces) {
        for (Node node : nodes) {
            parents.putIfAbsent(node, parentFaces);
        }
    }

    /** The faces of the feature that adopted any of the nodes, or none. */
    List<Integer> parentOf(Collection<Node> nodes) {
        for (Node node : nodes) {
            List<Integer> parent = parents.get(node);
            if (parent != null) {
                return parent;
            }
        }
        return List.of();
    }

    /** A point inside the node's largest face. */
    Vec3 pointOn(Node node) {
        int face = largestFace(node);
        List<Vec3> samples = solid.samples(face);
        return samples.isEmpty() ? solid.edge(solid.edgesOf(face)[0]).pointAt(0.5) : samples.get(0);
    }

    /** The outward normal at {@link #pointOn}. */
    Vec3 normalOn(Node node) {
        return node.isPlanar() ? node.planeNormal() : solid.normalAt(largestFace(node), pointOn(node));
    }

    /** Whether no face lies between two points. */
    boolean isClear(Vec3 from, Vec3 to) {
        double distance = from.distance(to) - tolerance.linear();
        return distance <= 0 || solid.firstHit(from, to.minus(from).unit(), distance) == null;
    }

    /** The nodes that can be reached from a seed through arcs that pass a test, the seed first; marks them as seen. */
    List<Node> flood(Node seed, boolean[] seen, Passage passage) {
        List<Node> reached = new ArrayList<>(List.of(seed));
        seen[seed.index()] = true;
        for (int i = 0; i < reached.size(); i++) {
            Node node = reached.get(i);
            for (Arc arc : aag.arcsOf(node)) {
                Node next = aag.across(arc, node);
                if (!seen[next.index()] && passage.leads(node, arc, next)) {
                    seen[next.index()] = true;
                    reached.add(next);
                }
            }
        }
        return reached;
    }

    boolean[] noneSeen() {
        return new boolean[takenAs.length];
    }

    List<Candidate> candidates() {
        return List.copyOf(candidates);
    }

    private int largestFace(Node node) {
        int largest = node.faces()[0];
        for (int face : node.faces()) {
            if (Ties.exceeds(solid.area(face), solid.area(largest))) {
                largest = face;
            }
        }
        return largest;
    }

    /** Whether a flood may cross an arc. */
    interface Passage {
        boolean leads(Node from, Arc arc, Node to);
    }
}
