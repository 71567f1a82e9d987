package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.graph.section.WallProjection;
import io.swarf.recognition.shape.Chamfer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A flat that takes off one edge of the stock: a {@code CHAMFER} or {@code OBTUSE_CHAMFER}. It is found from the stock's
 * section, so also where other cuts took a neighbour, and is measured on what is left of the flat itself.
 */
final class EdgeChamfer implements SectionType {
    private static final List<Pattern> PATTERNS = List.of(new Pattern("F"));

    /** Across the flat, in lengths of the edge that it takes off. */
    private static final double WIDE = 2;

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(SweptVolume cut, List<Side> sides) {
        if (cut.isBlind()
                || !cut.sweep().isSquare()
                || !cut.opening().isCorner()
                || !cut.bordersStockSide()
                || runsOn(cut, sides.get(0))) {
            return null;
        }
        Side flat = sides.get(0);
        Point2 across = flat.end().minus(flat.start());
        List<Point2> neighbours = cut.opening().sides();
        Chamfer size = Chamfer.withLegs(
                Math.abs(across.dot(neighbours.get(0))),
                Math.abs(across.dot(neighbours.get(1))),
                cut.alongSweep().length());
        return new Fit(size.isEven() ? Fit.PLAIN : Cost.UNUSUAL, () -> measure(cut, flat, size));
    }

    /**
     * A flat that runs on tangentially is part of a chain of chamfers, or of an outline. So is a wide one that bends on
     * into another wall, as around a plate.
     */
    private static boolean runsOn(SweptVolume cut, Side flat) {
        boolean wide = flat.start().distance(flat.end())
                > WIDE * (cut.piece().high() - cut.piece().low());
        for (Node node : cut.piece().nodes()) {
            for (Arc arc : cut.aag().arcsOf(node)) {
                Node next = cut.aag().across(arc, node);
                if (arc.convexity().isTangent()
                        || (wide
                                && !next.onStock()
                                && arc.angle() < 1.5 * Math.PI - cut.sweep().angular()
                                && WallProjection.isWall(
                                        cut.aag().solid(), next, cut.sweep().axis()))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Proposal measure(SweptVolume cut, Side flat, Chamfer size) {
        List<Point2> neighbours = cut.opening().sides();
        Interval along = cut.alongSweep();
        return size.proposal("stock-edge-chamfer", "A flat that takes off one edge of the stock")
                .mouth(
                        cut.at(flat.start().plus(flat.end()).times(0.5), along.mid()),
                        cut.sweep().liftDirection(flat.normal()))
                .from(cut.sweep().liftDirection(neighbours.get(0)))
                .from(cut.sweep().liftDirection(neighbours.get(1)));
    }
}
