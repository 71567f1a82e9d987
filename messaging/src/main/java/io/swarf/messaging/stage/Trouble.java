package io.swarf.messaging.stage;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The faults that a stage is waiting out, each since it first showed. Thread-safe. */
public final class Trouble {
    private record Episode(Instant since, String cause) {}

    private final Map<String, Episode> episodes = new ConcurrentHashMap<>();

    /** Notes that something failed again, and returns for how long it has. */
    public Duration note(String subject, String cause) {
        Instant now = Instant.now();
        Episode episode =
                episodes.merge(subject, new Episode(now, cause), (first, next) -> new Episode(first.since(), cause));
        return Duration.between(episode.since(), now);
    }

    public void clear(String subject) {
        episodes.remove(subject);
    }

    /** The oldest fault, if it has lasted at least this long. */
    public Optional<String> lasting(Duration atLeast) {
        Instant latest = Instant.now().minus(atLeast);
        return episodes.values().stream()
                .filter(episode -> !episode.since().isAfter(latest))
                .min(Comparator.comparing(Episode::since))
                .map(Episode::cause);
    }
}
