package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.KeyedGrouping;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.SurfaceMatch;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.math.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds a body's profiles of revolution: its curved nodes grouped by axis, measured as bands and linked.
 *
 * <p>The cost is n log n in curved nodes. Pieces of one surface that overlap in height are one band. A sphere joins the
 * axis of each neighbour that passes through its centre.
 */
public final class AxialProfiles {
    private final Aag aag;
    private final Tolerance tolerance;
    private final BandMeter meter;

    private AxialProfiles(Aag aag, Tolerance tolerance) {
        this.aag = aag;
        this.tolerance = tolerance;
        meter = new BandMeter(aag);
    }

    /** {@code tolerance} is how closely different surfaces must agree on an axis or a circle. */
    public static List<AxialProfile> of(Aag aag, Tolerance tolerance) {
        List<Node> nodes = new ArrayList<>();
        List<Axis> axes = new ArrayList<>();
        for (Node node : aag.nodes()) {
            Axis axis = Axis.of(node.surface());
            if (axis != null) {
                nodes.add(node);
                axes.add(axis);
            }
        }
        Map<Node, NearCylinders.Ring> rings = new HashMap<>();
        for (NearCylinders.Ring ring : NearCylinders.of(aag)) {
            rings.put(ring.walls().get(0), ring);
            nodes.add(ring.walls().get(0));
            axes.add(ring.axis());
        }
        if (nodes.isEmpty()) {
            return List.of();
        }
        SurfaceMatch match = new SurfaceMatch(tolerance, aag.stock());
        double[] keys = new double[nodes.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = match.axisKey(axes.get(i).frame());
        }
        int[] lineOf = KeyedGrouping.groups(
                keys,
                match.keyWindow(),
                (a, b) -> match.coaxial(axes.get(a).frame(), axes.get(b).frame()));
        AxialProfiles finder = new AxialProfiles(aag, tolerance);
        List<AxialProfile> profiles = new ArrayList<>();
        for (int[] members : KeyedGrouping.members(lineOf)) {
            List<Node> coaxial = new ArrayList<>(members.length);
            for (int member : members) {
                coaxial.add(nodes.get(member));
            }
            profiles.add(finder.profile(axes.get(members[0]), coaxial, rings));
        }
        return profiles;
    }

    private AxialProfile profile(Axis axis, List<Node> nodes, Map<Node, NearCylinders.Ring> rings) {
        List<Band> pieces = new ArrayList<>(nodes.size());
        Set<Node> spheres = new HashSet<>();
        for (Node node : nodes) {
            NearCylinders.Ring ring = rings.get(node);
            pieces.add(ring == null ? meter.measure(node, axis) : meter.measure(ring, axis));
            for (Arc arc : aag.arcsOf(node)) {
                Node other = aag.across(arc, node);
                if (other.surface() instanceof Sphere sphere
                        && tolerance.same(axis.radius(sphere.frame().origin()), 0)
                        && spheres.add(other)) {
                    pieces.add(meter.measure(other, axis));
                }
            }
        }
        pieces.sort(Comparator.comparingDouble(band -> band.heights.min()));
        List<Band> bands = joinOverlapping(pieces);
        BandLinker.link(aag, axis, bands, tolerance);
        return new AxialProfile(axis, bands);
    }

    private List<Band> joinOverlapping(List<Band> pieces) {
        List<Band> bands = new ArrayList<>(pieces.size());
        Map<Integer, Band> lastOfGroup = new HashMap<>();
        for (Band piece : pieces) {
            Band last = lastOfGroup.get(piece.first().group());
            if (last == null
                    || last.facing != piece.facing
                    || piece.heights.min() > last.heights.max() + tolerance.linear()) {
                lastOfGroup.put(piece.first().group(), piece);
                bands.add(piece);
                continue;
            }
            last.nodes.addAll(piece.nodes);
            last.cover.add(piece.cover);
            last.heights = last.heights.union(piece.heights);
            last.radii = last.radii.union(piece.radii);
            last.tangentSide |= piece.tangentSide;
            last.concaveSide |= piece.concaveSide;
        }
        return bands;
    }
}
