package io.swarf.recognition.graph.type;

import io.swarf.recognition.graph.cut.Cut;
import io.swarf.recognition.graph.section.Point2;
import io.swarf.recognition.graph.section.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A floor under one wall that cuts off a corner of the stock: a {@code TRIANGULAR} or {@code CIRCULAR} blind step. */
final class CornerStep implements CutType {
    private static final List<Pattern> PATTERNS = List.of(new Pattern("F"), new Pattern("A"));
    private static final double HALF_TURN = Math.toRadians(179);

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(Cut cut, List<Side> sides) {
        Side wall = sides.get(0);
        boolean fits = cut.isBlind() && cut.sweep().isSquare() && cut.opening().isCorner() && wall.span() < HALF_TURN;
        return fits ? new Fit(Fit.PLAIN, () -> measure(cut, wall)) : null;
    }

    private static Shape measure(Cut cut, Side wall) {
        Point2 side = cut.opening().sides().get(0);
        Point2 lengthwise = cut.widthAlong(side) >= cut.widthAlong(side.left()) ? side : side.left();
        Shape shape =
                new Shape("BLIND_STEP", "corner-step", "A floor under one wall that cuts off a corner of the stock");
        return Terrace.measure(shape, cut, lengthwise)
                .profile(wall.isArc() ? "CIRCULAR" : "TRIANGULAR")
                .optional("radius", wall.radius());
    }
}
