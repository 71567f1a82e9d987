package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.AxialProfile;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgeBreaks;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code RING_GROOVE}: a hollow wall and a core on one axis that face each other, with the floor between them.
 *
 * <p>Other cuts may have taken most of either wall, or the whole floor: two such walls on one axis are no accident.
 */
final class RingGrooveRule implements Rule {
    /** A floor is at most a flat between two blends or cones. */
    private static final int FLOOR_BANDS = 3;

    /** The bands that lead from a wall to the bottom, and whether they rise from there to the other wall. */
    private record Descent(List<Band> bands, boolean reachesOther, boolean leadsElsewhere) {}

    @Override
    public void apply(PartShapes part) {
        for (AxialProfile profile : part.profiles()) {
            if (profile.bands().size() > 1) {
                proposeWalled(part, profile);
            }
            for (Band band : profile.bands()) {
                if (isTrough(part, band)) {
                    propose(
                            part,
                            List.of(band),
                            List.of(),
                            List.of(),
                            part.normalOn(band.first()).dot(band.axis().direction()) > 0);
                }
            }
        }
    }

    private static boolean isTrough(PartShapes part, Band band) {
        return band.kind() == Band.Kind.TORUS
                && band.facing() == Band.Facing.ALONG
                && !band.first().sameSense()
                && band.cover().isFull()
                && part.isFree(band);
    }

    private static void proposeWalled(PartShapes part, AxialProfile profile) {
        List<Band> cores = new ArrayList<>();
        for (Band band : profile.bands()) {
            if (isWall(part, band, Band.Facing.OUTWARD)) {
                cores.add(band);
            }
        }
        for (Band outer : profile.bands()) {
            Band core = isWall(part, outer, Band.Facing.INWARD) ? coreOf(part, outer, cores) : null;
            if (core == null || isRoofed(outer)) {
                continue;
            }
            for (boolean opensUp : new boolean[] {true, false}) {
                if (part.isFree(outer) && proposeWithFloor(part, profile, outer, core, opensUp)) {
                    break;
                }
            }
            if (part.isFree(outer) && hasLostFloor(outer, core)) {
                Vec3 up = outer.axis().direction();
                boolean opensUp = part.stock
                                .outwardSense(
                                        up, outer.axis().at(outer.heights().mid()))
                                .dot(up)
                        > 0;
                propose(
                        part,
                        pieces(part, profile, outer, core),
                        pieces(part, profile, core, outer),
                        List.of(),
                        opensUp);
            }
        }
    }

    /** A channel that is closed above as well as below is no pocket. */
    private static boolean isRoofed(Band outer) {
        Band.Link above = outer.previous();
        Band.Link below = outer.next();
        return above != null
                && below != null
                && above.convexity().isConcave()
                && below.convexity().isConcave();
    }

    private static boolean isWall(PartShapes part, Band band, Band.Facing facing) {
        return band.isStraight()
                && band.facing() == facing
                && band.isRingOrRemnant()
                && part.isFree(band)
                && !EdgeBreaks.isChamfer(band);
    }

    /** The widest core inside a hollow wall that shares some of its height. */
    private static @Nullable Band coreOf(PartShapes part, Band outer, List<Band> cores) {
        Band widest = null;
        for (Band core : cores) {
            double shared = Math.min(core.heights().max(), outer.heights().max())
                    - Math.max(core.heights().min(), outer.heights().min());
            if (shared > part.tolerance.linear()
                    && core.radii().mid() < outer.radii().mid()
                    && part.isFree(core)
                    && (widest == null || core.radii().mid() > widest.radii().mid())) {
                widest = core;
            }
        }
        return widest;
    }

    private static boolean proposeWithFloor(
            PartShapes part, AxialProfile profile, Band outer, Band core, boolean opensUp) {
        Descent fromOuter = descend(outer, core, opensUp);
        Descent fromCore = descend(core, outer, !opensUp);
        if (fromOuter.leadsElsewhere() || fromCore.leadsElsewhere()) {
            return false;
        }
        Interval radii = new Interval(core.radii().min(), outer.radii().max());
        Set<Band> bottom = new LinkedHashSet<>(fromOuter.bands());
        bottom.addAll(fromCore.bands());
        List<Node> floor = new ArrayList<>();
        for (Band band : bottom) {
            if (!part.isFree(band) || !Floors.liesWithin(part, band.nodes(), outer.axis(), radii)) {
                return false;
            }
            floor.addAll(band.kind() == Band.Kind.FLAT ? Floors.withPieces(part, band, radii) : band.nodes());
        }
        if (floor.isEmpty() && !fromOuter.reachesOther()) {
            return false;
        }
        propose(part, pieces(part, profile, outer, core), pieces(part, profile, core, outer), floor, opensUp);
        return true;
    }

