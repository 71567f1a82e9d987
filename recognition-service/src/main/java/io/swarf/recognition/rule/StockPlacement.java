package io.swarf.recognition.rule;

import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
import io.swarf.recognition.shape.Axis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How shapes lie in the smallest stock. */
final class StockPlacement {
    /** A lobe or a key may push the smallest bar off the turning axis; by this share of its radius it still counts. */
    private static final double RUN_OUT = 0.01;

    private final Frame frame;
    private final Vec3 half;
    private final Tolerance tolerance;
    private final @Nullable Axis barAxis;

    StockPlacement(Stock stock, Tolerance tolerance) {
        this.tolerance = tolerance;
        frame = stock.frame();
        half = stock.size().times(0.5);
        barAxis = stock.shape() == Stock.Shape.BAR ? new Axis(frame) : null;
    }

    @Nullable
    Axis barAxis() {
        return barAxis;
    }

    boolean isAlongBar(Axis axis) {
        return barAxis != null && tolerance.parallel(barAxis.direction(), axis.direction());
    }

    /** The distance between an axis and the bar's, which is exactly 0 on it; 0 in a block. */
    double offsetFromBar(Axis axis) {
        double offset = barAxis == null ? 0 : axis.distance(barAxis, tolerance);
        return offset <= tolerance.linear() ? 0 : offset;
    }

    boolean isBarAxis(Axis axis) {
        return isAlongBar(axis) && offsetFromBar(axis) <= RUN_OUT * half.x();
    }

    /** Whether a direction is one of a block's axes, or runs along a bar. */
    boolean isSquare(Vec3 direction) {
        return tolerance.parallel(direction, frame.z())
                || (barAxis == null
                        && (tolerance.parallel(direction, frame.x()) || tolerance.parallel(direction, frame.y())));
    }

    /** Whether a circle about an axis lies wholly inside the stock. */
    boolean holdsCircle(Axis axis, double height, double radius) {
        Vec3 centre = frame.toLocal(axis.at(height));
        Vec3 direction = frame.directionToLocal(axis.direction());
        boolean alongZ = fits(centre.z(), direction.z(), radius, half.z());
        if (barAxis != null) {
            return alongZ && Math.hypot(centre.x(), centre.y()) + radius <= half.x() + tolerance.linear();
        }
        return alongZ
                && fits(centre.x(), direction.x(), radius, half.x())
                && fits(centre.y(), direction.y(), radius, half.y());
    }

    /** Whether a cylinder runs along an edge of a block and touches both sides there. */
    boolean isInCorner(Cylinder cylinder) {
        if (barAxis != null) {
            return false;
        }
        Vec3 point = frame.toLocal(cylinder.frame().origin());
        Vec3 direction = cylinder.frame().z();
        int touches = touches(frame.x(), direction, point.x(), half.x() - cylinder.radius())
                + touches(frame.y(), direction, point.y(), half.y() - cylinder.radius())
                + touches(frame.z(), direction, point.z(), half.z() - cylinder.radius());
        return touches == 2;
    }

    /**
     * For a shape that is the same from both ends: the sense of its axis that leads from its middle away from the
     * stock's centre or, where that ties, along the stock's own axes. The file's axes never decide.
     */
    Vec3 outwardSense(Vec3 direction, Vec3 middle) {
        double away = middle.minus(frame.origin()).dot(direction);
        if (Math.abs(away) > tolerance.linear()) {
            return away > 0 ? direction : direction.negated();
        }
        for (Vec3 side : List.of(frame.z(), frame.y(), frame.x())) {
            if (!tolerance.perpendicular(side, direction)) {
                return side.dot(direction) > 0 ? direction : direction.negated();
            }
        }
        return direction;
    }

    private boolean fits(double centre, double direction, double radius, double limit) {
        double reach = radius * Math.sqrt(Math.max(0, 1 - direction * direction));
        return Math.abs(centre) + reach <= limit + tolerance.linear();
    }

    private int touches(Vec3 side, Vec3 direction, double at, double expected) {
        boolean touching = tolerance.same(at, expected) || tolerance.same(-at, expected);
        return touching && tolerance.perpendicular(side, direction) ? 1 : 0;
    }
}
