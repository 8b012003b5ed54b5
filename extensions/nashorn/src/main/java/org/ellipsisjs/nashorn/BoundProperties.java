package org.ellipsisjs.nashorn;

import java.util.LinkedHashSet;
import java.util.Set;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;

/** {@code Object.bindProperties}: the target gets properties that read and write the source's. */
final class BoundProperties {
  static final String OBJECT = "nashorn.Object";

  private BoundProperties() {}

  @Builtin(of = OBJECT, name = "bindProperties", length = 2)
  static Object bindProperties(Object receiver, Object target, Object source) {
    if (!(target instanceof JsObject to) || !(source instanceof JsObject from)) {
      throw Errors.typeError("Object.bindProperties expects two objects");
    }
    Set<Object> keys = new LinkedHashSet<>(Operations.enumerableOwnKeys(from));
    if (from instanceof ForeignObject object) {
      object.type().members().forEach(member -> keys.add(Keys.of(member.name())));
    }
    for (Object key : keys) {
      if (!Operations.hasOwnProperty(to, key)) {
        NativeClosure.Body write = call -> from.set(key, call.get(0), from);
        Operations.definePropertyOrThrow(
            to,
            key,
            PropertyDescriptor.accessor(
                NativeClosure.create("", 0, call -> from.get(key)),
                NativeClosure.create("", 1, write),
                Attributes.ENUMERABLE | Attributes.CONFIGURABLE));
      }
    }
    return target;
  }
}
