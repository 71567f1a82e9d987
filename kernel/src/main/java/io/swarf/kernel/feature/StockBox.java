package io.swarf.kernel.feature;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.type.Dimension;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The box round some nodes that lies square to the stock.
 *
 * @param outward the way out of the stock along its shortest side
 * @param sizes its sides as length, width and depth, longest first
 */
public record StockBox(Vec3 centre, Vec3 outward, Map<Dimension, Double> sizes) {
    public static StockBox round(Aag aag, Collection<Node> nodes) {
        Stock stock = aag.stock();
        double[] sides = new double[3];
        Vec3 centre = Vec3.ZERO;
        int thinnest = 0;
        for (int i = 0; i < 3; i++) {
            Interval extent = aag.extent(nodes, stock.axis(i));
            sides[i] = extent.length();
            centre = centre.plus(stock.axis(i), extent.mid());
            thinnest = sides[i] < sides[thinnest] ? i : thinnest;
        }
        Vec3 outward = stock.axis(thinnest)
                .times(centre.heightAbove(stock.frame().origin(), stock.axis(thinnest)) < 0 ? -1 : 1);
        Arrays.sort(sides);
        Map<Dimension, Double> sizes = new LinkedHashMap<>();
        sizes.put(Dimension.LENGTH, sides[2]);
        sizes.put(Dimension.WIDTH, sides[1]);
        sizes.put(Dimension.DEPTH, sides[0]);
        return new StockBox(centre, outward, sizes);
    }
}
