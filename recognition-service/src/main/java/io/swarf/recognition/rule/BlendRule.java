package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Hit;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Walls;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code ROUND} and {@code FILLET}: a convex, a concave blend. Blends of one radius that adjoin, with the patches in
 * their corners, are one chain and one feature, as are pieces in line that another cut has parted.
 */
final class BlendRule implements Rule {
    static final String RULE = "blend-chain";

    /** Radii within this share of each other are equal; a spline's is only estimated. */
    private static final double SAME_RADIUS = 0.005;

    private static final double SIMILAR_RADIUS = 0.15;

    /** A corner patch's area is at most this many squares of the largest radius around it: half a ball's. */
    private static final double PATCH_AREA = 2 * Math.PI;

    /** Pieces of one surface are compared up to this many, by a probe this share of the radius clear of them. */
    private static final int MOST_PIECES = 32;

    private static final double CLEARANCE = 0.05;

    @Override
    public void apply(PartShapes part) {
        boolean[] seen = part.noneSeen();
        List<List<Node>> chains = new ArrayList<>();
        Map<Node, List<Node>> chainOf = new HashMap<>();
        for (Node seed : part.aag.nodes()) {
            if (!seed.isPlanar() && !seen[seed.index()] && blend(part, seed) != null) {
                List<Node> chain = chain(part, seed, seen);
                chains.add(chain);
                for (Node node : chain) {
                    chainOf.put(node, chain);
                }
            }
        }
        for (Node node : part.aag.nodes()) {
            if (!node.isPlanar() && !seen[node.index()] && part.isFree(node)) {
                BlendFace owner = ownerOfPatch(part, node);
                List<Node> chain = owner == null ? null : chainOf.get(owner.node());
                if (chain != null) {
                    chain.add(node);
                }
            }
        }
        for (List<Node> chain : chains) {
            propose(part, chain);
        }
    }

    private static @Nullable BlendFace blend(PartShapes part, Node node) {
        return part.isFree(node) ? part.blend(node) : null;
    }

    private static List<Node> chain(PartShapes part, Node seed, boolean[] seen) {
        PartShapes.Passage passage = (from, arc, to) -> continues(part, from, to);
        List<Node> chain = part.flood(seed, seen, passage);
        for (int i = 0; i < chain.size(); i++) {
            BlendFace blend = part.blend(chain.get(i));
            List<Node> group = part.aag.groupOf(chain.get(i));
            if (blend == null || (group.size() > MOST_PIECES && !blend.inStockCorner())) {
                continue;
            }
            for (Node piece : group) {
                if (!seen[piece.index()] && blend(part, piece) != null && isPieceOf(part, blend, piece)) {
                    chain.addAll(part.flood(piece, seen, passage));
                }
            }
        }
        return chain;
    }

    /** Whether only another cut's void parts a blend from a further piece of its surface. */
    private static boolean isPieceOf(PartShapes part, BlendFace blend, Node piece) {
        Band band = part.bandOf(piece);
        if (blend.inStockCorner() || band == null) {
            return blend.inStockCorner();
        }
        if (band.kind() != Band.Kind.CYLINDER) {
            return band.nodes().contains(blend.node()) && band.isRingOrRemnant();
        }
        return facesAlong(part, band.axis(), blend.node(), piece, blend.radius())
                || facesAlong(part, band.axis(), piece, blend.node(), blend.radius());
    }

    /** Whether a line that runs just clear of the middle of one piece of a cylinder reaches the middle of another. */
    private static boolean facesAlong(PartShapes part, Axis axis, Node from, Node to, double radius) {
        Vec3 centre = Orbit.centre(part, from);
        Vec3 outward = axis.radial(centre).unit();
        Vec3 facing = from.sameSense() ? outward : outward.negated();
        Vec3 beside = axis.at(axis.height(centre)).plus(outward, radius).plus(facing, CLEARANCE * radius);
        Vec3 opposite = beside.plus(axis.direction(), axis.height(Orbit.centre(part, to)) - axis.height(beside));
        Hit hit = part.solid.firstHit(opposite, facing.negated(), 2 * CLEARANCE * radius);
        return hit != null && part.aag.nodeOf(hit.face()).equals(to) && part.isClear(beside, opposite);
    }

