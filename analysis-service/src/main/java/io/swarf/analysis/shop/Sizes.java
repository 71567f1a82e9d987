package io.swarf.analysis.shop;

import io.swarf.kernel.math.Figures;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The standard sizes of one kind, metric and inch. A part takes those of its own units, where the shop has any. */
public final class Sizes {
    /** Inch sizes are often modelled to three places, which is up to half a thousandth off. */
    private static final double MATCH = 0.0127;

    private static final double ROUNDING = 1e-4;

    private final double[] metric;
    private final double[] inches;

    Sizes(List<Double> millimetres, List<Double> inches) {
        metric = sorted(millimetres, 1);
        this.inches = sorted(inches, Size.INCH);
    }

    private static double[] sorted(List<Double> sizes, double unit) {
        double[] sorted = new double[sizes.size()];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = Figures.rounded(sizes.get(i) * unit);
        }
        Arrays.sort(sorted);
        return sorted;
    }

    /** The size that a modelled one stands for, in either units. */
    public @Nullable Size matching(double size, boolean inch) {
        Size own = nearest(size, inch, MATCH);
        return own != null ? own : nearest(size, !inch, MATCH);
    }

    /** The nearest in either units, if it is within a distance. */
    public @Nullable Size nearest(double size, double within) {
        Size metric = nearest(size, false, within);
        Size inch = nearest(size, true, metric == null ? within : Math.abs(metric.value() - size) - ROUNDING);
        return inch != null ? inch : metric;
    }

    /** The largest that is no larger. */
    public @Nullable Size atMost(double size, boolean inch) {
        double[] all = of(usable(inch));
        int at = firstAbove(all, size + ROUNDING) - 1;
        return at < 0 ? null : new Size(all[at], usable(inch));
    }

    /** The smallest that is no smaller. */
    public @Nullable Size atLeast(double size, boolean inch) {
        double[] all = of(usable(inch));
        int at = firstAbove(all, size - ROUNDING);
        return at == all.length ? null : new Size(all[at], usable(inch));
    }

    public Size largest(boolean inch) {
        double[] all = of(usable(inch));
        return new Size(all[all.length - 1], usable(inch));
    }

    private @Nullable Size nearest(double size, boolean inch, double within) {
        double[] all = of(inch);
        int at = firstAbove(all, size);
        if (at == all.length || (at > 0 && size - all[at - 1] <= all[at] - size)) {
            at--;
        }
        return at >= 0 && Math.abs(all[at] - size) <= within ? new Size(all[at], inch) : null;
    }

    private boolean usable(boolean inch) {
        return of(inch).length > 0 ? inch : !inch;
    }

    private double[] of(boolean inch) {
        return inch ? inches : metric;
    }

    private static int firstAbove(double[] sorted, double size) {
        int at = Arrays.binarySearch(sorted, size);
        return at < 0 ? -at - 1 : at + 1;
    }
}
