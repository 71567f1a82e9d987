package io.swarf.analysis.settle;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.type.Dimension;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Measures what is left of a chain or a region when stronger candidates have taken some of its faces. */
final class Remainder {
    /** Sizes of the whole that shrink with the area of its faces. */
    private static final Set<Dimension> EXTENTS = Set.of(Dimension.LENGTH, Dimension.AREA);

    private final Aag aag;
    private final List<Integer> kept;

    private Remainder(Aag aag, List<Integer> kept) {
        this.aag = aag;
        this.kept = kept;
    }

    static Candidate of(Aag aag, Candidate whole, List<Integer> kept) {
        Remainder remainder = new Remainder(aag, kept);
        double share = remainder.area(kept) / remainder.area(whole.faces());
        Map<Dimension, Double> dimensions = new LinkedHashMap<>(whole.dimensions());
        switch (whole.type()) {
            case OUTLINE -> remainder.measureWalls(whole.axis(), dimensions);
            case VIRTUAL_POCKET -> remainder.measureBox(dimensions);
            default -> dimensions.replaceAll((name, value) -> EXTENTS.contains(name) ? value * share : value);
        }
        return whole.reducedTo(kept, dimensions, whole.removedVolume() * share);
    }

    /** Walls differ in height, so each one's length comes from its own. */
    private void measureWalls(Vec3 axis, Map<Dimension, Double> dimensions) {
        Map<Node, Interval> heights = new LinkedHashMap<>();
        for (int face : kept) {
            heights.merge(aag.nodeOf(face), aag.solid().extent(face, axis), Interval::union);
        }
        double length = 0;
        for (int face : kept) {
            length += aag.solid().area(face)
                    / heights.getOrDefault(aag.nodeOf(face), Interval.ALL).length();
        }
        dimensions.put(Dimension.LENGTH, length);
        dimensions.put(Dimension.DEPTH, extent(axis));
    }

    /** A box square to the stock, longest side first. */
    private void measureBox(Map<Dimension, Double> dimensions) {
        double[] sizes = new double[3];
        Arrays.setAll(sizes, i -> extent(aag.stock().axis(i)));
        Arrays.sort(sizes);
        dimensions.put(Dimension.LENGTH, sizes[2]);
        dimensions.put(Dimension.WIDTH, sizes[1]);
        dimensions.put(Dimension.DEPTH, sizes[0]);
    }

    private double extent(Vec3 direction) {
        Interval extent = Interval.EMPTY;
        for (int face : kept) {
            extent = extent.union(aag.solid().extent(face, direction));
        }
        return extent.length();
    }

    private double area(List<Integer> faces) {
        double area = 0;
        for (int face : faces) {
            area += aag.solid().area(face);
        }
        return area;
    }
}
