package org.ellipsisjs.runtime.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.ellipsisjs.runtime.realm.Intrinsic;

/**
 * Declares a built-in at its implementation: a static method, which runs behind a boundary, or a
 * node class with one {@code execute} method, of which each call site gets its own copy.
 *
 * <p>The first {@code Object} parameter gets {@code this} (in a constructor, {@code new.target});
 * each further one gets the next argument, or undefined. An {@code Arguments} parameter gets the
 * whole call. A {@code void}, {@code long} or {@code String} result is converted to a value.
 */
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(Builtin.List.class)
public @interface Builtin {
  Intrinsic owner() default Intrinsic.NAMED;

  /** In place of {@link #owner}, an object of an extension's own, such as "Money.prototype". */
  String of() default "";

  /** {@code "@@iterator"} is a well-known symbol. With no name, this is the owner's own body. */
  String name() default "";

  int length() default 0;

  Kind kind() default Kind.METHOD;

  /** {@code Attributes}; by default not enumerable, and for a symbol's value also read-only. */
  int attributes() default -1;

  /** A {@code VALUE} runs once, with the owner as {@code this}, after the members above it. */
  enum Kind {
    METHOD,
    GETTER,
    SETTER,
    CONSTRUCTOR,
    VALUE
  }

  /** Several built-ins with one implementation. */
  @Retention(RetentionPolicy.SOURCE)
  @Target({ElementType.METHOD, ElementType.TYPE})
  @interface List {
    Builtin[] value();
  }
}
