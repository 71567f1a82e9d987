package io.swarf.recognition.shape;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Tells when the pieces of a hole or a window on one line are cut apart: no tool is sent through that much air. */
public final class InLine {
    /** A drill longer than this many diameters is a special one. */
    private static final double REACH_IN_WIDTHS = 5;

    private InLine() {}

    /**
     * The gaps that are longer than both all of the pieces' material and five times their width.
     *
     * @param pieces the stretches of the line that have walls, in any order; they may overlap
     */
    public static List<Interval> partings(Collection<Interval> pieces, double width) {
        List<Interval> sorted = new ArrayList<>(pieces);
        sorted.sort(Comparator.comparingDouble(Interval::min));
        List<Interval> gaps = new ArrayList<>();
        double material = 0;
        double reached = sorted.get(0).min();
        for (Interval piece : sorted) {
            if (piece.min() > reached) {
                gaps.add(new Interval(reached, piece.min()));
            }
            material += Math.max(0, piece.max() - Math.max(reached, piece.min()));
            reached = Math.max(reached, piece.max());
        }
        double longest = Math.max(material, REACH_IN_WIDTHS * width);
        gaps.removeIf(gap -> !Ties.exceeds(gap.length(), longest));
        return gaps;
    }
}
