package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ellipsisjs.runtime.object.Accessor;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.operation.PrivateElements;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Undefined;

/** The private methods and fields that a class gives each instance, or gives itself. */
public final class ClassElements {
  /** A static block is a field whose key is undefined. The initializer may be undefined. */
  public record Field(Object key, Object initializer) {}

  private final Map<PrivateName, Object> methods = new LinkedHashMap<>();
  private Field[] fields = {};

  public ClassElements addField(Object key, Object initializer) {
    fields = Arrays.copyOf(fields, fields.length + 1);
    fields[fields.length - 1] = new Field(key, initializer);
    return this;
  }

  /** Adds a function, or half an {@link Accessor}, which joins any other half. */
  public void addMethod(PrivateName name, Object method) {
    if (method instanceof Accessor half && methods.get(name) instanceof Accessor other) {
      methods.put(
          name,
          half.getter() == Undefined.INSTANCE
              ? new Accessor(other.getter(), half.setter())
              : new Accessor(half.getter(), other.setter()));
    } else {
      methods.put(name, method);
    }
  }

  public int fieldCount() {
    return fields.length;
  }

  public Field field(int index) {
    return fields[index];
  }

  @TruffleBoundary
  public boolean hasMethods() {
    return !methods.isEmpty();
  }

  @TruffleBoundary
  public void addMethodsTo(JsObject object) {
    for (Map.Entry<PrivateName, Object> method : methods.entrySet()) {
      PrivateElements.add(object, method.getKey(), method.getValue(), Attributes.NONE);
    }
  }

  /** Makes them the instance elements of the class. */
  public JsFunction attachTo(JsFunction constructor) {
    constructor.setData(this);
    return constructor;
  }

  /** Runs them as static elements. */
  public JsObject applyTo(JsObject constructor) {
    addMethodsTo(constructor);
    for (Field field : fields) {
      Object value =
          field.initializer == Undefined.INSTANCE
              ? Undefined.INSTANCE
              : Calls.call(field.initializer, constructor, field.key);
      if (field.key instanceof PrivateName name) {
        PrivateElements.add(constructor, name, value, Attributes.ALL);
      } else if (field.key != Undefined.INSTANCE) {
        Operations.createDataPropertyOrThrow(constructor, field.key, value);
      }
    }
    return constructor;
  }
}
