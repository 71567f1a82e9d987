package io.swarf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.removal.Facet;
import io.swarf.library.Stages;
import io.swarf.parser.ReadLimits;
import io.swarf.schema.Annotation;
import io.swarf.schema.BodyResult;
import io.swarf.schema.PlanningInput;
import io.swarf.workbench.shape.BodyShapes;
import io.swarf.workbench.shape.WorkpieceShape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the page's slider shows. It is tested here because it needs the results of all the stages. */
class WorkpieceShapeTest {
    private static final String PARTS = "../library/src/test/resources/parts/";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../examples/motor-mount.step",
                "../examples/drive-shaft.step",
                "../examples/bearing-flange.step",
                PARTS + "process/hex-bar-standoff.step.gz",
                PARTS + "process/angle-stock-drilled.step.gz",
                PARTS + "process/channel.step.gz",
                PARTS + "process/tray.step.gz"
            })
    void theRouteLeadsFromTheBlankToThePart(String file) {
        Stages.Outcome outcome = new Stages(
                        ReadLimits.DEFAULT,
                        new PlanningInput(
                                0.0,
                                null,
                                null,
                                List.of(Annotation.newBuilder()
                                        .setKind("MATERIAL")
                                        .setText("Steel")
                                        .build())))
                .keepingGraphs()
                .run(file, Path.of(file));
        BodyResult body = outcome.result().getBodies().get(0);
        BodyShapes shapes = new BodyShapes(outcome.graphs().get(0));
        WorkpieceShape work = shapes.workpiece(body);
        int end = body.getRoute().stream()
                .mapToInt(step -> step.getOperations().size())
                .sum();

        assertThat(Facet.volumeOf(after(work, 0)))
                .isCloseTo(body.getVolume() * body.getBlank().getMass() / body.getMass(), withinPercentage(1));
        assertThat(Facet.volumeOf(after(work, end))).isCloseTo(body.getVolume(), withinPercentage(1));
        double[] part = shapes.part().positions();
        List<Vec3> finished = after(work, end).stream()
                .flatMap(facet -> facet.corners().stream())
                .toList();
        for (Vec3 way : List.of(Vec3.X, Vec3.Y, Vec3.Z, new Vec3(1, 2, 3).unit())) {
            Interval wanted = extent(points(part, 0, part.length / 3), way);
            assertThat(extent(finished, way).min()).isCloseTo(wanted.min(), within(0.1));
            assertThat(extent(finished, way).max()).isCloseTo(wanted.max(), within(0.1));
        }
    }

    private static List<Facet> after(WorkpieceShape work, int done) {
        List<Facet> facets = new ArrayList<>();
        for (int i = 0, first = 0; i < work.sizes().length; first += work.sizes()[i++]) {
            if (work.from()[i] <= done && (work.until()[i] < 0 || work.until()[i] > done)) {
                facets.add(new Facet(points(work.positions(), first, work.sizes()[i])));
            }
        }
        return facets;
    }

    private static List<Vec3> points(double[] coordinates, int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(i -> Vec3.at(coordinates, 3 * i))
                .toList();
    }

    private static Interval extent(List<Vec3> points, Vec3 way) {
        return points.stream()
                .map(point -> Interval.EMPTY.including(point.dot(way)))
                .reduce(Interval.EMPTY, Interval::union);
    }
}
