package io.swarf.analysis.cut;

import io.swarf.kernel.math.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** Some points of the skin that are still to be made. It is as small as they are few, however large the body. */
final class OpenPoints {
    private final int[] points;
    private final BitSet made = new BitSet();

    OpenPoints(IntList open) {
        points = open.toArray();
        Arrays.sort(points);
    }

    boolean isEmpty() {
        return made.cardinality() == points.length;
    }

    void close(int point) {
        int at = Arrays.binarySearch(points, point);
        if (at >= 0) {
            made.set(at);
        }
    }

    /** Shows each open point from one number up to another. */
    void forEach(int from, int to, IntConsumer action) {
        int at = Arrays.binarySearch(points, from);
        for (at = at < 0 ? -at - 1 : at; at < points.length && points[at] < to; at++) {
            if (!made.get(at)) {
                action.accept(points[at]);
            }
        }
    }
}
