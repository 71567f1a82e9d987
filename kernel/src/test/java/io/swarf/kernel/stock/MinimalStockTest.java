package io.swarf.kernel.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarf.kernel.fixture.Bodies;
import io.swarf.kernel.fixture.Specimen;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MinimalStockTest {
    private static final double NEAR = 0.002;

    @ParameterizedTest
    @EnumSource
    void theStockHoldsTheBodyTightlyInAnyPose(Specimen specimen) {
        double upright = MinimalStock.of(specimen.solid(Frame.WORLD)).volume();
        for (long seed = 1; seed <= 3; seed++) {
            Solid solid = specimen.solid(Bodies.pose(seed));
            Stock stock = MinimalStock.of(solid);

            assertThat(stock.volume()).isCloseTo(upright, withinPercentage(0.5));
            assertThat(solid.extent(stock.axis(2)).length()).isCloseTo(stock.size(2), within(NEAR));
            assertHolds(stock, solid);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PLATE,BLOCK,12,8,2",
        "SEAMLESS_BAR,BAR,6,6,5",
        "BALL,BAR,6,6,6",
        "RING,BAR,14,14,4",
        "EXTRUDED_ELLIPSE,BLOCK,8,5,4"
    })
    void theStockHasTheLeastSize(Specimen specimen, Stock.Shape shape, double x, double y, double z) {
        Stock stock = MinimalStock.of(specimen.solid(Bodies.pose(7)));

        assertThat(stock.shape()).isEqualTo(shape);
        assertThat(stock.size().distance(new Vec3(x, y, z)))
                .as("%s", stock.size())
                .isLessThan(NEAR);
    }

    @ParameterizedTest
    @EnumSource
    void everyPlacementInAnotherShapeHoldsTheBody(Stock.Shape shape) {
        Solid solid = Specimen.SLANTED_BAR.solid(Bodies.pose(5));

        assertThat(MinimalStock.placements(solid, MinimalStock.of(solid), shape))
                .isNotEmpty()
                .allSatisfy(stock -> {
                    assertThat(stock.shape()).isEqualTo(shape);
                    assertHolds(stock, solid);
                });
    }

    private static void assertHolds(Stock stock, Solid solid) {
        Random random = new Random(3);
        for (int i = 0; i < 20; i++) {
            Vec3 direction = i < 3
                    ? stock.axis(i)
                    : i < 12 ? Bodies.direction(random).across(stock.axis(2)).unit() : Bodies.direction(random);
            assertThat(solid.extent(direction).max())
                    .isLessThan(stock.extent(direction).max() + NEAR);
            assertThat(solid.extent(direction).min())
                    .isGreaterThan(stock.extent(direction).min() - NEAR);
        }
    }
}
