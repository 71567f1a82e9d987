package io.swarf.recognition.graph.cut;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import java.util.List;

/** How far the faces of a cut reach. */
public final class CutReach {
    private CutReach() {}

    /** The level of the face that the cut starts from: the top of its walls, or of a chamfer or round on that edge. */
    public static double rim(Aag aag, List<Node> nodes, Vec3 up) {
        Interval own = aag.extent(nodes, up);
        Tolerance tolerance = aag.solid().tolerance();
        double rim = own.max();
        for (Node node : nodes) {
            for (Arc arc : aag.arcsOf(node)) {
                Node other = aag.across(arc, node);
                if (arc.convexity().isConcave()
                        || other.onStock()
                        || (other.isPlanar() && tolerance.parallel(other.planeNormal(), up))) {
                    continue;
                }
                if (leansBack(aag, arc, node, other, up)) {
                    Interval edgeBreak = aag.extent(other, up);
                    if (tolerance.same(edgeBreak.min(), own.max())
                            && edgeBreak.length() <= own.length() + tolerance.linear()
                            && endsInLand(aag, other, up, edgeBreak.max())) {
                        rim = Math.max(rim, edgeBreak.max());
                    }
                }
            }
        }
        return rim;
    }

    /** An edge break turns from the wall by less than a right angle. */
    private static boolean leansBack(Aag aag, Arc arc, Node wall, Node other, Vec3 up) {
        return arc.angle() < 1.5 * Math.PI - aag.solid().tolerance().angular()
                && !(wall.isPlanar() && other.isPlanar() && other.planeNormal().dot(up) <= 0);
    }

    private static boolean endsInLand(Aag aag, Node edgeBreak, Vec3 up, double level) {
        Tolerance tolerance = aag.solid().tolerance();
        for (Arc arc : aag.arcsOf(edgeBreak)) {
            Node land = aag.across(arc, edgeBreak);
            if (land.isPlanar()
                    && tolerance.sameDirection(land.planeNormal(), up)
                    && tolerance.same(land.surface().point(0, 0).dot(up), level)) {
                return true;
            }
        }
        return false;
    }
}
