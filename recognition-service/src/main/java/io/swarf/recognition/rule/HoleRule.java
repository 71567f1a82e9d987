package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.AngularCover;
import io.swarf.recognition.shape.AxialProfile;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Round holes, of the types in {@link HoleType}, the {@code UNDERCUT}s inside them, and their {@link BoreOpenings}.
 *
 * <p>A bore with a closed wall is certain. One that other cuts have opened is likely while its walls still surround its
 * axis, and weak after that, provided that its whole circle lies in the stock: else it is a slot or a step.
 */
final class HoleRule implements Rule {

    @Override
    public void apply(PartShapes part) {
        BoreFinder finder = new BoreFinder(part);
        for (AxialProfile profile : part.profiles()) {
            for (Bore bore : finder.find(profile)) {
                double cost = cost(part, bore);
                if (cost < Cost.UNEXPLAINED) {
                    propose(
                            part,
                            bore,
                            cost,
                            cost < Cost.PLAIN + Cost.UNUSUAL ? BoreOpenings.of(part, bore) : List.of());
                }
            }
        }
    }

    private static double cost(PartShapes part, Bore bore) {
        AngularCover cover = new AngularCover();
        Band cylinder = null;
        for (Band wall : bore.walls()) {
            if (wall.kind() != Band.Kind.SPHERE) {
                cover.add(wall.cover());
            }
            cylinder = wall.kind() == Band.Kind.CYLINDER ? wall : cylinder;
        }
        if (cover.isFull()) {
            return Cost.PROVED;
        }
        boolean ownFloor = hasOwnFloor(bore.top()) && hasOwnFloor(bore.bottom());
        if (cover.surroundsAxis()) {
            return ownFloor ? Cost.PLAIN : Cost.PLAIN + Cost.UNUSUAL;
        }
        boolean inStock = cylinder != null
                && part.stock.holdsCircle(
                        bore.axis(), cylinder.heights().mid(), cylinder.radii().max());
        return inStock && ownFloor && !(bore.top().closed() && bore.bottom().closed())
                ? Cost.PLAIN + Cost.UNUSUAL
                : Cost.UNEXPLAINED;
    }

    private static boolean hasOwnFloor(BoreEnd end) {
        return !end.closed() || !end.floor().isEmpty();
    }

    private static void propose(PartShapes part, Bore bore, double wallCost, List<Proposal> openings) {
        double cost = openings.isEmpty() ? wallCost : Cost.PROVED;
        List<List<Band>> undercuts = bore.undercuts(part.tolerance);
        List<Band> reached = new ArrayList<>(bore.bands());
        for (List<Band> undercut : undercuts) {
            reached.removeAll(new HashSet<>(undercut));
        }
        if (!hasWall(reached)) {
            undercuts = List.of();
            reached = bore.bands();
        }
        HoleShape shape = HoleShape.of(part, bore, reached);
        Proposal hole = describe(part, bore, shape, wallCost);
        for (Band band : reached) {
            if (bore.isSeat(band)) {
                continue;
            }
            if (band.kind() == Band.Kind.FLAT) {
                hole.nodes(Floors.withPieces(part, band, band.radii()));
            } else if (Bore.isWall(band)) {
                hole.nodes(band.nodes());
            }
        }
        bore.seats().forEach(seat -> hole.nodes(seat.nodes()));
        part.propose(hole.nodes(bore.top().floor()).nodes(bore.bottom().floor()), cost);
        List<Integer> faces = Proposal.facesOf(hole.nodes());
        for (Band band : bore.bands()) {
            part.adopt(band.nodes(), faces);
        }
        for (List<Band> undercut : undercuts) {
            proposeUndercut(part, undercut, shape, faces, cost);
        }
        openings.forEach(opening -> part.propose(opening.within(faces), cost));
    }

    private static boolean hasWall(List<Band> bands) {
        for (Band band : bands) {
            if (Bore.isWall(band)) {
                return true;
            }
        }
        return false;
    }

    private static Proposal describe(PartShapes part, Bore bore, HoleShape shape, double cost) {
        Axis crossed = crossedAxis(part, bore);
        String rule = cost == Cost.PROVED ? "coaxial-stack" : "opened-bore";
        Proposal hole = HoleType.describe(shape, crossed != null, part.tolerance, rule)
                .profile("CIRCULAR")
                .at(shape.mouth(), shape.axis())
                .segments(shape.segments())
                .from(shape.axis());
        if (shape.worksFromFarEnd(part.tolerance)) {
            hole.from(shape.axis().negated());
        }
        Band tip = shape.tip();
        if (tip != null && tip.first().surface() instanceof Sphere ball) {
            hole.size(Dimension.TIP_RADIUS, ball.radius());
        } else if (tip != null) {
            hole.angle(Dimension.TIP_ANGLE, 2 * tip.halfAngle());
        }
        Axis reference = crossed == null ? part.stock.barAxis() : crossed;
        if (crossed != null) {
            double offset = bore.axis().distance(crossed, part.tolerance);
            hole.size(Dimension.AXIS_OFFSET, part.tolerance.same(offset, 0) ? 0 : offset);
        }
        if (reference != null) {
            boolean along = part.tolerance.parallel(reference.direction(), shape.axis());
            hole.angle(Dimension.AXIS_ANGLE, along ? 0 : bore.axis().angle(reference));
        }
        return hole;
    }

    /** The axis of the largest turned surface that the bore breaks through, if that does not run along it. */
    private static @Nullable Axis crossedAxis(PartShapes part, Bore bore) {
        Band largest = null;
        for (Band band : bore.bands()) {
            for (Node node : band.nodes()) {
                for (Arc arc : part.aag.arcsOf(node)) {
                    Node other = part.aag.across(arc, node);
                    Band turned = part.isTakenBy(other, TurnedRule.RULE) ? part.bandOf(other) : null;
                    if (turned != null
                            && !part.tolerance.parallel(
                                    turned.axis().direction(), bore.axis().direction())
                            && (largest == null || Ties.exceeds(turned.area(), largest.area()))) {
                        largest = turned;
                    }
                }
            }
        }
        return largest == null ? null : largest.axis();
    }

    private static void proposeUndercut(
            PartShapes part, List<Band> stretch, HoleShape hole, List<Integer> holeFaces, double cost) {
        List<Band> bands = Grooves.withoutRims(stretch);
        Interval heights = Interval.EMPTY;
        Interval radii = Interval.EMPTY;
        for (Band band : bands) {
            heights = heights.union(band.heights());
            radii = radii.union(band.radii());
        }
        if (!(heights.length() > part.tolerance.linear())) {
            return;
        }
        Axis axis = bands.get(0).axis();
        part.propose(
                new Proposal(
                                FeatureType.UNDERCUT,
                                "hidden-stretch",
                                "A stretch of a bore that is wider than the way to it from either end.")
                        .profile("CIRCULAR")
                        .bands(bands)
                        .at(axis.at(heights.mid()), hole.axis())
                        .size(Dimension.DIAMETER, 2 * radii.max())
                        .size(Dimension.WIDTH, heights.length())
                        .segments(HoleShape.segments(bands, heights))
                        .within(holeFaces),
                cost);
    }
}
