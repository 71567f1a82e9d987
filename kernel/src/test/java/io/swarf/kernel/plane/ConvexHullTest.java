package io.swarf.kernel.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvexHullTest {
    private static final double NEAR = 1e-9;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aTurnedGridOfPointsGivesItsRectangle(long seed) {
        Random random = new Random(seed);
        Point2 along = Point2.polar(random.nextDouble(Math.PI));
        Point2 centre = new Point2(random.nextDouble(100), random.nextDouble(100));
        List<Point2> points = new ArrayList<>();
        for (int i = 0; i < 9 * 7; i++) {
            int row = i / 9;
            points.add(centre.plus(along, i % 9 - 4).plus(along.left(), row - 3));
        }
        Collections.shuffle(points, random);
        ConvexHull hull = ConvexHull.of(points);

        assertThat(hull.corners()).hasSize(4);
        assertThat(hull.area()).isCloseTo(48, within(NEAR));
        assertThat(hull.leastRectangle().length()).isCloseTo(8, within(NEAR));
        assertThat(hull.leastRectangle().width()).isCloseTo(6, within(NEAR));
        assertThat(hull.leastRectangle().along().cross(along)).isCloseTo(0, within(NEAR));
        assertThat(hull.leastRectangle().centre().distance(centre)).isLessThan(NEAR);
        assertThat(hull.leastDisc().radius()).isCloseTo(5, within(NEAR));
    }

    @Test
    void pointsOnALineOrInOnePlaceHaveNoWidth() {
        ConvexHull line = ConvexHull.of(List.of(new Point2(3, 4), new Point2(0, 0), new Point2(6, 8)));
        ConvexHull point = ConvexHull.of(List.of(new Point2(3, 4), new Point2(3, 4)));

        assertThat(line.corners()).hasSize(2);
        assertThat(line.leastRectangle().length()).isCloseTo(10, within(NEAR));
        assertThat(line.leastRectangle().width()).isCloseTo(0, within(NEAR));
        assertThat(point.corners()).containsExactly(new Point2(3, 4));
        assertThat(point.leastRectangle().area()).isZero();
    }
}
