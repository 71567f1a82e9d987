package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.plane.ConvexHull;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.Material;
import io.swarf.recognition.graph.cut.SweptFaces;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.ConvexOrder;
import io.swarf.recognition.graph.section.Section;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.graph.section.Sweep;
import io.swarf.recognition.graph.type.Fit;
import io.swarf.recognition.graph.type.SectionTypes;
import io.swarf.recognition.shape.InLine;
import io.swarf.schema.type.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Turns the sections that the searches find into readings: names each, checks it against the material, prices it. */
final class SectionReadings {
    private static final double HALF_TURN = Math.toRadians(181);

    private final Material material;
    private final Set<Node> shared;
    private final Set<Node> parted;
    private final List<Reading> readings = new ArrayList<>();

    /** {@code shared} are the nodes that reach beyond their fragments, and {@code parted} those of split fragments. */
    SectionReadings(Material material, Set<Node> shared, Set<Node> parted) {
        this.shared = shared;
        this.parted = parted;
        this.material = material;
    }

    List<Reading> readings() {
        return readings;
    }

    void add(Sweep sweep, Group group, Section section, double doubt) {
        Side first = section.walls().get(0);
        boolean round = section.walls().size() == 1 && first.isArc();
        if (round && first.span() > HALF_TURN) {
            // That is a round hole, which the rules name.
            return;
        }
        if (!SectionTypes.hasPatternFor(section) || isFarApart(sweep, group, section)) {
            return;
        }
        SweptVolume cut = new SweptVolume(material, sweep, group.piece(), section);

        List<Fit> fits = SectionTypes.fits(cut);
        if (fits.isEmpty() || floorPassesWalls(cut)) {
            return;
        }
        // An unbroken ring proves itself, and may well hold an island.
        boolean evident =
                section.closed() && !section.bridged() && group.fragments().size() == 1;
        boolean clear = evident || cut.isClearThroughStock();
        // What was split from another cut needs a clear volume to show that it is a cut of its own.
        boolean split = group.piece().nodes().stream().anyMatch(parted::contains);
        if (!clear && (split || !standsObstructed(cut, group))) {
            return;
        }
        for (Fit fit : fits) {
            double cost = Cost.PLAIN + doubt + fit.doubt() + (clear ? 0 : Cost.OBSTRUCTED);
            readings.add(new Reading(
                    group.piece().nodes(),
                    shared,
                    cost,
                    () -> finished(fit.proposal().get(), cut)));
        }
    }

    /** Windows in line with much air between them are cut one by one. */
    private boolean isFarApart(Sweep sweep, Group group, Section section) {
        if (!section.closed() || group.fragments().size() == 1) {
            return false;
        }
        List<Interval> pieces = group.piece().nodes().stream()
                .map(node -> material.aag().extent(node, sweep.axis()))
                .toList();
        double width = ConvexHull.of(Section.pointsOf(section.walls()))
                .leastRectangle()
                .width();
        return !InLine.partings(pieces, width).isEmpty();
    }

    /** A single face needs the whole stock to tell what it is, and walls that do not meet need air between them. */
    private static boolean standsObstructed(SweptVolume cut, Group group) {
        if (cut.section().sides().size() == 1 && !cut.isBlind()) {
            return false;
        }
        boolean held = group.fragments().size() == 1
                && (cut.isBlind() || !cut.section().bridged());
        return held
                || (cut.section().convex()
                        && !cut.section().closed()
                        && !cut.section().bridged())
                || cut.isClear();
    }

    /** A floor that goes on behind the walls is the land around a protrusion, and no step's. */
    private static boolean floorPassesWalls(SweptVolume cut) {
        SweptFaces.Floor floor = cut.piece().floor();
        if (floor == null || !cut.section().convex() || cut.section().closed()) {
            return false;
        }
        return !ConvexOrder.pointsInFront(
                cut.section().walls(), floor.points(), cut.sweep().slack());
    }

    /** Adds what every swept cut has: its radii, and its open ends as directions to try. */
    private static Proposal finished(Proposal proposal, SweptVolume cut) {
        SweptFaces.Floor floor = cut.piece().floor();
        cut.ends().forEach(proposal::from);
        return proposal.optional(Dimension.CORNER_RADIUS, cut.section().cornerRadius())
                .optional(Dimension.FLOOR_RADIUS, floor == null ? 0 : floor.radius());
    }
}
