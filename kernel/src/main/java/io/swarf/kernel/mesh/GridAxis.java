package io.swarf.kernel.mesh;

import io.swarf.kernel.geometry.Chart;
import io.swarf.kernel.math.Interval;
import java.util.Arrays;

/**
 * One direction of the window in which a face is triangulated. It measures a parameter in cells of the grid, so that
 * triangles that look regular in the window stay equally near the surface in both directions.
 */
final class GridAxis {
    /** A face that covers more than this share of a period is treated as going all the way round. */
    private static final double NEARLY_ALL = 0.98;

    /** A window starts this share of a period before a vertex, so that no edge runs along its border. */
    private static final double LEAD = 1.3e-4;

    private static final double POLE_SHARE = 1e-5;

    /** How many cells past the grid a point of the boundary may lie. */
    private static final double OVERHANG = 0.9;

    final Chart.Span span;
    final Interval window;
    final boolean wraps;
    final boolean poleAtMin;
    final boolean poleAtMax;

    private double[] lines;

    GridAxis(Chart.Span span, Interval used, double vertex) {
        this.span = span;
        this.wraps = span.closed() && used.length() > NEARLY_ALL * span.period();
        double start = vertex - LEAD * span.period();
        double near = POLE_SHARE * used.length();
        this.poleAtMin = span.poleAtMin() && used.min() <= span.range().min() + near;
        this.poleAtMax = span.poleAtMax() && used.max() >= span.range().max() - near;
        this.window = wraps
                ? new Interval(start, start + span.period())
                : new Interval(
                        poleAtMin ? span.range().min() : used.min(),
                        poleAtMax ? span.range().max() : used.max());
        this.lines = new double[] {window.min(), window.max()};
    }

    void cut(double[] at) {
        lines = at;
    }

    double[] lines() {
        return lines;
    }

    int cells() {
        return lines.length - 1;
    }

    /** The wall's place: on the grid's border where the face may reach it, else a cell further out. */
    int low() {
        return wraps || poleAtMin ? 0 : -1;
    }

    int high() {
        return wraps || poleAtMax ? cells() : cells() + 1;
    }

    double parameter(int line) {
        return lines[Math.max(0, Math.min(cells(), line))];
    }

    /** The same line for both borders of a window that wraps. */
    int canonical(int line) {
        return wraps && line == cells() ? 0 : line;
    }

    boolean isPole(int line) {
        return (poleAtMin && line == 0) || (poleAtMax && line == cells());
    }

    /** The parameter moved by whole periods into the window. */
    double fold(double value) {
        return span.near(value, window.mid());
    }

    double toCells(double value) {
        int found = Arrays.binarySearch(lines, value);
        int cell = Math.max(0, Math.min(cells() - 1, found >= 0 ? found : -found - 2));
        double width = lines[cell + 1] - lines[cell];
        double place = width > 0 ? cell + (value - lines[cell]) / width : cell;
        return Math.max(OVERHANG * low(), Math.min(cells() + OVERHANG * (high() - cells()), place));
    }
}
