package io.swarf.messaging.client;

import static java.util.Objects.requireNonNullElse;

import io.swarf.schema.BodyFeatures;
import io.swarf.schema.Failure;
import io.swarf.schema.PartResult;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.Warning;
import io.swarf.schema.outcome.BodyOutcome;
import io.swarf.schema.outcome.PartResults;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one release's results and failures into what {@code swarf recognize} would print. They may come in any
 * order: a result replaces a failure, as after a replay, and a later result an earlier one. For one thread.
 */
public final class ReleaseOutcome {
    private final SortedMap<Integer, BodyOutcome> bodies = new TreeMap<>();
    private List<Warning> warnings = List.of();
    private int bodyCount = -1;
    private String file = "";
    private @Nullable Failure rejection;

    /** Takes a result whose {@code body} is set. */
    public void add(BodyFeatures features) {
        note(features.getRelease(), features.getBodyIndex(), features.getBodyCount(), features.getWarnings());
        bodies.put(features.getBodyIndex(), new BodyOutcome.Analysed(features.getBody()));
    }

    /** Takes a failure; that of an annotation change leaves the result as it is. */
    public void add(Failure failure) {
        if (failure.getChangeId() != null || failure.getRelease() == null) {
            return;
        }
        Integer index = failure.getBodyIndex();
        if (index == null) {
            file = nameOf(failure.getRelease());
            rejection = failure;
        } else if (!(bodies.get(index) instanceof BodyOutcome.Analysed)) {
            note(failure.getRelease(), index, failure.getBodyCount(), failure.getWarnings());
            bodies.put(index, new BodyOutcome.Refused(failure.getCode(), failure.getMessage()));
        }
    }

    public boolean complete() {
        return bodies.isEmpty() ? rejection != null : bodies.size() >= bodyCount;
    }

    /** The result so far, under the release's file name or, without one, its part. */
    public PartResult result() {
        return bodies.isEmpty() && rejection != null
                ? PartResults.rejected(file, rejection.getCode(), rejection.getMessage())
                : PartResults.of(file, warnings, List.copyOf(bodies.values()));
    }

    private void note(ReleaseInfo release, int index, int count, List<Warning> carried) {
        file = nameOf(release);
        bodyCount = count;
        if (index == 0) {
            warnings = carried;
        }
    }

    private static String nameOf(ReleaseInfo release) {
        return requireNonNullElse(release.getFileName(), release.getPartId());
    }
}
