package io.swarf.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a whole process took, by GNU time. */
record Measured(double seconds, double cpuSeconds, double peakMegabytes) {
    private static final double KILOBYTES_PER_MEGABYTE = 1024;

    /** Runs a command. Any exit status past the worst one allowed is an error. */
    static Measured run(List<String> command, int worstStatus, ProcessBuilder.Redirect output)
            throws IOException, InterruptedException {
        Path figures = Files.createTempFile("swarf-time", ".txt");
        try {
            List<String> timed = new ArrayList<>(List.of("time", "-q", "-f", "%U %S %M", "-o", figures.toString()));
            timed.addAll(command);
            long start = System.nanoTime();
            int status = new ProcessBuilder(timed)
                    .redirectOutput(output)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start()
                    .waitFor();
            double seconds = secondsSince(start);
            if (status > worstStatus) {
                throw new IOException(command.get(0) + " ended with status " + status);
            }
            String[] used = Files.readString(figures).strip().split(" ", -1);
            return new Measured(
                    seconds,
                    Double.parseDouble(used[0]) + Double.parseDouble(used[1]),
                    Double.parseDouble(used[2]) / KILOBYTES_PER_MEGABYTE);
        } finally {
            Files.delete(figures);
        }
    }

    static Measured median(List<Measured> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Measured::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }
}
