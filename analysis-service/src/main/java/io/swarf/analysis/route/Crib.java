package io.swarf.analysis.route;

import io.swarf.analysis.shop.Series;
import io.swarf.analysis.shop.Size;
import io.swarf.analysis.shop.Sizes;
import io.swarf.analysis.shop.Workshop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks a body's tools from the shop's sizes. A mill that is in use already is taken again if it is nearly as good. */
final class Crib {
    /** A mill of this share of the best diameter is worth saving a tool for. */
    private static final double NEARLY_AS_THICK = 0.7;

    /** Millimetres; half of what ISO 2768-m allows on the smallest sizes. */
    private static final double NEAR_ENOUGH = 0.05;

    private final Workshop shop;
    private final boolean inch;
    private final List<Cutter> mills = new ArrayList<>();

    Crib(Workshop shop, boolean inch) {
        this.shop = shop;
        this.inch = inch;
    }

    /** A length in the part's units. */
    Size size(double millimetres) {
        // Like sizes differ in their last digits, and must still give one tool.
        return new Size(Math.rint(millimetres * 1e4) / 1e4, inch);
    }

    Cutter endMill(double most, double reach) {
        return mill(Cutter.Kind.END_MILL, Series.END_MILL, most, reach);
    }

    Cutter ballMill(double most, double reach) {
        return mill(Cutter.Kind.BALL_END_MILL, Series.BALL_END_MILL, most, reach);
    }

    /** The smallest that spans a width, else the largest. */
    Cutter faceMill(double width) {
        return Cutter.of(Cutter.Kind.FACE_MILL, atLeast(Series.FACE_MILL, width));
    }

    Cutter spotDrill(double diameter) {
        return Cutter.of(Cutter.Kind.SPOT_DRILL, atLeast(Series.SPOT_DRILL, diameter));
    }

    /** The drill of just this size, if the shop has it. */
    @Nullable
    Cutter drill(double diameter) {
        return cutter(Cutter.Kind.DRILL, shop.sizes(Series.DRILL).matching(diameter, inch));
    }

    /** The drill, metric or inch, that is nearest to a size and within {@link #NEAR_ENOUGH} of it. */
    @Nullable
    Cutter drillNear(double diameter) {
        return cutter(Cutter.Kind.DRILL, shop.sizes(Series.DRILL).nearest(diameter, NEAR_ENOUGH));
    }

    @Nullable
    Cutter drillUpTo(double diameter) {
        return cutter(Cutter.Kind.DRILL, shop.sizes(Series.DRILL).atMost(diameter, inch));
    }

    double largestDrill() {
        return shop.sizes(Series.DRILL).largest(inch).value();
    }

    @Nullable
    Cutter reamer(double diameter) {
        return cutter(Cutter.Kind.REAMER, shop.sizes(Series.REAMER).matching(diameter, inch));
    }

    /** A tool that the shop has no size for. */
    Cutter special(Cutter.Kind kind, double diameter) {
        return Cutter.of(kind, size(diameter)).withDetail("special");
    }

    private Cutter mill(Cutter.Kind kind, Series series, double most, double reach) {
        Size best = shop.sizes(series).atMost(most, inch);
        if (best == null) {
            return special(kind, most);
        }
        double least = Math.min(best.value(), Math.max(NEARLY_AS_THICK * best.value(), reach / Milling.WANTED_REACH));
        Cutter found = null;
        for (Cutter known : mills) {
            if (known.kind() == kind
                    && known.diameter() <= best.value()
                    && known.diameter() >= (found == null ? least : found.diameter())) {
                found = known;
            }
        }
        if (found == null) {
            found = Cutter.of(kind, best);
            mills.add(found);
        }
        return found;
    }

    private Size atLeast(Series series, double size) {
        Sizes sizes = shop.sizes(series);
        Size found = sizes.atLeast(size, inch);
        return found != null ? found : sizes.largest(inch);
    }

    private static @Nullable Cutter cutter(Cutter.Kind kind, @Nullable Size size) {
        return size == null ? null : Cutter.of(kind, size);
    }
}
