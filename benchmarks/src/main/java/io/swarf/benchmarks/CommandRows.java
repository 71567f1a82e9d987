package io.swarf.benchmarks;

import io.swarf.benchmarks.parts.GeneratedParts;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The rows that time whole runs of {@code swarf recognize}, with the JVM's start. */
final class CommandRows {
    private static final int ALL_RECOGNIZED = 0;
    private static final int SOME_REJECTED = 1;
    private static final int LONG_RUN_PASSES = 10;
    private static final int COLD_STARTS = 11;
    private static final int LARGE_FILE_BYTES = 100 << 20;

    private final Bench bench;

    CommandRows(Bench bench) {
        this.bench = bench;
    }

    void againstOpenCascade(String set, int times) throws IOException, InterruptedException {
        List<String> files = bench.files(set);
        List<Measured> runs = bench.inTurn(
                List.of(
                        bench.recognize(1, files),
                        Bench.join(List.of(bench.occtRead().toString()), files)),
                SOME_REJECTED);
        Measured swarf = runs.get(0);
        double ratio = runs.get(1).seconds() / swarf.seconds();
        Table.row(
                "`" + set + "`, " + files.size() + " files, `--jobs 1`",
                times + " times faster",
                ratio >= times,
                "%.1f s (%.1f s of CPU) against occt-read's %.1f s: %.1f times",
                swarf.seconds(),
                swarf.cpuSeconds(),
                runs.get(1).seconds(),
                ratio);
    }

    void twoJobs() throws IOException, InterruptedException {
        List<String> folders = Collections.nCopies(
                LONG_RUN_PASSES, bench.data().resolve("mfcad").toString());
        List<Measured> runs =
                bench.inTurn(List.of(bench.recognize(1, folders), bench.recognize(2, folders)), ALL_RECOGNIZED);
        double ratio = runs.get(0).seconds() / runs.get(1).seconds();
        Table.row(
                "`--jobs 2` on `mfcad` " + LONG_RUN_PASSES + " times over",
                "1.7 times `--jobs 1`",
                ratio >= 1.7,
                "%.1f s against %.1f s: %.2f times",
                runs.get(1).seconds(),
                runs.get(0).seconds(),
                ratio);
    }

    void coldStart() throws IOException, InterruptedException {
        List<Measured> runs = new ArrayList<>();
        for (int i = 0; i < COLD_STARTS; i++) {
            runs.add(Measured.run(
                    bench.recognize(1, List.of("examples/motor-mount.step")), ALL_RECOGNIZED, Redirect.DISCARD));
        }
        double seconds = Measured.median(runs).seconds();
        Table.row("`examples/motor-mount.step` from a cold start", "0.5 s", seconds <= 0.5, "%.2f s", seconds);
    }

    void growth(String work, byte[] small, byte[] large) throws IOException, InterruptedException {
        List<Measured> runs = bench.inTurn(
                List.of(
                        bench.recognize(1, bench.write("small.step", small)),
                        bench.recognize(1, bench.write("large.step", large))),
                ALL_RECOGNIZED);
        Measured first = runs.get(0);
        Measured second = runs.get(1);
        double time = second.seconds() / first.seconds();
        double memory = second.peakMegabytes() / first.peakMegabytes();
        Table.row(
                work + ", whole process",
                "12 times",
                time <= 12 && memory <= 12,
                "%.1f s, then %.1f s: %.1f times; resident %.0f MB, then %.0f MB: %.1f times",
                first.seconds(),
                second.seconds(),
                time,
                first.peakMegabytes(),
                second.peakMegabytes(),
                memory);
        WarmGrowth.row(work + ", warm", small, large);
    }

    void largeFile() throws IOException, InterruptedException {
        List<String> command = Bench.join(
                List.of("env", "SWARF_JAVA_OPTS=-Xmx1g"),
                bench.recognize(1, bench.write("100mb.step", GeneratedParts.ofSize(LARGE_FILE_BYTES))));
        Path output = bench.scratch().resolve("100mb.jsonl");
        Measured run = Measured.run(command, SOME_REJECTED, Redirect.to(output.toFile()));
        // A body that does not fit is a warning, not a rejection.
        boolean whole = Files.readString(output).contains("\"RECOGNIZED\",\"error\":null,\"warnings\":[]");
        Table.row(
                "A 100 MB assembly with `-Xmx1g`",
                "every body recognized",
                whole,
                "%.1f s, %.0f MB resident",
                run.seconds(),
                run.peakMegabytes());
    }
}
