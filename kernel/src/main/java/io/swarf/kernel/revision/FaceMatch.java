package io.swarf.kernel.revision;

import static java.util.Objects.requireNonNull;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * Which faces of two aligned bodies are one. Nodes that overlap on one surface form a patch, however each exporter
 * divided it. A node in a patch persists; it is unchanged if the patch also has the same outline in both bodies.
 *
 * <p>Most nodes are settled by their arcs alone, in time linear in their number. Only the rest are probed at points, so
 * an overlap that no point of either node falls in is missed, and reads as a change.
 */
final class FaceMatch {
    /** Whatever a file claims, no drawing gives sizes finer than a micrometre. */
    private static final double FINEST = 0.001;

    /** Each body may be off by its own tolerance, and so may the motion between them. */
    private static final double TOLERANCES = 3;

    private static final double COARSEST = 0.01;

    /** Exports of one NIST test model have the same surfaces, and edges up to 0.04 mm apart. */
    private static final double LOOSE_EDGE = 0.1;

    final Side old;
    final Side now;
    private final UnionFind<Integer> patches = new UnionFind<>(Set.of());
    private final BitSet changedPatches = new BitSet();

    FaceMatch(Landmarks oldArcs, Landmarks newArcs, Motion motion) {
        old = new Side(oldArcs, motion, 0);
        now = new Side(newArcs, motion.inverse(), oldArcs.aag().nodes().size());
        IntStream.range(0, now.offset + newArcs.aag().nodes().size()).forEach(patches::addElement);
        matchArcs();
        matchNodesByArcs();
        probe(old, now);
        probe(now, old);
        checkOutlines(old, now);
        checkOutlines(now, old);
    }

    /** How far apart two bodies' surfaces may be and still count as the same. */
    static double resolutionFor(Aag old, Aag now) {
        double tolerance = Math.max(
                old.solid().tolerance().linear(), now.solid().tolerance().linear());
        return Math.max(FINEST, Math.min(Math.max(COARSEST, tolerance), TOLERANCES * tolerance));
    }

    double resolution() {
        return old.arcs.resolution();
    }

    boolean allArcsMatch() {
        return old.twins.size() == old.arcs.count() && now.twins.size() == now.arcs.count();
    }

    boolean nothingChanged() {
        return changedPatches.isEmpty();
    }

    /** One body's view of the match. */
    final class Side {
        final Aag aag;

        /** Takes this body onto the other. */
        final Motion motion;

        private final Landmarks arcs;
        private final int offset;
        private final Map<Arc, Arc> twins = new HashMap<>();
        private final BitSet settled = new BitSet();
        private final BitSet persisting = new BitSet();
        private final BitSet overhanging = new BitSet();
        private final Map<Integer, Integer> faceIndexes = new HashMap<>();

        private Side(Landmarks arcs, Motion motion, int offset) {
            this.aag = arcs.aag();
            this.arcs = arcs;
            this.motion = motion;
            this.offset = offset;
            List<Face> faces = aag.solid().body().faces();
            for (int face = 0; face < faces.size(); face++) {
                faceIndexes.put(faces.get(face).id(), face);
            }
        }

        /** The index of the face with a STEP number. */
        int indexOf(int faceId) {
            return requireNonNull(faceIndexes.get(faceId));
        }

        Node nodeWith(int faceId) {
            return aag.nodeOf(indexOf(faceId));
        }

        /** A number that the nodes of one patch share, in both bodies. */
        int patchOf(Node node) {
            return patches.find(offset + node.index());
        }

        boolean persists(Node node) {
            return persisting.get(node.index());
        }

        boolean isUnchanged(Node node) {
            return !changedPatches.get(patchOf(node));
        }

        boolean hasTwin(Arc arc) {
            return twins.containsKey(arc);
        }
    }

    private void matchArcs() {
        for (int i = 0; i < old.arcs.count(); i++) {
            int twin = now.arcs.twinOf(old.arcs, i, old.motion);
            if (twin >= 0 && !now.hasTwin(now.aag.arcs().get(twin))) {
                old.twins.put(old.aag.arcs().get(i), now.aag.arcs().get(twin));
                now.twins.put(now.aag.arcs().get(twin), old.aag.arcs().get(i));
            }
        }
    }

    private boolean isOnAny(Solid solid, int[] edges, Edge source, Vec3 point) {
        for (int edge : edges) {
            if (Skin.isOnEdge(solid.edge(edge), source, point, resolution())) {
                return true;
            }
        }
        return false;
    }

    /** An analytic surface is fixed by its kind, its outline and one normal. */
    private void matchNodesByArcs() {
        for (Node node : old.aag.nodes()) {
            List<Arc> around = old.aag.arcsOf(node);
            Arc first = around.isEmpty() || !Skin.isAnalytic(node.surface()) ? null : old.twins.get(around.get(0));
            for (int index : first == null ? new int[0] : new int[] {first.a(), first.b()}) {
                Node other = now.aag.nodes().get(index);
                if (hasTwinsOf(around, other) && hasSurfaceOf(node, other)) {
                    join(old, node, now, other);
                    old.settled.set(node.index());
                    now.settled.set(other.index());
                    break;
                }
            }
        }
    }

