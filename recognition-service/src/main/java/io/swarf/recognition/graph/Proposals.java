package io.swarf.recognition.graph;

import io.swarf.recognition.graph.cut.Material;
import io.swarf.recognition.graph.cut.SweptFaces;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.ConvexOrder;
import io.swarf.recognition.graph.section.Section;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.graph.section.Sweep;
import io.swarf.recognition.graph.type.Fit;
import io.swarf.recognition.graph.type.SectionTypes;
import java.util.ArrayList;
import java.util.List;

/** Turns the sections that the searches find into readings: names each, checks it against the material, prices it. */
final class Proposals {
    private static final double HALF_TURN = Math.toRadians(181);

    private final Material material;
    private final List<Reading> readings = new ArrayList<>();

    Proposals(Material material) {
        this.material = material;
    }

    List<Reading> readings() {
        return readings;
    }

    void add(Sweep sweep, Group group, Section section, double doubt) {
        Side first = section.walls().get(0);
        boolean round = section.walls().size() == 1 && first.isArc();
        if (round && first.span() > HALF_TURN) {
            addHole(group, Fit.PLAIN);
            return;
        }
        if (!SectionTypes.hasPatternFor(section)) {
            return;
        }
        SweptVolume cut = new SweptVolume(material, sweep, group.piece(), section);
        if (round && cut.opening().isClosed()) {
            addHole(group, Fit.UNUSUAL);
        }
        List<Fit> fits = SectionTypes.fits(cut);
        if (fits.isEmpty() || floorPassesWalls(cut)) {
            return;
        }
        // An unbroken ring proves itself, and may well hold an island.
        boolean evident =
                section.closed() && !section.bridged() && group.fragments().size() == 1;
        boolean clear = evident || cut.isClearThroughStock();
        if (!clear && !standsObstructed(cut, group)) {
            return;
        }
        for (Fit fit : fits) {
            double cost = Reading.FEATURE + doubt + fit.doubt() + (clear ? 0 : Reading.OBSTRUCTED);
            readings.add(new Reading(group.fragments(), group.piece().nodes(), cost, fit.shape()));
        }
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

    private void addHole(Group group, double doubt) {
        readings.add(new Reading(group.fragments(), group.piece().nodes(), Reading.FEATURE + doubt, null));
    }
}
