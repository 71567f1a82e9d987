package io.swarf.benchmarks;

import io.swarf.benchmarks.parts.GeneratedParts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Measures the named rows and prints them as a table. benchmarks/run prepares its arguments. */
public final class Benchmarks {
    private static final int FIRST_ROW = 5;

    private Benchmarks() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Bench bench = new Bench(
                Path.of(args[0]), Path.of(args[1]), Path.of(args[2]), Path.of(args[3]), Integer.parseInt(args[4]));
        CommandRows command = new CommandRows(bench);
        Table.header();
        for (String row : List.of(args).subList(FIRST_ROW, args.length)) {
            switch (row) {
                case "mfcad" -> command.againstOpenCascade("mfcad", 5);
                case "real" -> command.againstOpenCascade("real", 3);
                case "jobs" -> command.twoJobs();
                case "cold" -> command.coldStart();
                case "plate" ->
                    command.growth(
                            "A plate with 1,000, then 10,000 features",
                            GeneratedParts.plate(1_000),
                            GeneratedParts.plate(10_000));
                case "assembly" ->
                    command.growth(
                            "An assembly of 100, then 1,000 bodies",
                            GeneratedParts.assembly(100),
                            GeneratedParts.assembly(1_000));
                case "diff" -> ComparisonRows.measure();
                case "large" -> command.largeFile();
                case "pipeline" -> PipelineRows.measure(bench);
                default -> throw new IllegalArgumentException("There is no row named " + row);
            }
        }
    }
}
