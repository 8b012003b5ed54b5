package org.ellipsisjs.runtime.realm;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ellipsisjs.runtime.builtin.BuiltinDefinition;
import org.ellipsisjs.runtime.foreign.Linker;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/**
 * What Nashorn's JavaScript has beyond the standard's. Only an engine of {@code javax.script} has
 * one, and asks it where standard code would fail. So code that works pays nothing for it.
 */
public interface Dialect {
  /** What a script does with a name or a property. */
  enum Use {
    READ,
    /** It is the operand of {@code typeof}. */
    PROBE,
    CALL,
    /** A property of it is read at once. */
    BASE
  }

  /** Whether Nashorn's result also replaces one that standard code gives. */
  boolean isExact();

  Linker linker();

  /** What it adds to one of the language's objects. */
  List<BuiltinDefinition> membersOf(Intrinsic owner);

  /** Get, for {@code receiver.key(...)} where no cache has the property. */
  Object getMethod(JsObject start, Object key, Object receiver);

  /** The same after a Get has given undefined. */
  Object absentMethod(JsObject start, Object key, Object receiver);

  /** The end of a Get that found nothing, on a chain that may have {@code __noSuchProperty__}. */
  Object noSuchProperty(JsObject start, Object key, Object receiver);

  /** What takes the place of {@code base.name} in a script's own text. Null for most names. */
  @Nullable UnaryOperator<Object> readerOf(String name, Use use);

  /** The steps of {@code for each}. Null is the end. */
  Supplier<@Nullable Object> valuesOf(Object subject);

  /** An imported class or a global of its own, for a name that the bindings lack. */
  @Nullable Object global(Realm realm, String name);

  /** The last resort for a name that does not resolve. */
  @Nullable Object undeclared(Realm realm, String name, Use use);

  /** Runs {@code load("nashorn:NAME")}. False if there is no such script. */
  boolean load(String name);
}
