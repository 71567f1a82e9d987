package io.swarf.aag.process;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.SurfaceMatch;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells the faces of a casting that stay as cast from those that are evidently machined. A mould leaves draft and blends,
 * and a cutter leaves sharp edges. So these are machined: bores, with the floors, seats and chamfers on their axes; whole
 * cylinders with sharp ends; and flats without draft that end in sharp outside edges nearly all round.
 */
final class CastSkin {
    /** A bore that other bores or a slit break into still goes this share of the way round. */
    private static final double MOST_OF_TURN = 0.7;

    /** A faced pad has sharp outside edges along this share of its rim; the rest may run out against a wall. */
    private static final double SHARP_RIM = 0.8;

    private CastSkin() {}

    /**
     * The nodes that stay as cast.
     *
     * @param draft the sines of the slopes that count as draft along {@code draw}
     */
    static List<Node> of(Aag aag, @Nullable Vec3 draw, Interval draft) {
        Set<Node> machined = new HashSet<>();
        for (Node node : aag.nodes()) {
            if (isBore(aag, node) || (isWholeCylinder(aag, node) && isSharpAllRound(aag, node))) {
                addWithSeats(aag, node, draft, machined);
            } else if (node.isPlanar()
                    && (draw == null
                            || !draft.contains(Math.abs(node.planeNormal().dot(draw))))
                    && isFaced(aag, node)) {
                machined.add(node);
            }
        }
        return aag.nodes().stream().filter(node -> !machined.contains(node)).toList();
    }

    /** A hollow cylinder that goes round, and is not blended into the skin at both ends as a cored one is. */
    static boolean isBore(Aag aag, Node node) {
        return !node.sameSense()
                && isWholeCylinder(aag, node)
                && aag.arcsOf(node).stream().anyMatch(arc -> !arc.convexity().isTangent());
    }

    private static boolean isWholeCylinder(Aag aag, Node node) {
        if (!(node.surface() instanceof Cylinder)) {
            return false;
        }
        double angle = 0;
        for (Node piece : aag.groupOf(node)) {
            for (int face : piece.faces()) {
                angle += aag.solid().uRange(face).length();
            }
        }
        return angle >= MOST_OF_TURN * 2 * Math.PI;
    }

    private static boolean isSharpAllRound(Aag aag, Node node) {
        return aag.arcsOf(node).stream().noneMatch(arc -> arc.convexity().isTangent());
    }

    private static boolean isFaced(Aag aag, Node node) {
        double sharp = 0;
        double rim = 0;
        for (Arc arc : aag.arcsOf(node)) {
            if (arc.convexity().isTangent()) {
                rim += aag.length(arc);
            } else if (!isBore(aag, aag.across(arc, node))) {
                rim += aag.length(arc);
                sharp += arc.convexity() == Convexity.CONVEX ? aag.length(arc) : 0;
            }
        }
        return sharp >= SHARP_RIM * rim;
    }

    /** Adds a cylinder and what the same tool or the next one on its axis leaves. */
    private static void addWithSeats(Aag aag, Node cylinder, Interval draft, Set<Node> machined) {
        Frame axis = ((Cylinder) cylinder.surface()).frame();
        SurfaceMatch match = new SurfaceMatch(aag.solid().tolerance(), aag.stock());
        Deque<Node> waiting = new ArrayDeque<>(List.of(cylinder));
        machined.add(cylinder);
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
