package io.swarf.kernel.removal;

import static io.swarf.kernel.removal.Cuts.circle;
import static io.swarf.kernel.removal.Cuts.prism;
import static io.swarf.kernel.removal.Cuts.rectangle;
import static io.swarf.kernel.removal.Cuts.turned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarf.kernel.cut.Cut;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkpieceTest {
    private static final double DEFLECTION = 0.004;

    @Test
    void eachCutTakesOnlyWhatIsLeft() {
        Cut step = prism(15, 20, rectangle(0, 10, 0, 40));
        Cut slotOnTheSameFloor = prism(15, 30, rectangle(-5, 70, 10, 20));
        Cut holeFromThatFloor = prism(0, 15, circle(30, 15, 4));
        Cut beside = prism(0, 20, rectangle(60, 70, 0, 40));
        List<Workpiece.Patch> patches = Workpiece.of(
                prism(0, 20, rectangle(0, 60, 0, 40)),
                List.of(step, slotOnTheSameFloor, holeFromThatFloor, step, beside),
                DEFLECTION);

        double drilled = 43500 - 240 * Math.PI;
        assertVolumes(patches, 48000, 46000, 43500, drilled, drilled, drilled);
    }

    @Test
    void turningLeavesNoSkinOfTheBar() {
        List<Workpiece.Patch> patches = Workpiece.of(
                prism(0, 50, circle(0, 0, 10)), List.of(turned(360, rectangle(6, 10, 30, 50))), DEFLECTION);

        assertVolumes(patches, 5000 * Math.PI, 3720 * Math.PI);
        assertThat(after(patches, 1).stream()
                        .map(facet -> Cuts.FRAME.toLocal(facet.centre()))
                        .filter(centre -> centre.z() > 30.1))
                .isNotEmpty()
                .allMatch(centre -> Math.hypot(centre.x(), centre.y()) < 6.1);
    }

    @Test
    void aPlateMayHaveHundredsOfHoles() {
        List<Cut> holes = IntStream.range(0, 400)
                .<Cut>mapToObj(i -> prism(0, 5, circle(5 + 10 * (i % 20), 5 + 10 * Math.floorDiv(i, 20), 3)))
                .toList();

        List<Workpiece.Patch> patches = Workpiece.of(prism(0, 5, rectangle(0, 200, 0, 200)), holes, 0.03);

        assertThat(Facet.volumeOf(after(patches, 400))).isCloseTo(200_000 - 18_000 * Math.PI, withinPercentage(0.6));
    }

    private static void assertVolumes(List<Workpiece.Patch> patches, double... volumes) {
        for (int done = 0; done < volumes.length; done++) {
            assertThat(Facet.volumeOf(after(patches, done))).isCloseTo(volumes[done], withinPercentage(0.1));
        }
    }

    private static List<Facet> after(List<Workpiece.Patch> patches, int done) {
        return patches.stream()
                .filter(patch -> patch.madeBy() < done && patch.takenBy() >= done)
                .map(Workpiece.Patch::facet)
                .toList();
    }
}
