package io.swarf.analysis.stock;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.MinimalStock;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.ActualStock;
import io.swarf.schema.PlanningInput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Grows the smallest stock by an allowance, or places the body in the middle of the stock at hand. */
final class StockChoice {
    /** The stock to be used, and the least one in the same place that would hold the body. */
    record Placed(Stock stock, Stock tight) {}

    private StockChoice() {}

    static Placed of(Aag aag, PlanningInput input) {
        double allowance = input.getAllowance();
        if (allowance < 0 || !Double.isFinite(allowance)) {
            throw invalid("The allowance must be zero or more, not " + allowance + ".");
        }
        ActualStock actual = input.getStock();
        if (actual == null) {
            Stock least = aag.stock();
            return new Placed(new Stock(least.shape(), least.frame(), grown(least, allowance)), least);
        }
        return placed(aag, shapeOf(actual), actual.getSize(), allowance);
    }

    private static Stock.Shape shapeOf(ActualStock actual) {
        boolean bar = actual.getShape().equals("BAR");
        if (!bar && !actual.getShape().equals("BLOCK")) {
            throw invalid("The stock's shape must be BLOCK or BAR, not '" + actual.getShape() + "'.");
        }
        if (actual.getSize().size() != (bar ? 2 : 3)
                || !actual.getSize().stream().allMatch(size -> size > 0 && Double.isFinite(size))) {
            throw invalid(
                    bar ? "A bar needs a diameter and a length above zero." : "A block needs three sides above zero.");
        }
        return bar ? Stock.Shape.BAR : Stock.Shape.BLOCK;
    }

    private static Placed placed(Aag aag, Stock.Shape shape, List<Double> given, double allowance) {
        List<Double> sides = given.stream().sorted(Comparator.reverseOrder()).toList();
        Vec3 size = shape == Stock.Shape.BAR
                ? new Vec3(given.get(0), given.get(0), given.get(1))
                : new Vec3(sides.get(0), sides.get(1), sides.get(2));
        Stock nearest = null;
        double leastExcess = Double.POSITIVE_INFINITY;
        for (Stock placement : MinimalStock.placements(aag.solid(), aag.stock(), shape)) {
            Vec3 over = grown(placement, allowance).minus(size);
            double excess = Math.max(over.x(), Math.max(over.y(), over.z()));
            if (excess <= aag.solid().tolerance().linear()) {
                return new Placed(new Stock(shape, placement.frame(), size), placement);
            }
            nearest = excess < leastExcess ? placement : nearest;
            leastExcess = Math.min(leastExcess, excess);
        }
        throw new RefusedInputException(
                RefusedInputException.STOCK_TOO_SMALL,
                "Body #" + aag.solid().body().id() + " does not fit the " + text(shape, size) + ": it needs a "
                        + text(shape, grown(Objects.requireNonNull(nearest), allowance))
                        + (allowance > 0 ? " with its allowance." : "."));
    }

    private static Vec3 grown(Stock stock, double allowance) {
        return stock.size().plus(new Vec3(2, 2, 2), allowance);
    }

    private static String text(Stock.Shape shape, Vec3 size) {
        return shape == Stock.Shape.BAR
                ? "bar of diameter " + text(size.x()) + " and length " + text(size.z()) + " mm"
                : "block of " + text(size.x()) + " x " + text(size.y()) + " x " + text(size.z()) + " mm";
    }

    private static String text(double length) {
        return BigDecimal.valueOf(length)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static RefusedInputException invalid(String message) {
        return new RefusedInputException(RefusedInputException.INVALID_PLANNING_INPUT, message);
    }
}
