package io.swarf.benchmarks;

import static java.util.Objects.requireNonNull;

import io.swarf.benchmarks.parts.GeneratedParts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The rows for {@code swarf up}, from a release's publication to its committed result. The client shares the cores. */
final class PipelineRows {
    private static final int WARM_UP_PASSES = 5;
    private static final int SINGLE_PARTS = 200;
    private static final int PARTS_BEHIND = 120;
    private static final int HUGE_PLATE_FEATURES = 10_000;

    private PipelineRows() {}

    static void measure(Bench bench) throws IOException, InterruptedException {
        List<byte[]> parts = new ArrayList<>();
        for (String file : bench.files("mfcad")) {
            parts.add(Files.readAllBytes(Path.of(file)));
        }
        try (RunningPipeline pipeline = new RunningPipeline(bench)) {
            for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
                seconds(pipeline, parts);
            }
            double rate = parts.size() / seconds(pipeline, parts);
            Table.row("`swarf up`, warm, on `mfcad`", "150 parts/s", rate >= 150, "%.0f parts/s", rate);
            alone(pipeline, parts);
            behindAHugePart(pipeline, parts.subList(0, PARTS_BEHIND));
        }
    }

    private static void alone(RunningPipeline pipeline, List<byte[]> parts) {
        double[] millis = new double[SINGLE_PARTS];
        for (int i = 0; i < SINGLE_PARTS; i++) {
            millis[i] = 1000 * seconds(pipeline, List.of(parts.get(i)));
        }
        Arrays.sort(millis);
        double slow = millis[SINGLE_PARTS * 95 / 100];
        Table.row(
                "`swarf up`, one part alone",
                "250 ms at the 95th percentile",
                slow <= 250,
                "%.0f ms at the 95th percentile, median %.0f ms",
                slow,
                millis[SINGLE_PARTS / 2]);
    }

    private static void behindAHugePart(RunningPipeline pipeline, List<byte[]> parts) {
        String huge = pipeline.release(GeneratedParts.plate(HUGE_PLATE_FEATURES));
        long start = System.nanoTime();
        parts.forEach(pipeline::release);
        Map<String, Long> arrived = pipeline.await(parts.size() + 1);
        // Not the order of arrival: parts that waited for the plate may be read in the same poll as it.
        long took = requireNonNull(arrived.get(huge)) - start;
        long ahead = arrived.values().stream()
                .filter(time -> time - start < took / 2)
                .count();
        Table.row(
                "`swarf up`, small parts released behind the plate with 10,000 features",
                "other partitions keep flowing",
                ahead > parts.size() / 2,
                "%d of %d finish in the first half of its %.1f s",
                ahead,
                parts.size(),
                took / 1e9);
    }

    private static double seconds(RunningPipeline pipeline, List<byte[]> parts) {
        long start = System.nanoTime();
        parts.forEach(pipeline::release);
        pipeline.await(parts.size());
        return Measured.secondsSince(start);
    }
}
