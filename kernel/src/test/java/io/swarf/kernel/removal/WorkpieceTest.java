package io.swarf.kernel.removal;

import static io.swarf.kernel.removal.Cuts.circle;
import static io.swarf.kernel.removal.Cuts.prism;
import static io.swarf.kernel.removal.Cuts.rectangle;
import static io.swarf.kernel.removal.Cuts.turned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarf.kernel.cut.Cut;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkpieceTest {
    private static final double DEFLECTION = 0.004;

    @Test
    void eachCutTakesOnlyWhatIsLeft() {
        Cut step = prism(15, 20, rectangle(0, 10, 0, 40));
        Cut slotOnTheSameFloor = prism(15, 30, rectangle(-5, 70, 10, 20));
        Cut holeFromThatFloor = prism(0, 15, circle(30, 15, 4));
        List<Workpiece.Patch> patches = Workpiece.of(
                prism(0, 20, rectangle(0, 60, 0, 40)),
                List.of(step, slotOnTheSameFloor, holeFromThatFloor, step),
                DEFLECTION);

        assertVolumes(patches, 48000, 46000, 43500, 43500 - 240 * Math.PI, 43500 - 240 * Math.PI);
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
