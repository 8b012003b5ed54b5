package org.ellipsisjs.runtime.proxy;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Symbol;

/** https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-ownpropertykeys */
final class OwnKeysInvariants {
  private OwnKeysInvariants() {}

  /** Gives the trap's result as canonical keys. */
  static List<Object> check(JsObject target, Object result) {
    List<Object> keys = readKeys(result);
    Set<Object> unmatched = new LinkedHashSet<>();
    for (Object key : keys) {
      if (!unmatched.add(key)) {
        throw Trap.OWN_KEYS.violation("trap returned duplicate entries");
      }
    }
    boolean extensible = target.isExtensible();
    List<Object> required = new ArrayList<>();
    for (Object key : target.ownPropertyKeys()) {
      PropertyDescriptor actual = target.getOwnProperty(key);
      if (!extensible || (actual != null && !actual.isConfigurable())) {
        required.add(key);
      }
    }
    for (Object key : required) {
      if (!unmatched.remove(key)) {
        throw Trap.OWN_KEYS.violation("trap result did not include '%s'", key);
      }
    }
    if (!extensible && !unmatched.isEmpty()) {
      throw Trap.OWN_KEYS.violation("trap returned extra keys but proxy target is non-extensible");
    }
    return keys;
  }

  private static List<Object> readKeys(Object result) {
    if (!(result instanceof JsObject list)) {
      throw Errors.typeError("CreateListFromArrayLike called on non-object");
    }
    long length = Operations.lengthOfArrayLike(list);
    if (length > Elements.MAX_DENSE) {
      throw Errors.rangeError("Invalid array length");
    }
    List<Object> keys = new ArrayList<>();
    for (long i = 0; i < length; i++) {
      Safepoint.poll(null);
      Object key = list.get(i);
      if (!(key instanceof TruffleString || key instanceof Symbol)) {
        throw Errors.typeError("%s is not a valid property name", key);
      }
      keys.add(Conversions.toPropertyKey(key));
    }
    return keys;
  }
}
