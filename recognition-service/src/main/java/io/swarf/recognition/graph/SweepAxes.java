package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
import io.swarf.recognition.graph.cut.Fragment;
import io.swarf.recognition.graph.cut.Material;
import io.swarf.recognition.graph.cut.SweptFaces;
import io.swarf.recognition.graph.section.Sweep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts fragments by the axes along which they could have been swept. The axes come from the part: the stock's own,
 * each hollow cylinder's, and the line of each concave edge between planes.
 */
final class SweepAxes {
    private final Material material;
    private final Aag aag;
    private final Tolerance tolerance;
    private final Map<Sweep, List<Group>> groups = new LinkedHashMap<>();

    private SweepAxes(Material material) {
        this.material = material;
        aag = material.aag();
        tolerance = aag.solid().tolerance();
    }

    static Map<Sweep, List<Group>> of(List<Fragment> fragments, Material material) {
        SweepAxes sweeps = new SweepAxes(material);
        for (int i = 0; i < fragments.size(); i++) {
            for (Vec3 axis : sweeps.axes(fragments.get(i))) {
                sweeps.add(i, fragments.get(i), axis);
            }
        }
        return sweeps.groups;
    }

    private void add(int index, Fragment fragment, Vec3 axis) {
        Sweep sweep = sweepAlong(axis);
        SweptFaces piece = SweptFaces.of(fragment, sweep, material);
        if (piece != null) {
            groups.computeIfAbsent(sweep, unused -> new ArrayList<>()).add(new Group(List.of(index), piece));
        }
    }

    private Sweep sweepAlong(Vec3 axis) {
        for (Sweep sweep : groups.keySet()) {
            if (tolerance.parallel(sweep.axis(), axis)) {
                return sweep;
            }
        }
        return new Sweep(axis, aag.stock(), tolerance);
    }

    private List<Vec3> axes(Fragment fragment) {
        List<Vec3> axes = new ArrayList<>();
        Stock stock = aag.stock();
        offer(stock.frame().z(), fragment, axes);
        if (stock.shape() == Stock.Shape.BLOCK) {
            offer(stock.frame().x(), fragment, axes);
            offer(stock.frame().y(), fragment, axes);
        }
        for (Node node : fragment.nodes()) {
            if (node.surface() instanceof Cylinder cylinder) {
                offer(cylinder.frame().z(), fragment, axes);
            } else if (node.isPlanar()) {
                offerEdges(node, fragment, axes);
            }
        }
        return axes;
    }

    /** A plane on its own runs along the edges that it has with other planes that were cut. */
    private void offerEdges(Node plane, Fragment fragment, List<Vec3> axes) {
        boolean alone = fragment.nodes().size() == 1;
        for (Arc arc : aag.arcsOf(plane)) {
            Node other = aag.across(arc, plane);
            boolean hints = alone
                    ? !other.onStock() && aag.stock().shape() == Stock.Shape.BAR
                    : arc.convexity() == Convexity.CONCAVE;
            if (hints && other.isPlanar() && !tolerance.parallel(plane.planeNormal(), other.planeNormal())) {
                offer(plane.planeNormal().cross(other.planeNormal()).unit(), fragment, axes);
            }
        }
    }

    private void offer(Vec3 axis, Fragment fragment, List<Vec3> axes) {
        for (Vec3 known : axes) {
            if (tolerance.parallel(known, axis)) {
                return;
            }
        }
        for (Node node : fragment.nodes()) {
            if (node.isPlanar()
                    && !tolerance.perpendicular(node.planeNormal(), axis)
                    && !tolerance.parallel(node.planeNormal(), axis)) {
                return;
            }
        }
        axes.add(axis);
    }
}
