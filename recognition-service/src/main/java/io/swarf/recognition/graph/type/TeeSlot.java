package io.swarf.recognition.graph.type;

import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code T_SLOT}: a neck over a wider head, all walls square to each other. */
final class TeeSlot implements SectionType {
    private static final List<Pattern> PATTERNS = List.of(new Pattern("F^FvFvFvFvF^F"));

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(SweptVolume cut, List<Side> sides) {
        for (int i = 1; i < sides.size(); i++) {
            if (!Trough.isSquare(cut, sides.get(i - 1), sides.get(i))) {
                return null;
            }
        }
        return sides.get(1).surface() == sides.get(5).surface() ? new Fit(Fit.PLAIN, () -> measure(cut, sides)) : null;
    }

    private static Proposal measure(SweptVolume cut, List<Side> sides) {
        Side floor = sides.get(3);
        double neck = sides.get(0).heightOf(sides.get(6).start());
        double head = sides.get(2).heightOf(sides.get(4).start());
        double headHeight = floor.heightOf(sides.get(1).start());
        Trough trough = Trough.of(
                cut, sides.get(0).cornerWith(floor).plus(sides.get(0).normal().times(neck / 2)), floor.normal());
        return trough.shape(FeatureType.T_SLOT, "t-slot", "A neck over a wider head", neck)
                .size(Dimension.HEAD_WIDTH, head)
                .size(Dimension.HEAD_HEIGHT, headHeight);
    }
}
