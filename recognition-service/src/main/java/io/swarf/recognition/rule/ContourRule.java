package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.AngularCover;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgeBreaks;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code TURNED_CONTOUR}: a free curve revolved about an axis, inside or out, however its surfaces were written.
 *
 * <p>A surface is revolved about an axis when every normal meets that axis. The axes tried are a region's own and those
 * of its neighbours, and the region must surround the axis.
 */
final class ContourRule implements Rule {
    /** The sine by which a fitted spline's normal may miss the axis. */
    private static final double SKEW = 0.01;

    @Override
    public void apply(PartShapes part) {
        boolean[] seen = part.noneSeen();
        for (Node seed : part.aag.nodes()) {
            Axis axis = isCandidate(part, seed) && !seen[seed.index()] ? axisOf(part, seed) : null;
            if (axis != null) {
                propose(
                        part,
                        axis,
                        part.flood(seed, seen, (from, arc, to) -> isCandidate(part, to) && isRevolved(part, to, axis)));
            }
        }
    }

    private static boolean isCandidate(PartShapes part, Node node) {
        return !node.isPlanar() && !(node.surface() instanceof Cylinder) && part.isFree(node);
    }

    private static @Nullable Axis axisOf(PartShapes part, Node node) {
        Band own = part.bandOf(node);
        if (own != null) {
            return own.axis();
        }
        for (Arc arc : part.aag.arcsOf(node)) {
            for (int edge : arc.edges()) {
                if (part.solid.edge(edge).curve() instanceof Circle circle
                        && isRevolved(part, node, new Axis(circle.frame()))) {
                    return new Axis(circle.frame());
                }
            }
        }
        return null;
    }

    private static boolean isRevolved(PartShapes part, Node node, Axis axis) {
        for (int face : node.faces()) {
            for (Vec3 sample : part.solid.samples(face)) {
                Vec3 round = axis.direction().cross(axis.radial(sample)).unit();
                if (Math.abs(part.solid.normalAt(face, sample).dot(round)) > SKEW) {
                    return false;
                }
            }
        }
        return true;
    }

    private static void propose(PartShapes part, Axis axis, List<Node> region) {
        AngularCover cover = new AngularCover();
        Interval radii = Interval.EMPTY;
        for (Node node : region) {
            Band band = part.bandOf(node);
            if (band != null) {
                cover.add(band.cover());
                radii = radii.union(band.radii());
                continue;
            }
            for (int face : node.faces()) {
                cover.addBoundary(part.solid, face, axis);
            }
            radii = radii.union(axis.radii(part.solid, node));
        }
        if (!cover.surroundsAxis()) {
            return;
        }
        Interval heights = axis.heights(part.aag.extent(region, axis.direction()));
        Vec3 out = part.stock.outwardSense(axis.direction(), axis.at(heights.mid()));
        Proposal contour = new Proposal(
                        FeatureType.TURNED_CONTOUR, "revolved-curve", "A free curve revolved about an axis.")
                .profile("CIRCULAR")
                .nodes(region)
                .at(axis.at(out.dot(axis.direction()) > 0 ? heights.max() : heights.min()), out)
                .size(Dimension.DIAMETER, 2 * radii.max())
                .size(Dimension.SMALL_DIAMETER, 2 * radii.min())
                .size(Dimension.LENGTH, heights.length())
                .fromBothEnds(out);
        double radius = Band.arcRadius(region.get(0).surface());
        if (region.size() == 1 && radius > 0) {
            contour.size(Dimension.RADIUS, radius);
        }
        boolean dome = region.stream().map(part::bandOf).allMatch(band -> band != null && EdgeBreaks.isDome(band));
        part.propose(
                contour.nodes(bottoms(part, axis, region, radii.min())), dome ? Cost.PROVED : Cost.PLAIN + Cost.SLIGHT);
    }

    /** The flat into which a hollow dome runs out at its middle. */
    private static Set<Node> bottoms(PartShapes part, Axis axis, List<Node> region, double radius) {
        Set<Node> flats = new LinkedHashSet<>();
        for (Node node : region) {
            for (Arc arc : part.aag.arcsOf(node)) {
                Node flat = part.aag.across(arc, node);
                if (arc.convexity().isConcave()
                        && flat.isPlanar()
                        && part.isFree(flat)
                        && Floors.liesWithin(part, List.of(flat), axis, new Interval(0, radius))) {
                    flats.add(flat);
                }
            }
        }
        return flats;
    }
}
