package io.swarf.kernel.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarf.kernel.fixture.Bodies;
import io.swarf.kernel.fixture.Specimen;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeltaMeshTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SEAMLESS_BAR", "BAR_WITH_SEAM"})
    void theMeshIsClosedAndHoldsTheDelta(Specimen specimen) {
        Solid solid = specimen.solid(Bodies.pose(4));
        Stock stock = MinimalStock.of(solid);

        assertEncloses(DeltaMesh.of(solid, stock), stock.volume() - specimen.volume);
    }

    @Test
    void aThinAllowanceIsMeshedFinelyEnough() {
        Solid solid = Specimen.SEAMLESS_BAR.solid(Bodies.pose(2));
        Stock least = MinimalStock.of(solid);
        Stock stock = new Stock(least.shape(), least.frame(), least.size().plus(new Vec3(0.05, 0.05, 0.05)));

        assertEncloses(DeltaMesh.of(solid, stock), stock.volume() - solid.volume());
    }

    @Test
    void aBodyThatFillsItsStockLeavesNothing() {
        Solid solid = Specimen.BAR_WITH_SEAM.solid(Bodies.pose(3));

        assertThat(DeltaMesh.of(solid, MinimalStock.of(solid)).triangles()).isEmpty();
    }

    private static void assertEncloses(DeltaMesh mesh, double volume) {
        Map<List<Integer>, Integer> owed = new HashMap<>();
        int[] corners = mesh.triangles();
        for (int i = 0; i < corners.length; i++) {
            int from = corners[i];
            int to = corners[i % 3 == 2 ? i - 2 : i + 1];
            owed.merge(List.of(Math.min(from, to), Math.max(from, to)), from < to ? 1 : -1, Integer::sum);
        }
        assertThat(new HashSet<>(owed.values())).containsExactly(0);
        assertThat(mesh.volume()).isCloseTo(volume, withinPercentage(0.5));
    }
}
