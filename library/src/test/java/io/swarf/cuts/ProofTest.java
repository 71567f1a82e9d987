package io.swarf.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.analysis.proof.Gouges;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.CutAvro;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.mesh.Mesh;
import io.swarf.kernel.mesh.Mesher;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.stock.Stocks;
import io.swarf.library.Stages;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the published cuts of every test part against a mesh of it, which the proof itself does not use. */
class ProofTest {
    private static final Path PARTS = Path.of("src/test/resources/parts");

    /** These have a face that no cut describes, a sealed void, or no feature to give a cut to. */
    private static final Set<String> UNPROVABLE = Set.of(
            "closed-void",
            "chamfer-on-freeform",
            "chamfer-on-wavy-wall",
            "freeform",
            "nut",
            "round-thread",
            "thread",
            "sunk-pyramid");

    private static final double SLACK = 0.03;

    static List<Path> parts() throws IOException {
        List<Path> parts = new ArrayList<>();
        for (Path folder : List.of(
                PARTS.resolve("cuts"), PARTS.resolve("features"), PARTS.resolve("crowded"), Path.of("../examples"))) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.getFileName().toString().matches("[^.]+\\.step(\\.gz)?"))
                        .sorted()
                        .forEach(parts::add);
            }
        }
        return parts;
    }

    @ParameterizedTest
    @MethodSource("parts")
    void theCutsStayOutOfThePartAndGiveItWhereTheResultSaysSo(Path file) {
        Stages.Outcome outcome = CutParts.run(file);
        BodyResult body = outcome.result().getBodies().get(0);
        List<Cut> cuts = body.getFeatures().stream()
                .flatMap(feature -> feature.getCuts().stream())
                .map(CutAvro::fromAvro)
                .toList();
        Cut stock = PrismCut.of(Stocks.from(body.getStock()));
        Mesh mesh = Mesher.mesh(outcome.graphs().get(0).solid(), 0.1);
        int unmade = 0;
        int corners = mesh.positions().length / 3;
        for (int i = 0; i < corners; i++) {
            Vec3 point = mesh.position(i);
            double deepest =
                    cuts.stream().mapToDouble(cut -> cut.depth(point, 1)).max().orElse(-1);
            assertThat(deepest).as("a cut's depth at %s", point).isLessThan(SLACK);
            unmade += deepest < -SLACK && stock.depth(point, 1) > SLACK ? 1 : 0;
        }
        double taken =
                body.getFeatures().stream().mapToDouble(Feature::getNetVolume).sum();

        assertThat(body.getVerified())
                .isEqualTo(!UNPROVABLE.contains(file.getFileName().toString().split("\\.", 2)[0]));
        assertThat(taken + body.getResidualVolume())
                .isCloseTo(body.getDeltaVolume(), within(1e-6 * body.getStock().getVolume()));
        if (body.getVerified()) {
            assertThat(unmade).as("corners that no cut makes").isLessThanOrEqualTo(corners / 200);
            assertThat(body.getResidualVolume()).isLessThanOrEqualTo(0.01 * body.getDeltaVolume() + 1e-6);
        }
    }

    @Test
    void aPocketIsOnePrismWithItsCornerRadiiAndFloorFillet() {
        Feature pocket = body("features/pocket").getFeatures().get(0);
        PrismCut cut = (PrismCut) CutAvro.fromAvro(pocket.getCuts().get(0));

        assertThat(pocket.getCuts()).hasSize(1);
        assertThat(cut.region().spans())
                .hasSize(8)
                .filteredOn(Span::isArc)
                .hasSize(4)
                .allMatch(arc -> Math.abs(arc.radius() - 5) < 1e-6);
        assertThat(cut.region().area()).isCloseTo(40 * 24 - (4 - Math.PI) * 25, within(1e-4));
        assertThat(cut.wall().get(0).radius()).isCloseTo(2, within(1e-6));
        assertThat(cut.height()).isCloseTo(10, within(1e-6));
        assertThat(pocket.getLargestTool()).isCloseTo(10, within(1e-6));
    }

    @Test
    void aChamferRoundARimIsOnePrismAlongThePocket() {
        List<Feature> features = body("cuts/pocket-with-chamfered-rim").getFeatures();
        Feature chamfer = features.get(1);

        assertThat(chamfer.getCuts()).singleElement().satisfies(cut -> {
            assertThat(cut.getAxis()).isEqualTo(features.get(0).getAxis());
            assertThat(cut.getWall()).containsExactly(List.of(1.0, 0.0, 0.0), List.of(0.0, 1.0, 0.0));
        });
        assertThat(chamfer.getRemovedVolume()).isCloseTo(60 + 4.0 / 3, within(1e-6));
    }

    @Test
    void anIslandIsAnInnerLoopAndHasNoCutsOfItsOwn() {
        List<Feature> features = body("features/island").getFeatures();

        assertThat(features)
                .filteredOn(feature -> feature.getType().equals("ISLAND"))
                .singleElement()
                .satisfies(island -> assertThat(island.getCuts()).isEmpty());
        assertThat(features)
                .filteredOn(feature -> feature.getType().equals("POCKET"))
                .singleElement()
                .satisfies(pocket -> {
                    assertThat(pocket.getCuts().get(0).getLoops()).hasSize(2);
                    assertThat(pocket.getNetVolume()).isCloseTo(44 * 28 * 8 - 16 * 10 * 6, within(1e-3));
                });
    }

    @Test
    void whereSlotsCrossTheLaterOneTakesLess() {
        List<Feature> slots = body("cuts/slots-on-one-floor").getFeatures();

        assertThat(slots.stream()
                        .mapToDouble(Feature::getRemovedVolume)
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {7200, 8000}, within(1e-6));
        assertThat(slots.stream()
                        .mapToDouble(slot -> slot.getRemovedVolume() - slot.getNetVolume())
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {0, 8 * 12 * 10}, within(1e-6));
    }

    @Test
    void aFreeSkinStaysInTheResidueWithItsFace() {
        BodyResult body = body("features/freeform");

        assertThat(body.getResidualFaces()).isEqualTo(body.getFeatures().get(0).getFaces());
        assertThat(body.getResidualVolume()).isCloseTo(body.getDeltaVolume(), within(1e-6));
    }

    @Test
    void aCutThatEntersThePartBetweenItsPointsIsFound() {
        Aag aag = CutParts.graph("parallel-slots");
        Gouges gouges = new Gouges(aag.solid(), 0.01);
        Frame stock = aag.stock().frame();
        Region needle = Region.of(Contour.circle(new Point2(1.3, 2.1), 0.2));
        double top = aag.stock().size(2) / 2;

        assertThat(gouges.isGouging(PrismCut.between(stock, needle, new Interval(-top - 5, top + 5))))
                .isTrue();
        assertThat(gouges.isGouging(PrismCut.between(stock, needle, new Interval(-1, 1))))
                .isTrue();
        assertThat(gouges.isGouging(PrismCut.between(stock, needle, new Interval(top, top + 5))))
                .isFalse();
    }

    private static BodyResult body(String part) {
        return CutParts.run(PARTS.resolve(part + ".step.gz"))
                .result()
                .getBodies()
                .get(0);
    }
}
