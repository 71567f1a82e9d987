package io.swarf.analysis.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Splits sorted things into those that are level and those that are evenly spaced. */
final class Runs {
    private Runs() {}

    /** The groups of items whose keys lie within a tolerance of the group's first, in rising order. */
    static <T> List<List<T>> level(List<T> items, ToDoubleFunction<T> key, double tolerance) {
        List<T> sorted = sorted(items, key);
        List<List<T>> groups = new ArrayList<>();
        for (int from = 0, to = 0; from < sorted.size(); from = to) {
            double limit = key.applyAsDouble(sorted.get(from)) + tolerance;
            do {
                to++;
            } while (to < sorted.size() && key.applyAsDouble(sorted.get(to)) <= limit);
            groups.add(sorted.subList(from, to));
        }
        return groups;
    }

    /** The longest stretches of two or more items at one spacing. Neighbouring stretches share an item. */
    static <T> List<List<T>> even(List<T> items, ToDoubleFunction<T> key, double tolerance) {
        List<T> sorted = sorted(items, key);
        List<List<T>> runs = new ArrayList<>();
        for (int from = 0, last = 1; last < sorted.size(); from = last++) {
            double pitch = key.applyAsDouble(sorted.get(last)) - key.applyAsDouble(sorted.get(from));
            while (last + 1 < sorted.size()
                    && Math.abs(key.applyAsDouble(sorted.get(last + 1)) - key.applyAsDouble(sorted.get(last)) - pitch)
                            <= tolerance) {
                last++;
            }
            if (pitch > tolerance) {
                runs.add(sorted.subList(from, last + 1));
            }
        }
        return runs;
    }

    private static <T> List<T> sorted(List<T> items, ToDoubleFunction<T> key) {
        List<T> sorted = new ArrayList<>(items);
        sorted.sort(Comparator.comparingDouble(key));
        return sorted;
    }
}
