package org.ellipsisjs.nashorn;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ellipsisjs.runtime.builtin.BuiltinDefinition;
import org.ellipsisjs.runtime.foreign.Linker;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.Extensions;
import org.jspecify.annotations.Nullable;

/** Hands each of the core's questions to the class that knows the answer. */
final class NashornDialect implements Dialect {
  private final boolean exact;
  private final Linker linker = new NashornLinker();

  NashornDialect(boolean exact) {
    this.exact = exact;
  }

  @Override
  public boolean isExact() {
    return exact;
  }

  @Override
  public Linker linker() {
    return linker;
  }

  @Override
  public List<BuiltinDefinition> membersOf(Intrinsic owner) {
    return switch (owner) {
      case ERROR -> Extensions.get().membersOf(ErrorPlaces.ERROR);
      case ERROR_PROTOTYPE -> Extensions.get().membersOf(ErrorPlaces.PROTOTYPE);
      case OBJECT -> Extensions.get().membersOf(BoundProperties.OBJECT);
      case JAVA -> Extensions.get().membersOf(JavaFunctions.JAVA);
      default -> List.of();
    };
  }

  @Override
  public Object getMethod(JsObject start, Object key, Object receiver) {
    Object hooked = Hooks.method(start, key, receiver);
    if (hooked != null) {
      return hooked;
    }
    Object found = start.get(key, receiver);
    return found == Undefined.INSTANCE ? PrimitiveMethods.find(receiver, key) : found;
  }

  @Override
  public Object absentMethod(JsObject start, Object key, Object receiver) {
    Object hooked = Hooks.method(start, key, receiver);
    return hooked != null ? hooked : PrimitiveMethods.find(receiver, key);
  }

  @Override
  public Object noSuchProperty(JsObject start, Object key, Object receiver) {
    return Undefined.ifAbsent(Hooks.property(start, key, receiver));
  }

  @Override
  public @Nullable UnaryOperator<Object> readerOf(String name, Use use) {
    return PrimitiveMethods.readerOf(name, use, exact);
  }

  @Override
  public Supplier<@Nullable Object> valuesOf(Object subject) {
    return ForEachValues.of(subject);
  }

  @Override
  public @Nullable Object global(Realm realm, String name) {
    return NashornGlobals.find(realm, name);
  }

  @Override
  public @Nullable Object undeclared(Realm realm, String name, Use use) {
    return NashornGlobals.lastResort(realm, name, use);
  }

  @Override
  public boolean load(String name) {
    if (!name.equals("mozilla_compat.js")) {
      return false;
    }
    MozillaCompat.load(Realm.current());
    return true;
  }
}
