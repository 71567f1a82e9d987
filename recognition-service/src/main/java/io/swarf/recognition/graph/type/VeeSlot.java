package io.swarf.recognition.graph.type;

import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code V_SLOT}: two flanks that open to one side of the stock, or that open evenly towards one. */
final class VeeSlot implements SectionType {
    private static final List<Pattern> PATTERNS = List.of(new Pattern("FvF"));

    /** A wider V that nowhere reaches the stock's side is only a bend in the outline. */
    private static final double WIDE = Math.toRadians(125);

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(SweptVolume cut, List<Side> sides) {
        if (Trough.angleBetween(sides.get(0), sides.get(1)) > WIDE && !cut.bordersStockSide()) {
            return null;
        }
        Point2 bisector = sides.get(0).normal().plus(sides.get(1).normal()).unit();
        if (cut.opening().isOneSide() && !cut.sweep().isRound()) {
            return new Fit(
                    Fit.PLAIN, () -> measure(cut, sides, cut.opening().sides().get(0)));
        }
        boolean even = cut.sweep().isSquare(bisector)
                && !(cut.isBlind() && cut.opening().isAcross());
        return even ? new Fit(Cost.ASSUMED, () -> measure(cut, sides, bisector)) : null;
    }

    private static Proposal measure(SweptVolume cut, List<Side> sides, Point2 mouth) {
        Trough trough = Trough.of(cut, sides.get(0).cornerWith(sides.get(1)), mouth);
        Side rim = Side.flat(Side.INFERRED, trough.rim(), trough.rim(), mouth.left());
        double width = sides.get(0).cornerWith(rim).distance(sides.get(1).cornerWith(rim));
        return trough.shape(FeatureType.V_SLOT, "v-slot", "Two flanks that meet in a line", width)
                .profile("TRIANGULAR")
                .angle(Dimension.ANGLE, Trough.angleBetween(sides.get(0), sides.get(1)));
    }
}
