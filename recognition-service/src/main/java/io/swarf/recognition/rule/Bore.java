package io.swarf.recognition.rule;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgeBreaks;
import java.util.ArrayList;
import java.util.List;

/**
 * A stack of hollow bands on one axis, from the top down.
 *
 * @param bands curved bands, with the flat shoulders between them
 * @param seats the counterbores among them that other cuts have opened
 */
record Bore(List<Band> bands, BoreEnd top, BoreEnd bottom, List<Seats.Seat> seats) {
    /** A run of bands, with the seats at its ends. */
    static Bore of(PartShapes part, List<Band> hollow) {
        List<Band> run = withoutFloorsAround(hollow);
        List<Band> bands = new ArrayList<>(run);
        List<Seats.Seat> seats = new ArrayList<>(0);
        for (boolean forward : new boolean[] {false, true}) {
            Seats.Seat seat = Seats.beyond(part, run.get(forward ? run.size() - 1 : 0), forward);
            if (seat != null) {
                seat.bands().forEach(band -> bands.add(forward ? bands.size() : 0, band));
                seats.add(seat);
            }
        }
        return new Bore(
                bands,
                BoreEnd.beyond(part, bands.get(0), false),
                BoreEnd.beyond(part, bands.get(bands.size() - 1), true),
                seats);
    }

    /** A flat and the fillet beyond it are the floor of a cavity that is not round, and no shoulder of the bore. */
    private static List<Band> withoutFloorsAround(List<Band> run) {
        int from = isFloorAround(run, 0, 1) ? 2 : 0;
        int to = run.size() - (isFloorAround(run, run.size() - 1, run.size() - 2) ? 2 : 0);
        return from < to ? run.subList(from, to) : run;
    }

    private static boolean isFloorAround(List<Band> run, int end, int inner) {
        return run.size() > 2
                && run.get(inner).kind() == Band.Kind.FLAT
                && run.get(end).kind() == Band.Kind.TORUS
                && !run.get(end).first().sameSense();
    }

    boolean isSeat(Band band) {
        return seats.stream().anyMatch(seat -> seat.bands().contains(band));
    }

    Axis axis() {
        return bands.get(0).axis();
    }

    /** The bands that give the bore its diameters: no shoulder, chamfer or blend. */
    static boolean isWall(Band band) {
        return band.kind() != Band.Kind.FLAT && !EdgeBreaks.isBreak(band);
    }

    List<Band> walls() {
        List<Band> walls = new ArrayList<>(bands.size());
        for (Band band : bands) {
            if (isWall(band)) {
                walls.add(band);
            }
        }
        return walls;
    }

    /** Bores in line, from the top down, as one. */
    static Bore joined(List<Bore> line) {
        List<Band> all = new ArrayList<>();
        List<Seats.Seat> seats = new ArrayList<>(0);
        for (Bore piece : line) {
            all.addAll(piece.bands);
            seats.addAll(piece.seats);
        }
        return new Bore(all, line.get(0).top, line.get(line.size() - 1).bottom, seats);
    }

    Interval heights() {
        return bands.stream().map(Band::heights).reduce(Interval.EMPTY, Interval::union);
    }

    /** The stretches that a straight tool reaches from neither end, because a narrower band stands before them. */
    List<List<Band>> undercuts(Tolerance tolerance) {
        double[] reach = new double[bands.size()];
        double fromTop = top.closed() ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < reach.length; i++) {
            reach[i] = fromTop;
            fromTop = narrowed(fromTop, bands.get(i));
        }
        double fromBottom = bottom.closed() ? 0 : Double.POSITIVE_INFINITY;
        for (int i = reach.length - 1; i >= 0; i--) {
            reach[i] = Math.max(reach[i], fromBottom);
            fromBottom = narrowed(fromBottom, bands.get(i));
        }
        List<List<Band>> undercuts = new ArrayList<>(0);
        List<Band> stretch = new ArrayList<>();
        for (int i = 0; i <= reach.length; i++) {
            if (i < reach.length && isHidden(bands.get(i), reach[i], tolerance)) {
                stretch.add(bands.get(i));
            } else if (!stretch.isEmpty()) {
                undercuts.add(stretch);
                stretch = new ArrayList<>();
            }
        }
        return undercuts;
    }

    /** A flat's radii are those of its neighbours, so only curved bands narrow the way. */
    private static double narrowed(double reach, Band band) {
        return band.kind() == Band.Kind.FLAT
                ? reach
                : Math.min(reach, band.radii().min());
    }

    private static boolean isHidden(Band band, double reach, Tolerance tolerance) {
        return band.radii().max() > reach + tolerance.linear() && band.radii().min() >= reach - tolerance.linear();
    }
}
