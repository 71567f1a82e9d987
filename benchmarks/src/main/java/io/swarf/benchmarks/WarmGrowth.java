package io.swarf.benchmarks;

import com.sun.management.ThreadMXBean;
import io.swarf.Swarf;
import io.swarf.schema.PartResult;
import io.swarf.schema.format.ResultFormat;
import java.lang.management.ManagementFactory;

/**
 * Compares two sizes of a part in this JVM once it is warm, by the working thread's CPU time and allocation. In a whole
 * process, the JVM's start and the JIT's work would hide how the cost grows.
 */
final class WarmGrowth {
    private static final int ROUNDS = 5;
    private static final int SMALL_RUNS_PER_ROUND = 5;
    private static final double BYTES_PER_MEGABYTE = 1 << 20;

    private record Cost(double seconds, double megabytes) {
        static final Cost UNKNOWN = new Cost(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        Cost least(Cost other) {
            return new Cost(Math.min(seconds, other.seconds), Math.min(megabytes, other.megabytes));
        }
    }

    private WarmGrowth() {}

    static void row(String work, byte[] small, byte[] large) {
        Cost first = Cost.UNKNOWN;
        Cost second = Cost.UNKNOWN;
        for (int round = 0; round < ROUNDS; round++) {
            for (int run = 0; run < SMALL_RUNS_PER_ROUND; run++) {
                first = first.least(cost(small));
            }
            second = second.least(cost(large));
        }
        double time = second.seconds() / first.seconds();
        double memory = second.megabytes() / first.megabytes();
        Table.row(
                work,
                "12 times",
                time <= 12 && memory <= 12,
                "%.2f s, then %.2f s: %.1f times; allocated %.0f MB, then %.0f MB: %.1f times",
                first.seconds(),
                second.seconds(),
                time,
                first.megabytes(),
                second.megabytes(),
                memory);
    }

    private static Cost cost(byte[] file) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long nanos = thread.getCurrentThreadCpuTime();
        long bytes = thread.getCurrentThreadAllocatedBytes();
        PartResult result = Swarf.create().recognize("generated", file);
        if (ResultFormat.JSONL.entry(result).length == 0
                || result.getError() != null
                || !result.getWarnings().isEmpty()) {
            throw new IllegalStateException(
                    "A generated part failed: " + result.getError() + " " + result.getWarnings());
        }
        return new Cost(
                (thread.getCurrentThreadCpuTime() - nanos) / 1e9,
                (thread.getCurrentThreadAllocatedBytes() - bytes) / BYTES_PER_MEGABYTE);
    }
}
