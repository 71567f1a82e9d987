package io.swarf.analysis.stock;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.ToolApproach;
import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;

/**
 * What a cut takes on its own where that is bounded by the smallest stock, and not by the feature's faces: the material
 * round a turned face or an outline, and above a flat. It is 0 where it is not known.
 */
public final class RemovedVolume {
    /** A flat is a whole rectangle when its area is within this share of the product of its sizes. */
    private static final double WHOLE = 0.01;

    private final ChosenFeatures chosen;
    private final Solid solid;
    private final Stock stock;
    private final ChosenFeature feature;
    private final Vec3 axis;

    private RemovedVolume(ChosenFeatures chosen, ChosenFeature feature) {
        this.chosen = chosen;
        this.feature = feature;
        solid = chosen.solid();
        stock = chosen.aag().stock();
        axis = feature.candidate().axis();
    }

    /** The recognizer's figure if it gave one. Otherwise nothing of the body may stand in the volume. */
    public static double of(ChosenFeatures chosen, ChosenFeature feature, Access access) {
        double given = feature.candidate().removedVolume();
        if (given > 0) {
            return given;
        }
        for (ToolApproach approach : access.approaches()) {
            if (approach.spinAxis() != null
                    || chosen.solid()
                            .tolerance()
                            .parallel(approach.direction(), feature.candidate().axis())) {
                return Math.max(0, new RemovedVolume(chosen, feature).measure());
            }
        }
        return 0;
    }

    private double measure() {
        for (int i = stock.shape() == Stock.Shape.BAR ? 2 : 0; i < 3; i++) {
            if (solid.tolerance().parallel(axis, stock.axis(i))) {
                return switch (feature.candidate().type()) {
                    case EXTERNAL_CYLINDER ->
                        turned(i, feature.size(Dimension.DIAMETER).orElseThrow());
                    case EXTERNAL_CONE ->
                        turned(i, feature.size(Dimension.SMALL_DIAMETER).orElseThrow());
                    case PLANAR_FACE -> aboveFlat();
                    case OUTLINE -> outsideWalls(i);
                    default -> 0;
                };
            }
        }
        boolean alongBar = stock.shape() == Stock.Shape.BAR && solid.tolerance().perpendicular(axis, stock.axis(2));
        return alongBar && feature.candidate().type().is(Trait.FACING) ? aboveFlatOnBar() : 0;
    }

    /** The strip of the bar's section above a flat, which must be a whole rectangle along the bar. */
    private double aboveFlatOnBar() {
        Vec3 across = axis.cross(stock.axis(2));
        Interval span = feature.range(across);
        double length = feature.range(stock.axis(2)).length();
        if (!isWhole(span.length() * length)) {
            return 0;
        }
        double middle = stock.frame().origin().dot(across);
        double height = feature.range(axis).mid() - stock.frame().origin().dot(axis);
        return length * (underRim(span.max() - middle) - underRim(span.min() - middle) - height * span.length());
    }

    /** The area under the bar's rim from its middle to an offset. */
    private double underRim(double offset) {
        double radius = stock.size(0) / 2;
        double angle = Math.asin(new Interval(-1, 1).clamp(offset / radius));
        return radius * radius * (2 * angle + Math.sin(2 * angle)) / 4;
    }

    private boolean isWhole(double wholeArea) {
        double area = 0;
        for (int face : feature.faces()) {
            area += solid.area(face);
        }
        return Math.abs(area / wholeArea - 1) <= WHOLE;
    }

    private double section(int along) {
        return stock.volume() / stock.size(along);
    }

    private double turned(int along, double small) {
        Vec3 offset = feature.candidate().origin().minus(stock.frame().origin()).across(axis);
        if (stock.shape() == Stock.Shape.BLOCK
                && offset.length() > 2 * solid.tolerance().linear()) {
            // A pin that stands off the middle of a block is milled out with what surrounds it.
            return 0;
        }
        double large = feature.size(Dimension.DIAMETER).orElseThrow();
        double left = section(along) - Math.PI * (large * large + large * small + small * small) / 12;
        return left <= Math.PI * large * solid.tolerance().linear()
                ? 0
                : left * feature.size(Dimension.LENGTH).orElseThrow();
    }

    private double aboveFlat() {
        double volume = 0;
        for (int face : feature.faces()) {
            if (chosen.looksAlong(face, axis)) {
                volume += solid.area(face)
                        * (stock.extent(axis).max() - chosen.cornerOf(face).dot(axis));
            }
        }
        return volume;
    }

    /**
     * By Green's theorem, the stock's sectors between the walls' ends less the walls' own sectors. The walls must be
     * whole, and either closed or ending on the stock's sides.
     */
    private double outsideWalls(int along) {
        double depth = feature.size(Dimension.DEPTH).orElseThrow();

        double area = 0;
        for (int face : feature.faces()) {

            area -= 1.5 * solid.volumeFrom(face, stock.frame().origin()) / depth;
        }
        Interval heights = feature.range(axis);
        Frame frame = Frame.of(stock.frame().origin(), axis, stock.axis((along + 1) % 3));
        for (Border border : feature.borders()) {
            Edge edge = solid.edge(border.edge());
            if (edge.curve() instanceof Line line && solid.tolerance().parallel(line.direction(), axis)) {
                // An edge with its wall on the left rises at the wall's anticlockwise end.
                double rise = solid.vertex(edge.end())
                                .minus(solid.vertex(edge.start()))
                                .dot(axis)
                        / depth;
                double sector = sector(along, frame.toLocal(solid.vertex(edge.start())));
                area += sector * (chosen.aag().leftFace(border.edge()) == border.inside() ? rise : -rise);
            } else if (!isAtTopOrBottom(border.edge(), heights)) {
                return 0;
            }
        }
        return Double.isNaN(area) ? 0 : new Interval(0, section(along)).wrap(area) * depth;
    }

    private boolean isAtTopOrBottom(int edge, Interval heights) {
        Interval own = ChosenFeature.range(solid.edgePoints(edge), axis);
        double near = 2 * solid.tolerance().linear();
        return own.min() >= heights.max() - near || own.max() <= heights.min() + near;
    }

    /** The stock's section swept anticlockwise from x to a point of its boundary; NaN for a point within. */
    private double sector(int along, Vec3 point) {
        double a = stock.size((along + 1) % 3) / 2;
        double b = stock.size((along + 2) % 3) / 2;
        double near = 2 * solid.tolerance().linear();
        double x = point.x();
        double y = point.y();
        if (stock.shape() == Stock.Shape.BAR) {
            return Math.hypot(x, y) >= a - near ? a * a * Math.atan2(y, x) / 2 : Double.NaN;
        }
        if (Math.abs(x) >= a - near) {
            return x > 0 ? a * y / 2 : 2 * a * b - a * y / 2;
        }
        if (Math.abs(y) >= b - near) {
            return y > 0 ? a * b - b * x / 2 : 3 * a * b + b * x / 2;
        }
        return Double.NaN;
    }
}
