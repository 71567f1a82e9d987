package io.swarf.benchmarks;

import io.swarf.benchmarks.parts.GeneratedParts;
import io.swarf.library.Stages;
import io.swarf.parser.ReadLimits;
import io.swarf.schema.PartComparison;
import java.lang.management.ManagementFactory;

/** Sets the CPU time of a comparison against that of recognizing its two files, in one JVM. */
final class ComparisonRows {
    private static final int FEATURES = 10_000;

    private ComparisonRows() {}

    static void measure() {
        byte[] plate = GeneratedParts.plate(FEATURES);
        row("A plate with 10,000 features, less one", plate, GeneratedParts.plate(FEATURES - 1));
        row("The same, made thicker", plate, GeneratedParts.thickerPlate(FEATURES));
    }

    private static void row(String work, byte[] oldFile, byte[] newFile) {
        Stages stages = new Stages(ReadLimits.DEFAULT, null).keepingGraphs();
        double start = cpuSeconds();
        Stages.Outcome old = stages.run("old", oldFile);
        Stages.Outcome now = stages.run("new", newFile);
        double recognizing = cpuSeconds() - start;
        PartComparison comparison = Stages.compare(old, now);
        double comparing = cpuSeconds() - start - recognizing;
        long changes = comparison.getBodies().get(0).getFeatures().stream()
                .filter(feature -> !feature.getChange().equals("SAME"))
                .count();
        Table.row(
                work,
                "no more than recognizing both",
                comparing <= recognizing,
                "%d changes in %.2f s, against %.2f s",
                changes,
                comparing,
                recognizing);
    }

    private static double cpuSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
