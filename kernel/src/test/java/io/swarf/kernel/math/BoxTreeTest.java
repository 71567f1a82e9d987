package io.swarf.kernel.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoxTreeTest {
    private static final int BOXES = 200;

    /** Whole coordinates put many rays exactly in a box's side. */
    private static Vec3 corner(Random random, int range) {
        return new Vec3(random.nextInt(range), random.nextInt(range), random.nextInt(range));
    }

    private static boolean touches(double[] boxes, int box, Vec3 min, Vec3 max) {
        Vec3 below = max.minus(Vec3.at(boxes, 6 * box));
        Vec3 above = Vec3.at(boxes, 6 * box + 3).minus(min);
        return List.of(Vec3.X, Vec3.Y, Vec3.Z).stream().allMatch(axis -> below.dot(axis) >= 0 && above.dot(axis) >= 0);
    }

    @Property(tries = 50, seed = "1")
    void findsWhatAScanOfLargeAndSmallBoxesFinds(@ForAll long seed) {
        Random random = new Random(seed);
        double[] boxes = BoxTree.emptyBoxes(BOXES);
        for (int box = 0; box < BOXES; box++) {
            Vec3 corner = corner(random, 10);
            BoxTree.include(boxes, box, corner, 0);
            BoxTree.include(boxes, box, corner.plus(corner(random, box % 10 == 0 ? 15 : 3)), 0);
        }
        BoxTree tree = new BoxTree(boxes);
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            Vec3 min = corner(random, 10);
            Vec3 max = min.plus(axis, 6);
            int[] expected = IntStream.range(0, BOXES)
                    .filter(box -> touches(boxes, box, min, max))
                    .toArray();
            assertThat(tree.overlapping(min, max)).isEqualTo(expected);
            assertThat(met(tree, min, axis)).isEqualTo(expected);
            assertThat(met(tree, max, axis.negated())).isEqualTo(expected);
        }
    }

    private static int[] met(BoxTree tree, Vec3 origin, Vec3 direction) {
        List<Integer> met = new ArrayList<>();
        tree.alongRay(origin, direction, 6, (box, reach) -> {
            met.add(box);
            return reach;
        });
        return met.stream().mapToInt(Integer::intValue).sorted().toArray();
    }
}
