package io.swarf.kernel.stock;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.StockResult;
import java.util.List;

/** Reads a stock back from a result. */
public final class Stocks {
    private Stocks() {}

    public static Stock from(StockResult result) {
        List<List<Double>> axes = result.getAxes();
        Frame frame =
                new Frame(vector(result.getOrigin()), vector(axes.get(0)), vector(axes.get(1)), vector(axes.get(2)));
        Stock.Shape shape = Stock.Shape.valueOf(result.getShape());
        List<Double> size = result.getSize();
        return new Stock(
                shape,
                frame,
                shape == Stock.Shape.BAR ? new Vec3(size.get(0), size.get(0), size.get(1)) : vector(size));
    }

    private static Vec3 vector(List<Double> values) {
        return new Vec3(values.get(0), values.get(1), values.get(2));
    }
}
