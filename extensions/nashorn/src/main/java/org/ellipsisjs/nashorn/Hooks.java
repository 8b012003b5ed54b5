package org.ellipsisjs.nashorn;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ScopedGlobal;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** {@code __noSuchProperty__} and {@code __noSuchMethod__}. Each gives null if there is none. */
final class Hooks {
  private static final Object NO_SUCH_METHOD = Keys.name("__noSuchMethod__");

  private Hooks() {}

  /** For a key that the object lacks. */
  static @Nullable Object property(JsObject start, Object key, Object receiver) {
    Object hook = key instanceof TruffleString ? find(start, Keys.NO_SUCH_PROPERTY) : null;
    return hook == null ? null : Calls.call(hook, receiver, key);
  }

  /** A function that passes the name and then its arguments, unless the object has the key. */
  static @Nullable Object method(JsObject start, Object key, Object receiver) {
    if (start instanceof JsAdapter adapter) {
      return adapter.method(key);
    }
    Object hook = key instanceof TruffleString ? find(start, NO_SUCH_METHOD) : null;
    return hook == null || start.hasProperty(key) ? null : withName(hook, receiver, key);
  }

  static Object withName(Object hook, Object receiver, Object key) {
    return NativeClosure.create(
        key.toString(),
        0,
        call -> {
          Object[] arguments = new Object[call.count() + 1];
          Arrays.setAll(arguments, index -> index == 0 ? Keys.toValue(key) : call.get(index - 1));
          return Calls.call(hook, receiver, arguments);
        });
  }

  /** The application's bindings are not asked for a hook. */
  private static @Nullable Object find(JsObject start, Object name) {
    Object hook =
        start instanceof ScopedGlobal global
            ? global.getStored(name)
            : Operations.getWithoutEffects(start, name);
    return Calls.isCallable(hook) ? hook : null;
  }
}