    private static Descent descend(Band wall, Band other, boolean forward) {
        List<Band> passed = new ArrayList<>(FLOOR_BANDS);
        for (Band.Link link = wall.link(forward);
                link != null && link.convexity().isConcave();
                link = link.band().link(forward)) {
            if (link.band().equals(other)) {
                return new Descent(passed, true, false);
            }
            if (passed.size() == FLOOR_BANDS || link.band().kind() == Band.Kind.CYLINDER) {
                return new Descent(passed, false, true);
            }
            passed.add(link.band());
        }
        Band last = passed.isEmpty() ? null : passed.get(passed.size() - 1);
        return new Descent(passed, false, last != null && last.link(forward) != null);
    }

    private static boolean hasLostFloor(Band outer, Band core) {
        for (Band wall : List.of(outer, core)) {
            for (boolean forward : new boolean[] {true, false}) {
                Band.Link link = wall.link(forward);
                if (wall.kind() != Band.Kind.CYLINDER
                        || (link != null && !link.convexity().isConvex())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A wall, with the pieces of its surface that a cut across it has parted from it and that face the other wall. */
    private static List<Band> pieces(PartShapes part, AxialProfile profile, Band wall, Band facing) {
        List<Band> pieces = new ArrayList<>(List.of(wall));
        for (Band band : profile.bands()) {
            if (!band.equals(wall)
                    && band.first().group() == wall.first().group()
                    && part.isFree(band)
                    && (facing.heights().contains(band.heights().mid())
                            || !band.cover().isFull())) {
                pieces.add(band);
            }
        }
        return pieces;
    }

    /** A core that stands far above an uncut rim is a shaft or a boss, with the groove round its foot. */
    private static boolean isHub(Band core, Band outer, Interval groove, boolean opensUp) {
        double above = opensUp
                ? core.heights().max() - groove.max()
                : groove.min() - core.heights().min();
        return outer.cover().isFull() && core.cover().isFull() && above > groove.length();
    }

    private static double radiusAtEnd(Band wall, boolean top) {
        return wall.radiusAt(top ? wall.heights().max() : wall.heights().min());
    }

    private static boolean overhangs(Band wall, boolean opensUp) {
        return wall.kind() == Band.Kind.CONE && (wall.slope() > 0 == opensUp) == (wall.facing() == Band.Facing.OUTWARD);
    }

    private static void propose(PartShapes part, List<Band> outer, List<Band> core, List<Node> floor, boolean opensUp) {
        Band wall = outer.get(0);
        Axis axis = wall.axis();
        Proposal ring = new Proposal(FeatureType.RING_GROOVE, "annulus", "A hollow wall round a core on the same axis.")
                .profile("CIRCULAR")
                .bands(outer)
                .nodes(floor);
        boolean whole = wall.cover().isFull();
        if (!whole) {
            ring.bands(core);
        }
        Interval heights = axis.heights(part.aag.extent(ring.nodes(), axis.direction()));
        Band rim = wall.neighbour(!opensUp);
        if (rim != null && EdgeBreaks.isBreak(rim)) {
            heights = heights.union(rim.heights());
        }
        double inner = core.isEmpty() ? wall.radii().min() : core.get(0).radii().min();
        Vec3 up = opensUp ? axis.direction() : axis.direction().negated();

        if (!core.isEmpty() && !isHub(core.get(0), wall, heights, opensUp)) {
            ring.bands(core);
        }
        double width = wall.radii().max() - inner;
        double mouth = core.isEmpty() ? width : radiusAtEnd(wall, opensUp) - radiusAtEnd(core.get(0), opensUp);
        boolean undercut = !core.isEmpty()
                && (overhangs(wall, opensUp) || overhangs(core.get(0), opensUp))
                && mouth < width - part.tolerance.linear();
        ring.at(axis.at(opensUp ? heights.max() : heights.min()), up)
                .size(Dimension.DIAMETER, 2 * wall.radii().max())
                .size(Dimension.WIDTH, undercut ? mouth : width)
                .optional(
                        Dimension.FLOOR_WIDTH,
                        undercut ? radiusAtEnd(wall, !opensUp) - radiusAtEnd(core.get(0), !opensUp) : 0)
                .size(Dimension.DEPTH, heights.length())
                .from(up);
        part.propose(ring, Cost.PROVED);
    }
}