    /** A ball in a corner joins the blends of its radius. */
    private static boolean continues(PartShapes part, Node from, Node to) {
        double first = signedRadius(part, from);
        double second = signedRadius(part, to);
        boolean exact = isExact(from) && isExact(to);
        return first * second > 0
                && Math.abs(first - second)
                        <= (exact ? SAME_RADIUS : SIMILAR_RADIUS) * Math.max(Math.abs(first), Math.abs(second));
    }

    private static boolean isExact(Node node) {
        return node.surface() instanceof Axial && !(node.surface() instanceof Cone);
    }

    private static double signedRadius(PartShapes part, Node node) {
        if (node.surface() instanceof Sphere ball && part.isFree(node)) {
            return node.sameSense() ? ball.radius() : -ball.radius();
        }
        BlendFace blend = blend(part, node);
        return blend == null ? 0 : blend.convex() ? blend.radius() : -blend.radius();
    }

    /** Of the blends that run into a small patch, the one with the smallest radius, which was rolled last. */
    private static @Nullable BlendFace ownerOfPatch(PartShapes part, Node patch) {
        BlendFace owner = null;
        double widest = 0;
        double longest = 0;
        for (Arc arc : part.aag.arcsOf(patch)) {
            BlendFace blend = blend(part, part.aag.across(arc, patch));
            if (blend == null || !arc.convexity().isTangent()) {
                continue;
            }
            widest = Math.max(widest, blend.radius());
            boolean tie = owner != null && Math.abs(blend.radius() - owner.radius()) <= SAME_RADIUS * owner.radius();
            double length = EdgePoint.length(part.solid, arc);
            if (owner == null || (tie ? Ties.exceeds(length, longest) : blend.radius() < owner.radius())) {
                owner = blend;
                longest = length;
            }
        }
        return owner != null && mayPatch(patch, owner) && patch.area() <= PATCH_AREA * widest * widest ? owner : null;
    }

    /** A steep cone is a chamfer's corner, and a cylinder that curves against the blend is the wall beside it. */
    private static boolean mayPatch(Node patch, BlendFace owner) {
        if (patch.surface() instanceof Cone cone) {
            return cone.halfAngle() <= Walls.DRAFT;
        }
        return !(patch.surface() instanceof Cylinder) || patch.sameSense() == owner.convex();
    }

    private static void propose(PartShapes part, List<Node> chain) {
        BlendFace main = null;
        double length = 0;
        boolean supported = false;
        for (Node node : chain) {
            BlendFace blend = part.blend(node);
            if (blend == null) {
                continue;
            }
            length += blend.length();
            supported |= blend.tangentEdges() > 1;
            if (main == null
                    || (isExact(node) == isExact(main.node())
                            ? Ties.exceeds(node.area(), main.node().area())
                            : isExact(node))) {
                main = blend;
            }
        }
        if (main == null) {
            return;
        }
        if (main.inStockCorner()
                && part.aag.groupOf(main.node()).containsAll(chain)
                && main.node().surface() instanceof Cylinder cylinder) {
            length = part.aag.extent(chain, cylinder.frame().z()).length();
        }
        Proposal blend = main.convex()
                ? new Proposal(
                        FeatureType.ROUND, RULE, "A convex track of one radius that leaves its neighbours smoothly.")
                : new Proposal(
                        FeatureType.FILLET, RULE, "A concave track of one radius that leaves its neighbours smoothly.");
        blend.nodes(chain)
                .size(Dimension.RADIUS, main.radius())
                .size(Dimension.LENGTH, length)
                .within(part.parentOf(chain));

        EdgeDirections.place(part, blend, main.node());
        part.propose(
                blend,
                Cost.PLAIN
                        + (main.inStockCorner()
                                ? 0
                                : supported && !main.isContour()
                                        ? Cost.SLIGHT
                                        : Cost.ASSUMED + Cost.IRREGULAR + Cost.SLIGHT));
    }
}
