package io.swarf.kernel.revision;

import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.ValueChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the values that differ. */
final class Values {
    private final List<ValueChange> changes = new ArrayList<>();

    static List<Double> of(Vec3 vector) {
        return List.of(Figures.rounded(vector.x()), Figures.rounded(vector.y()), Figures.rounded(vector.z()));
    }

    static boolean same(@Nullable Double old, @Nullable Double now, double slack) {
        return (old == null || now == null) ? Objects.equals(old, now) : Math.abs(old - now) <= slack;
    }

    static boolean same(List<Double> old, List<Double> now, double slack) {
        return old.size() == now.size()
                && IntStream.range(0, old.size()).allMatch(i -> same(old.get(i), now.get(i), slack));
    }

    void text(String name, @Nullable String old, @Nullable String now) {
        if (!Objects.equals(old, now)) {
            changes.add(new ValueChange(name, old, now));
        }
    }

    void number(String name, @Nullable Double old, @Nullable Double now, double slack) {
        if (!same(old, now, slack)) {
            changes.add(new ValueChange(name, old, now));
        }
    }

    void numbers(String name, List<Double> old, List<Double> now, double slack) {
        if (!same(old, now, slack)) {
            changes.add(new ValueChange(name, old, now));
        }
    }

    boolean isEmpty() {
        return changes.isEmpty();
    }

    List<ValueChange> changes() {
        return changes;
    }
}
