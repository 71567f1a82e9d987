package io.swarf.workbench.topics;

import java.util.List;
import java.util.function.Function;

/** One page of a list that has {@code total} items in all. */
public record Slice<T>(List<T> items, int total, int offset, int limit) {
    static <S, T> Slice<T> of(List<S> all, int offset, int limit, Function<S, T> shown) {
        return new Slice<>(all.stream().skip(offset).limit(limit).map(shown).toList(), all.size(), offset, limit);
    }
}
