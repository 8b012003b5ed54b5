package org.ellipsisjs.typescript.declarations;

import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * A Java type at one place. Unlike the core's {@code JavaType}, it keeps annotations and variables.
 *
 * @param arguments one for each type parameter of the class; of an array, its component
 * @param variable the name of a type parameter of the TypeScript declaration in hand
 */
record TypeUse(
    Class<?> raw,
    List<TypeUse> arguments,
    Nullness nullness,
    Origin origin,
    @Nullable String variable) {

  /** How the class came to stand here. */
  enum Origin {
    WRITTEN,
    /** In place of a type variable, so a running method sees only the variable's bound. */
    SUBSTITUTED,
    /** As the lower bound of a wildcard. */
    LOWER_BOUND,
    /** As the argument of a raw type, such as a lambda's. */
    UNKNOWN
  }

  static final TypeUse OBJECT = plain(Object.class, Origin.WRITTEN);

  private static TypeUse plain(Class<?> raw, Origin origin) {
    return new TypeUse(raw, List.of(), Nullness.UNSPECIFIED, origin, null);
  }

  static TypeUse of(Class<?> raw) {
    List<TypeUse> arguments =
        raw.isArray()
            ? List.of(of(raw.getComponentType()))
            : Collections.nCopies(
                raw.getTypeParameters().length, plain(Object.class, Origin.UNKNOWN));
    return new TypeUse(raw, arguments, Nullness.UNSPECIFIED, Origin.WRITTEN, null);
  }

  /** The class within its own declaration, where its parameters are variables. */
  static TypeUse generic(Class<?> raw) {
    return of(raw)
        .withArguments(Arrays.stream(raw.getTypeParameters()).map(TypeUse::named).toList());
  }

  static TypeUse named(TypeVariable<?> variable) {
    String name = TsText.typeParameter(variable.getName());
    return new TypeUse(Object.class, List.of(), Nullness.NOT_NULL, Origin.WRITTEN, name);
  }

  TypeUse with(Nullness other) {
    return new TypeUse(raw, arguments, other, origin, variable);
  }

  TypeUse with(Origin other) {
    return new TypeUse(raw, arguments, nullness, other, variable);
  }

  TypeUse withArguments(List<TypeUse> others) {
    return new TypeUse(raw, others, nullness, origin, variable);
  }

  boolean is(Class<?> ancestor) {
    return ancestor.isAssignableFrom(raw);
  }

  Class<?> boxed() {
    return JavaType.boxed(raw);
  }

  TypeUse component() {
    return arguments.get(0);
  }

  /** What it gives to a type parameter of one of its ancestors. */
  TypeUse argumentOf(Class<?> ancestor, int index) {
    return as(ancestor).arguments.get(index);
  }

  TypeUse as(Class<?> ancestor) {
    if (raw == ancestor) {
      return this;
    }
    for (TypeUse parent : parents()) {
      if (parent.is(ancestor)) {
        return parent.as(ancestor);
      }
    }
    return of(ancestor);
  }

  List<TypeUse> parents() {
    TypeScope scope = new TypeScope(this, Map.of(), Nullness.UNSPECIFIED);
    return Stream.concat(
            Stream.ofNullable(raw.getAnnotatedSuperclass()),
            Arrays.stream(raw.getAnnotatedInterfaces()))
        .map(scope::resolve)
        .toList();
  }
}
