package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.AxialProfile;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgeBreaks;
import io.swarf.recognition.shape.InLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the bores of one axis: linked runs of hollow bands, joined across the voids of other features.
 *
 * <p>A wall that does not surround its axis counts only where rays find its whole cylinder empty.
 */
final class BoreFinder {
    private static final int PROBES = 7;

    /** Probes stay this share of the radius from the axis, just clear of the wall. */
    private static final double PROBE_RADIUS = 0.97;

    private final PartShapes part;

    BoreFinder(PartShapes part) {
        this.part = part;
    }

    List<Bore> find(AxialProfile profile) {
        Set<Band> hollow = new HashSet<>();
        for (Band band : profile.bands()) {
            if (band.facing() == Band.Facing.INWARD
                    && part.isFree(band)
                    && isRound(band)
                    && !EdgeBreaks.isDome(band)
                    && (!band.isStraight() || band.cover().surroundsAxis() || isEmpty(band))) {
                hollow.add(band);
            }
        }
        if (hollow.isEmpty()) {
            return List.of();
        }
        List<List<Band>> runs = profile.runs(band -> hollow.contains(band) || isShoulder(band, hollow));
        runs.sort(Comparator.comparingDouble(run -> -run.get(0).heights().max()));
        List<List<Bore>> lines = new ArrayList<>(runs.size());
        Map<Integer, List<Bore>> endingOn = new HashMap<>();
        List<Bore> pieces = runs.stream().map(run -> Bore.of(part, run)).toList();
        Set<Band> seated = new HashSet<>();
        pieces.forEach(piece -> piece.seats().forEach(seat -> seated.addAll(seat.bands())));
        for (Bore bore : pieces) {
            if (bore.seats().isEmpty() && bore.walls().stream().anyMatch(seated::contains)) {
                continue;
            }
            List<Band> walls = bore.walls();
            List<Bore> line =
                    walls.isEmpty() ? null : endingOn.get(walls.get(0).first().group());
            if (line == null || !areInLine(Bore.joined(line), bore)) {
                line = new ArrayList<>(1);
                lines.add(line);
            }
            line.add(bore);
            if (!walls.isEmpty()) {
                endingOn.put(walls.get(walls.size() - 1).first().group(), line);
            }
        }
        List<Bore> bores = new ArrayList<>(lines.size());
        lines.forEach(line -> addUnlessFarApart(line, bores));
        return bores;
    }

    private static void addUnlessFarApart(List<Bore> line, List<Bore> bores) {
        int from = 0;
        List<Interval> pieces = line.stream().map(Bore::heights).toList();
        for (int i = 1; i < line.size(); i++) {
            double between = (pieces.get(i - 1).min() + pieces.get(i).max()) / 2;
            double diameter = 2 * line.get(i).walls().get(0).radii().max();
            if (InLine.partings(pieces, diameter).stream().anyMatch(gap -> gap.contains(between))) {
                bores.add(Bore.joined(line.subList(from, i)));
                from = i;
            }
        }
        bores.add(Bore.joined(line.subList(from, line.size())));
    }

    /** A bore may also end in rounded lips, as a clamp's does, but never run on into a flat or hollow wall. */
    private boolean isRound(Band band) {
        if (band.isRingOrRemnant()) {
            return true;
        }
        if (band.hasConcaveSide()
                || band.kind() != Band.Kind.CYLINDER
                || band.cover().widestGap() > Math.PI / 2) {
            return false;
        }
        for (Node node : band.nodes()) {
            for (Arc arc : part.aag.arcsOf(node)) {
                Node other = part.aag.across(arc, node);
                boolean lip = other.surface() instanceof Cylinder && other.sameSense();
                if (arc.convexity().isTangent() && !lip && !(other.surface() instanceof Torus)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isShoulder(Band flat, Set<Band> hollow) {
        return flat.kind() == Band.Kind.FLAT
                && hollow.contains(flat.neighbour(true))
                && hollow.contains(flat.neighbour(false))
                && part.isFree(flat)
                && Floors.liesWithin(
                        part,
                        flat.nodes(),
                        flat.axis(),
                        new Interval(0, flat.radii().max()));
    }

    private boolean isEmpty(Band band) {
        Axis axis = band.axis();
        Vec3 onWall = part.pointOn(band.first());
        double start = axis.angle(onWall);
        Vec3 from = axis.at(axis.height(onWall), PROBE_RADIUS * axis.radius(onWall), start);
        for (int i = 1; i <= PROBES; i++) {
            double height = band.heights().at(i % 2 == 0 ? 0.1 : 0.9);
            double angle = start + 2 * Math.PI * i / (PROBES + 1);
            if (!part.isClear(from, axis.at(height, PROBE_RADIUS * band.radiusAt(height), angle))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Two counterbores that face away from each other stay two holes, as each is cut from its own side. So do two that
     * face each other, since no tool passes from one to the other.
     */
    private boolean areInLine(Bore upper, Bore lower) {
        List<Band> above = upper.walls();
        List<Band> below = lower.walls();
        Band last = above.get(above.size() - 1);
        Band first = below.get(0);
        if (upper.bottom().closed()
                || lower.top().closed()
                || (upper.top().closed() && lower.bottom().closed())
                || last.first().group() != first.first().group()
                || !last.isStraight()
                || (widens(above, last) && widens(below, first))
                || (isBarred(upper, upper.top(), last) && isBarred(lower, lower.bottom(), first))) {
            return false;
        }
        Axis axis = last.axis();
        double top = last.heights().mid();
        double bottom = first.heights().mid();
        double start = axis.angle(part.pointOn(last.first()));
        for (int i = 0; i <= PROBES; i++) {
            double share = i == PROBES ? 0 : PROBE_RADIUS;
            double angle = start + 2 * Math.PI * i / PROBES;
            if (!part.isClear(
                    axis.at(top, share * last.radiusAt(top), angle),
                    axis.at(bottom, share * first.radiusAt(bottom), angle))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a tool from a bore's far end is stopped before it has cut a wall. */
    private boolean isBarred(Bore bore, BoreEnd far, Band wall) {
        return far.closed()
                || bore.walls().stream()
                        .anyMatch(other -> other.radii().min() < wall.radii().min() - part.tolerance.linear());
    }

    private boolean widens(List<Band> walls, Band from) {
        for (Band wall : walls) {
            if (wall.radii().max() > from.radii().max() + part.tolerance.linear()) {
                return true;
            }
        }
        return false;
    }
}
