package io.swarf.aag.process;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.SurfaceMatch;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells the faces of a casting that stay as cast from those that are evidently machined. A mould leaves draft and blends,
 * and a cutter leaves sharp edges. So these are machined: bores, with the floors, seats and chamfers on their axes; whole
 * cylinders with sharp ends; flats without draft that end in sharp outside edges nearly all round, or half way round if they are drilled; and
 * grooves and pockets without draft that lie wholly within such faces. A cored hole is listed with the bores.
 */
final class CastSkin {
    /** A bore that other bores or a slit break into still goes this share of the way round. */
    private static final double MOST_OF_TURN = 0.7;

    /** A faced pad has sharp outside edges along this share of its rim; the rest may run out against a wall. */
    private static final double SHARP_RIM = 0.8;

    /** A joint face with bolt holes needs only this share, since its inner edge often keeps the cast round. */
    private static final double SHARP_RIM_IF_DRILLED = 0.4;

    /** A flat that is narrower than this share of the diagonal is the top of a rib or of a cast letter. */
    private static final double NARROWEST_PAD = 0.005;

    /** A hollow cone that is wider than this share of the body's diagonal is its cavity and no hole. */
    private static final double WIDEST_TAPER = 0.15;

    private CastSkin() {}

    /**
     * The nodes that stay as cast.
     *
     * @param draft the sines of the slopes that count as draft along {@code draw}
     */
    static List<Node> of(Aag aag, @Nullable Vec3 draw, Interval draft) {
        Set<Node> machined = new HashSet<>();
        for (Node node : aag.nodes()) {
            if (isBore(aag, node)
                    || (node.surface() instanceof Cylinder && goesRound(aag, node) && isSharpAllRound(aag, node))) {
                addWithSeats(aag, node, draft, machined);
            } else if (node.isPlanar()
                    && (draw == null
                            || !draft.contains(Math.abs(node.planeNormal().dot(draw))))
                    && isFaced(aag, node)) {
                machined.add(node);
            }
        }
        Set<Node> rest = new LinkedHashSet<>(aag.nodes());
        rest.removeAll(machined);
        return aag.connectedSets(rest).stream()
                .filter(part -> draw == null || !isMilledOut(aag, part, draw, draft))
                .flatMap(List::stream)
                .toList();
    }

    /** Whether faces that only machined ones surround have upright walls and no draft. */
    private static boolean isMilledOut(Aag aag, List<Node> nodes, Vec3 draw, Interval draft) {
        return nodes.stream().allMatch(node -> node.isPlanar() || node.surface() instanceof Axial)
                && nodes.stream()
                        .filter(node -> node.isPlanar() || node.surface() instanceof Cone)
                        .allMatch(node -> aag.samples()
                                .all(
                                        node,
                                        sample -> !draft.contains(
                                                Math.abs(sample.normal().dot(draw)))))
                && nodes.stream()
                        .anyMatch(node -> aag.samples()
                                .all(node, sample -> Math.abs(sample.normal().dot(draw)) < draft.min()));
    }

    /** A hollow cylinder, or a narrow hollow cone, that goes round. */
    static boolean isBore(Aag aag, Node node) {
        return !node.sameSense()
                && goesRound(aag, node)
                && (node.surface() instanceof Cylinder || isNarrowCone(aag, node));
    }

    private static boolean isNarrowCone(Aag aag, Node node) {
        return node.surface() instanceof Cone cone
                && aag.extent(node, cone.frame().x()).length()
                        <= WIDEST_TAPER * aag.stock().size().length();
    }

    private static boolean goesRound(Aag aag, Node node) {
        return node.surface() instanceof Axial axial
                && Bearings.covered(aag, aag.groupOf(node), axial.frame()) >= MOST_OF_TURN;
    }

    private static boolean isSharpAllRound(Aag aag, Node node) {
        return aag.arcsOf(node).stream().noneMatch(arc -> arc.convexity().isTangent());
    }

    private static boolean isFaced(Aag aag, Node node) {
        double sharp = 0;
        double rim = 0;
        boolean drilled = false;
        for (Arc arc : aag.arcsOf(node)) {
            if (arc.convexity() == Convexity.CONVEX && isBore(aag, aag.across(arc, node))) {
                drilled = true;
            } else {
                rim += aag.length(arc);
                sharp += arc.convexity() == Convexity.CONVEX ? aag.length(arc) : 0;
            }
        }
        return sharp >= (drilled ? SHARP_RIM_IF_DRILLED : SHARP_RIM) * rim
                && 2 * node.area() >= NARROWEST_PAD * aag.stock().size().length() * rim;
    }

    /** Adds a bore or a spigot, and what the same tool or the next one on its axis leaves. */
    private static void addWithSeats(Aag aag, Node bore, Interval draft, Set<Node> machined) {
        Frame axis = ((Axial) bore.surface()).frame();
        SurfaceMatch match = new SurfaceMatch(aag.solid().tolerance(), aag.stock());
        Deque<Node> waiting = new ArrayDeque<>(List.of(bore));
        machined.add(bore);
        while (!waiting.isEmpty()) {
            Node node = waiting.remove();
            for (Arc arc : aag.arcsOf(node)) {
                Node next = aag.across(arc, node);
                boolean seat = next.isPlanar()
                        && arc.convexity() == Convexity.CONCAVE
                        && aag.solid().tolerance().parallel(next.planeNormal(), axis.z());
                boolean chamfer = next.surface() instanceof Cone cone
                        && match.coaxial(cone.frame(), axis)
                        && Math.sin(cone.halfAngle()) > draft.max();
                if ((seat || chamfer) && isSharpAllRound(aag, next) && machined.add(next)) {
                    waiting.add(next);
                }
            }
        }
    }
}
