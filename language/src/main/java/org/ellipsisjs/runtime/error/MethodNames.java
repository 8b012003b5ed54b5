package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.runtime.binary.BufferView;
import org.ellipsisjs.runtime.foreign.ForeignWrapper;
import org.ellipsisjs.runtime.module.ModuleNamespace;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.object.StringObject;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** Finds the property under which an object has a function, without running any code. */
final class MethodNames {
  private MethodNames() {}

  /** Null if there is none, or several of which none is the function's own name. */
  static @Nullable String find(JsObject receiver, Object function, String functionName) {
    String likely =
        functionName.substring(functionName.lastIndexOf('.') + 1).replaceFirst("^[gs]et ", "");
    for (JsObject at = receiver; at != null && isOrdinary(at); at = at.prototype()) {
      if (holds(at, Keys.of(likely), function)) {
        return likely;
      }
    }
    Set<String> names = new HashSet<>();
    for (JsObject at = receiver; at != null && isOrdinary(at); at = at.prototype()) {
      // To list an array's keys would take as long as it is.
      boolean isListed =
          at.elementCount() == 0 && !(at instanceof BufferView || at instanceof StringObject);
      for (Object key : isListed ? at.ownPropertyKeys() : List.of()) {
        if (key instanceof TruffleString name && holds(at, key, function)) {
          names.add(Strings.toJava(name));
        }
      }
    }
    return names.size() == 1 ? names.iterator().next() : null;
  }

  /** The others may run a trap, Java code or the library to show a property. */
  private static boolean isOrdinary(JsObject object) {
    return !(object instanceof JsProxy
        || object instanceof ForeignWrapper
        || object instanceof CellObject
        || object instanceof ModuleNamespace);
  }

  private static boolean holds(JsObject object, Object key, Object function) {
    boolean isComputed =
        Keys.equal(key, Keys.STACK)
            || Keys.equal(key, Keys.CALLER)
            || Keys.equal(key, Keys.ARGUMENTS);
    PropertyDescriptor own = isComputed ? null : object.getOwnProperty(key);
    return own != null
        && (own.value() == function
            || own.getterOrUndefined() == function
            || own.setterOrUndefined() == function);
  }
}
