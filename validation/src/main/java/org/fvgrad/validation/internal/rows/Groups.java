package org.fvgrad.validation.internal.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Splits rows or cases by a key, keeping their order. */
public final class Groups {
    private Groups() {}

    public static <T> List<List<T>> of(List<T> items, Function<? super T, ?> key) {
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
