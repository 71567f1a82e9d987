package io.swarf.messaging.stage;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.StageName;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;

/** One stage's meters. */
public final class StageMetrics {
    private static final String STAGE = "stage";
    private static final Duration[] BUCKETS = LongStream.of(
                    1, 5, 10, 25, 100, 250, 1_000, 5_000, 30_000, 120_000, 600_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final String stage;
    private final Timer duration;
    private final Counter retries;
    private final AtomicLong lag = new AtomicLong();

    public StageMetrics(MeterRegistry registry, StageName name) {
        this.registry = registry;
        this.stage = name.label();
        this.duration = Timer.builder("swarf.stage.duration")
                .description("Time spent on one record")
                .tag(STAGE, stage)
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
        this.retries = Counter.builder("swarf.stage.retries")
                .description("Attempts repeated after a passing fault")
                .tag(STAGE, stage)
                .register(registry);
        Gauge.builder("swarf.stage.lag.records", lag, AtomicLong::get)
                .description("Records not yet done in this worker's partitions")
                .tag(STAGE, stage)
                .strongReference(true)
                .register(registry);
        // A series that starts at zero lets an alert see its first increase.
        failures(FailureCodes.INTERNAL).increment(0);
    }

    public void processed(long nanos) {
        duration.record(nanos, TimeUnit.NANOSECONDS);
    }

    public void failed(String code) {
        failures(code).increment();
    }

    public void retried() {
        retries.increment();
    }

    public void lag(long records) {
        lag.set(records);
    }

    private Counter failures(String code) {
        return Counter.builder("swarf.failures")
                .description("Failures by the stage that raised them")
                .tags(STAGE, stage, "code", code)
                .register(registry);
    }
}
