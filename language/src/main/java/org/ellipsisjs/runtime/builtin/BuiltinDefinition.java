package org.ellipsisjs.runtime.builtin;

/** One {@link Builtin} annotation. */
public record BuiltinDefinition(
    Builtin.Kind kind, String name, int length, int attributes, BuiltinFactory factory, int id) {}
