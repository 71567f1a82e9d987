package io.swarf.recognition.graph.type;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two faces square to each other and to the stock: a {@code STEP}, or with a third a {@code BLIND_STEP}. */
final class SquareStep implements SectionType {
    private static final List<Pattern> PATTERNS = List.of(new Pattern("FvF"));

    /** Any face of a blind step could be its floor. The shallowest reading goes first, by a margin of at most this. */
    private static final double DEEP = 0.01;

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(SweptVolume cut, List<Side> sides) {
        if (!Trough.isSquare(cut, sides.get(0), sides.get(1))
                || !cut.sweep().isSquare()
                || !cut.sweep().isSquare(sides.get(0).normal())) {
            return null;
        }
        double size = cut.aag().stock().size().length();
        double doubt = cut.isBlind() ? DEEP * (cut.piece().top() - cut.piece().bottom()) / size : Fit.PLAIN;
        return new Fit(doubt, () -> measure(cut, sides.get(0), sides.get(1)));
    }

    private static Proposal measure(SweptVolume cut, Side first, Side second) {
        Point2 corner = first.cornerWith(second);
        double overFirst = cut.rimBeyond(corner, first.normal());
        double overSecond = cut.rimBeyond(corner, second.normal());
        Point2 shallow = overFirst <= overSecond ? first.normal() : second.normal();
        Point2 wide = overFirst <= overSecond ? second.normal() : first.normal();
        double less = Math.min(overFirst, overSecond);
        double more = Math.max(overFirst, overSecond);
        Interval along = cut.alongSweep();
        Point2 middle = corner.plus(wide.times(more / 2));
        Proposal shape = cut.isBlind()
                ? new Proposal(
                                FeatureType.BLIND_STEP,
                                "blind-step",
                                "A floor and two walls, square to each other, cut from a corner")
                        .size(Dimension.LENGTH, more)
                        .size(Dimension.WIDTH, less)
                        .size(Dimension.DEPTH, along.length())
                        .mouth(cut.at(middle.plus(shallow.times(less / 2)), along.max()), cut.up())
                : new Proposal(FeatureType.STEP, "step", "A floor and a wall, square to the stock, from side to side")
                        .size(Dimension.LENGTH, along.length())
                        .size(Dimension.WIDTH, more)
                        .size(Dimension.DEPTH, less)
                        .mouth(
                                cut.at(middle.plus(shallow.times(less)), along.mid()),
                                cut.sweep().liftDirection(shallow));
        return shape.profile("RECTANGULAR")
                .from(cut.sweep().liftDirection(shallow))
                .from(cut.sweep().liftDirection(wide));
    }
}
