package io.swarf.features;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.mesh.Mesher;
import io.swarf.library.Stages;
import io.swarf.pictures.Painter;
import io.swarf.schema.Feature;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Draws the pictures of {@code docs/features.md} from the test parts. It runs only when asked for by name. */
class FeaturePictures {
    static final Path DOCS = Path.of("../docs");

    private static final int WIDTH = 168;
    private static final int HEIGHT = 126;
    private static final double DEFLECTION = 0.02;
    private static final Color FEATURE = new Color(0xff8a1f);
    private static final Color REST = new Color(0xdde2e8);
    private static final Vec3 EYE = new Vec3(0.38, -0.72, 0.58);

    @Test
    void drawEachType() throws IOException {
        for (Map.Entry<String, TestPart> example : examples().entrySet()) {
            Path file = DOCS.resolve(pictureOf(example.getKey()));
            assertThat(ImageIO.write(draw(example.getKey(), example.getValue()), "png", file.toFile()))
                    .isTrue();
        }
    }

    static String pictureOf(String type) {
        return "images/features/" + type.toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
    }

    /** The part that shows each type. */
    private static Map<String, TestPart> examples() {
        Map<String, TestPart> examples = new TreeMap<>();
        for (TestPart part : TestPart.all()) {
            part.expected().stream()
                    .filter(Expectation::pictured)
                    .forEach(example -> examples.put(example.type(), part));
        }
        return examples;
    }

    /** A hole is cut open along its axis. */
    private static BufferedImage draw(String type, TestPart part) {
        Stages.Outcome outcome = part.outcome();
        Aag graph = outcome.graphs().get(0);
        List<Feature> features = outcome.result().getBodies().get(0).getFeatures().stream()
                .filter(feature -> feature.getType().equals(type))
                .toList();
        List<Double> origin = features.get(0).getOrigin();
        return Painter.paint(
                Mesher.mesh(graph.solid(), DEFLECTION),
                face -> features.stream()
                                .anyMatch(feature -> feature.getFaces()
                                        .contains(graph.solid().face(face).id()))
                        ? FEATURE
                        : REST,
                Frame.of(new Vec3(origin.get(0), origin.get(1), origin.get(2)), EYE, Vec3.Z.cross(EYE)),
                features.get(0).getSegments().isEmpty() ? Vec3.ZERO : Vec3.Y.negated(),
                WIDTH,
                HEIGHT);
    }
}
