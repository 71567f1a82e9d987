package io.swarf.revisions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.features.Disguise;
import io.swarf.schema.BodyComparison;
import io.swarf.schema.FeatureChange;
import io.swarf.schema.PartComparison;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** The parts in parts/revisions, as their script wrote them or as another exporter might have. */
final class RevisionParts {
    static final Path FOLDER = Path.of("src", "test", "resources", "parts", "revisions");

    private RevisionParts() {}

    static String step(String name) {
        return read(FOLDER.resolve(name + ".step.gz"));
    }

    static String read(Path gzipped) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(gzipped))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Renumbered and in other units; with an odd seed, moved as well. */
    static String disguised(String step, long seed) {
        Disguise disguise = new Disguise(step, seed);
        return (seed % 2 == 0 ? disguise : disguise.moved())
                .inOtherUnits()
                .shuffled()
                .step();
    }

    static PartComparison compare(String old, String now) {
        return Swarf.create().compare("old", old.getBytes(UTF_8), "new", now.getBytes(UTF_8));
    }

    static BodyComparison onlyBody(String old, String now) {
        PartComparison comparison = compare(old, now);
        assertThat(comparison.getError()).isNull();
        assertThat(comparison.getBodies()).hasSize(1);
        return comparison.getBodies().get(0);
    }

    static List<FeatureChange> changes(BodyComparison body) {
        return body.getFeatures().stream()
                .filter(feature -> !feature.getChange().equals("SAME"))
                .toList();
    }
}
