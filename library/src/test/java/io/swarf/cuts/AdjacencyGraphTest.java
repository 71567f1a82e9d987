package io.swarf.cuts;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.AagMapping;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.junit.jupiter.api.Test;

class AdjacencyGraphTest {
    @Test
    void squareEdgesBetweenPlanesHaveCodesSevenAndFour() {
        assertThat(arcs("parallel-slots")).isEqualTo(Map.of("CONVEX 270 7", 32L, "CONCAVE 90 4", 4L));
    }

    @Test
    void anObliqueWallMeetsTheSidesWithCodeSix() {
        assertThat(arcs("triangular-floor"))
                .isEqualTo(Map.of("CONVEX 270 7", 15L, "CONVEX 225 6", 2L, "CONCAVE 90 4", 1L));
    }

    @Test
    void curvedWallsHaveCodesTwoAndOneAndTangentEdgesKeepTheirSide() {
        assertThat(arcs("short-obrounds"))
                .isEqualTo(Map.of(
                        "CONVEX 270 7", 18L,
                        "CONVEX 270 2", 6L,
                        "CONCAVE 90 4", 2L,
                        "CONCAVE 90 1", 2L,
                        "TANGENT_CONCAVE 180 0", 8L));
    }

    @Test
    void quarterCylindersOnOneSurfaceAreOneNode() {
        assertThat(CutParts.graph("short-obrounds").nodes())
                .filteredOn(node -> !node.isPlanar())
                .map(node -> node.faces().length)
                .containsExactly(2, 2, 2, 2);
    }

    @Test
    void facesThatACutDividedStayApartInOneGroup() {
        assertThat(CutParts.graph("parallel-slots").groups())
                .map(List::size)
                .containsExactlyInAnyOrder(1, 1, 1, 1, 1, 3, 2, 1, 1, 1, 1);
    }

    @Test
    void withoutItsAllConvexNodesTheGraphFallsIntoItsFeatures() {
        Aag aag = CutParts.graph("parallel-slots");

        assertThat(new ConnectivityInspector<>(aag.graph()).isConnected()).isTrue();
        assertThat(aag.subgraphs()).map(List::size).containsExactly(3, 3);
    }

    @Test
    void facesLieOnAStockThatIsTiltedWithinTheTolerance() {
        Solid solid = CutParts.graph("parallel-slots").solid();
        Frame axes = Frame.of(Vec3.ZERO, new Vec3(solid.tolerance().angular() / 2, 0, 1), Vec3.X);
        Interval x = solid.extent(axes.x());
        Interval y = solid.extent(axes.y());
        Interval z = solid.extent(axes.z());
        Stock stock = new Stock(
                Stock.Shape.BLOCK,
                axes.movedTo(axes.direction(x.mid(), y.mid(), z.mid())),
                new Vec3(x.length(), y.length(), z.length()));

        assertThat(IntStream.range(0, solid.body().faces().size()).filter(face -> stock.onBoundary(solid, face)))
                .hasSize(8);
    }

    @Test
    void theAvroFormLosesNothing() {
        Aag aag = CutParts.graph("short-obrounds");
        Aag read = AagMapping.fromAvro(AagMapping.toAvro(aag), aag.solid());

        assertThat(read.toDot()).isEqualTo(aag.toDot()).contains("TANGENT_CONCAVE 0");
        assertThat(read.stock()).isEqualTo(aag.stock());
    }

    private static Map<String, Long> arcs(String part) {
        return CutParts.graph(part).arcs().stream().collect(groupingBy(AdjacencyGraphTest::describe, counting()));
    }

    private static String describe(Arc arc) {
        return arc.convexity() + " " + Math.round(Math.toDegrees(arc.angle())) + " " + arc.code();
    }
}
