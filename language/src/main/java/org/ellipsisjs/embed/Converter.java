package org.ellipsisjs.embed;

import java.util.function.Function;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.jspecify.annotations.Nullable;

/** The embedder's way to pass a class as other data, and back. */
public record Converter(
    Class<?> type,
    JavaType as,
    Function<Object, @Nullable Object> toData,
    Function<Object, @Nullable Object> fromData) {}
