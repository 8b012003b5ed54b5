package org.ellipsisjs.spi;

import java.util.function.Consumer;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The functions that a library file gets from {@code require('binding:NAME')}. No program sees
 * them, so the library checks its users' arguments and a binding may trust their types.
 */
public final class HostBinding {
  /** Its result is converted by {@link HostValues#of}. */
  public interface Operation {
    @Nullable Object run(BindingCall call);
  }

  private final JsObject functions = PlainObject.create();

  public void function(String name, Operation operation) {
    value(
        name,
        NativeClosure.create(name, 0, call -> HostValues.of(operation.run(new BindingCall(call)))));
  }

  /** A function that returns undefined. */
  public void procedure(String name, Consumer<BindingCall> action) {
    function(
        name,
        call -> {
          action.accept(call);
          return null;
        });
  }

  public void value(String name, Object value) {
    functions.define(Keys.of(name), HostValues.of(value), Attributes.ALL);
  }

  public JsObject object() {
    return functions;
  }
}