    private boolean hasTwinsOf(List<Arc> around, Node other) {
        if (now.aag.arcsOf(other).size() != around.size()) {
            return false;
        }
        for (Arc arc : around) {
            Arc twin = old.twins.get(arc);
            if (twin == null || (twin.a() != other.index() && twin.b() != other.index())) {
                return false;
            }
        }
        return true;
    }

    private boolean hasSurfaceOf(Node node, Node other) {
        Vec3 point =
                old.aag.solid().edge(old.aag.arcsOf(node).get(0).edges()[0]).pointAt(Landmarks.OFF_MIDDLE);
        Vec3 normal = old.motion.direction(old.aag.solid().normalAt(node.faces()[0], point));
        // A cone's or a cap's area shows a change of its height that its outline and normal could hide.
        boolean asLarge =
                node.isPlanar() || Math.abs(node.area() - other.area()) <= resolution() * Math.sqrt(node.area());
        return asLarge
                && Skin.isAnalytic(other.surface())
                && Skin.mayBeOne(node.surface(), other.surface())
                && Skin.isOnSurface(
                        now.aag.solid().face(other.faces()[0]), old.motion.point(point), normal, resolution());
    }

    private void probe(Side side, Side other) {
        Solid solid = side.aag.solid();
        for (Node node : side.aag.nodes()) {
            for (int face : side.settled.get(node.index()) ? new int[0] : node.faces()) {
                for (Vec3 point : Skin.pointsIn(solid, face)) {
                    Vec3 normal = side.motion.direction(solid.normalAt(face, point));
                    int hit = Skin.faceAt(
                            other.aag.solid(), solid.face(face), side.motion.point(point), normal, resolution());
                    if (hit < 0) {
                        side.overhanging.set(node.index());
                    } else {
                        join(side, node, other, other.aag.nodeOf(hit));
                    }
                }
            }
        }
    }

    private void join(Side side, Node node, Side other, Node image) {
        patches.union(side.offset + node.index(), other.offset + image.index());
        side.persisting.set(node.index());
        other.persisting.set(image.index());
    }

    /** An arc without a twin may still lie along the other body's arcs, divided in other places. */
    private void checkOutlines(Side side, Side other) {
        for (Node node : side.aag.nodes()) {
            if (side.overhanging.get(node.index()) || !side.persists(node)) {
                changedPatches.set(side.patchOf(node));
            }
        }
        StrayEdges strays = null;
        for (Arc arc : side.aag.arcs()) {
            int left = side.patchOf(side.aag.nodes().get(arc.a()));
            int right = side.patchOf(side.aag.nodes().get(arc.b()));
            if (side.hasTwin(arc) || left == right || (changedPatches.get(left) && changedPatches.get(right))) {
                continue;
            }
            strays = strays == null ? new StrayEdges(other) : strays;
            if (!strays.cover(side, arc)) {
                changedPatches.set(left);
                changedPatches.set(right);
            }
        }
    }

    /** The edges of one body's arcs that have no twin. */
    private final class StrayEdges {
        private final Solid solid;
        private final Side owner;
        private final int[] edges;
        private final BoxTree tree;

        StrayEdges(Side side) {
            owner = side;
            solid = side.aag.solid();
            edges = side.aag.arcs().stream()
                    .filter(arc -> !side.hasTwin(arc))
                    .flatMapToInt(arc -> Arrays.stream(arc.edges()))
                    .toArray();
            double[] boxes = BoxTree.emptyBoxes(edges.length);
            for (int i = 0; i < edges.length; i++) {
                // No point of an edge is further from its nearest end than half its length.
                double reach = solid.length(edges[i]) / 2 + LOOSE_EDGE;
                BoxTree.include(boxes, i, solid.edge(edges[i]).pointAt(0), reach);
                BoxTree.include(boxes, i, solid.edge(edges[i]).pointAt(1), reach);
            }
            tree = new BoxTree(boxes);
        }

        /** An edge is where two surfaces meet, so between the same two patches it is the same, however loosely it was written. */
        private boolean isBesideLikeArc(int[] near, Set<Integer> between, Vec3 point) {
            return Arrays.stream(near)
                    .anyMatch(edge -> Skin.gap(solid.edge(edge), point) <= LOOSE_EDGE
                            && patchesAt(owner, requireNonNull(owner.aag.arcOf(edge)))
                                    .equals(between));
        }

        private Set<Integer> patchesAt(Side side, Arc arc) {
            return new HashSet<>(List.of(
                    side.patchOf(side.aag.nodes().get(arc.a())),
                    side.patchOf(side.aag.nodes().get(arc.b()))));
        }

        boolean cover(Side side, Arc arc) {
            for (int index : arc.edges()) {
                Edge edge = side.aag.solid().edge(index);
                for (Vec3 own : Skin.pointsAlong(edge)) {
                    Vec3 point = side.motion.point(own);
                    int[] near = edges.length == 0
                            ? edges
                            : Arrays.stream(tree.overlapping(point, point))
                                    .map(i -> edges[i])
                                    .toArray();
                    if (!isOnAny(solid, near, edge, point) && !isBesideLikeArc(near, patchesAt(side, arc), point)) {
                        return false;
                    }
                }
            }
            return true;
        }
    }
}
