package org.ellipsisjs.runtime.foreign;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The base of a class that {@link AdapterClass} has written for an interface. It does what a {@code
 * java.lang.reflect.Proxy} would, with no array of arguments and no search for the method.
 */
public abstract class Adapter {
  /** The most parameters that a method of an adapter can have. */
  static final int WIDTH = 3;

  /** One method of the interface. */
  record Slot(Method method, ScriptProxy.Binding binding, int count) {}

  /** Makes the adapters of one interface, whose methods are bound in one way. */
  record Maker(Adapter model, Slot[] slots) {
    /** Null if the interface needs a proxy. */
    static @Nullable Maker of(Class<?> type, MethodTable<ScriptProxy.Binding> bindings) {
      AdapterClass written = AdapterClass.of(type);
      if (written == null) {
        return null;
      }
      List<Method> methods = written.methods();
      Slot[] slots = new Slot[methods.size()];
      for (int i = 0; i < slots.length; i++) {
        Method method = methods.get(i);
        ScriptProxy.Binding binding = bindings.get(method);
        if (binding == null) {
          return null;
        }
        slots[i] = new Slot(method, binding, method.getParameterCount());
      }
      return new Maker(written.model(), slots);
    }

    Adapter make(ScriptProxy handler) {
      Adapter adapter = model.another();
      adapter.handler = handler;
      adapter.slots = slots;
      VarHandle.storeStoreFence();
      return adapter;
    }
  }

  /* Set once, before any other thread can see the adapter. */
  private ScriptProxy handler;
  private Slot[] slots;

  @SuppressWarnings("NullAway.Init") // The maker fills in each adapter that it hands out.
  protected Adapter() {}

  /** A new object of the same class. */
  protected abstract Adapter another();

  /** The body of each method. The result has the method's type, or its box. */
  protected final @Nullable Object call(
      int index, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return handler.call(slots[index], a, b, c);
  }

  final ScriptProxy handler() {
    return handler;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return handler.standsFor(other);
  }

  @Override
  public final int hashCode() {
    return handler.targetHash();
  }

  @Override
  public final String toString() {
    return handler.targetText();
  }
}
