package org.ellipsisjs.runtime.operation;

import java.util.Objects;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.ClassElements;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Accessor;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.Integrity;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The run-time steps of class definitions, method definitions and function names. */
public final class Definitions {
  /** What a method definition defines. */
  public enum MethodKind {
    METHOD,
    GETTER,
    SETTER
  }

  private Definitions() {}

  /** The prototype object of a class that extends this value. */
  public static JsObject derivedPrototype(Object heritage) {
    if (heritage == Null.INSTANCE) {
      return new PlainObject(null);
    }
    if (!Calls.isConstructor(heritage)) {
      throw Errors.typeError("Class extends value %s is not a constructor or null", heritage);
    }
    Object parent = ((JsObject) heritage).get(Keys.PROTOTYPE);
    if (parent instanceof JsObject object) {
      return new PlainObject(object);
    }
    if (parent != Null.INSTANCE) {
      throw Errors.typeError(
          "Class extends value does not have valid prototype property %s", parent);
    }
    return new PlainObject(null);
  }

  /**
   * Links a class's constructor with its prototype, which is its home object, and its parent.
   * https://tc39.es/ecma262/#sec-makeclassconstructor
   */
  public static JsFunction makeClassConstructor(JsFunction constructor, Object heritage) {
    JsObject prototype = Objects.requireNonNull(constructor.homeObject());
    if (heritage instanceof JsObject parent) {
      constructor.setPrototypeOf(parent);
    }
    constructor.define(Keys.PROTOTYPE, prototype, Attributes.NONE);
    prototype.define(Keys.CONSTRUCTOR, constructor, Attributes.NOT_ENUMERABLE);
    return constructor;
  }

  /** https://tc39.es/ecma262/#sec-setfunctionname, for a name that is known only at run time. */
  public static Object setFunctionName(Object function, String prefix, Object key) {
    ((JsObject) function)
        .define(Keys.NAME, Strings.of(prefix + Keys.toFunctionName(key)), Attributes.CONFIGURABLE);
    return function;
  }

  /**
   * Defines a method on an object, or a private one in {@link ClassElements}.
   * https://tc39.es/ecma262/#sec-runtime-semantics-definemethod
   */
  public static Object defineMethod(
      Object holder, Object key, Object function, MethodKind kind, int attributes) {
    Object getter = kind == MethodKind.GETTER ? function : null;
    Object setter = kind == MethodKind.SETTER ? function : null;
    if (holder instanceof ClassElements elements) {
      elements.addMethod(
          (PrivateName) key,
          kind == MethodKind.METHOD
              ? function
              : new Accessor(Undefined.ifAbsent(getter), Undefined.ifAbsent(setter)));
    } else {
      Operations.definePropertyOrThrow(
          (JsObject) holder,
          key,
          kind == MethodKind.METHOD
              ? PropertyDescriptor.data(function, attributes)
              : PropertyDescriptor.accessor(getter, setter, attributes));
    }
    return function;
  }

  /** https://tc39.es/ecma262/#sec-gettemplateobject */
  public static JsArray createTemplateObject(Object[] cooked, Object[] raw) {
    JsArray rawStrings = JsArray.of(raw.clone());
    Integrity.setLevel(rawStrings, true);
    JsArray template = JsArray.of(cooked.clone());
    template.define(Strings.of("raw"), rawStrings, Attributes.NONE);
    Integrity.setLevel(template, true);
    return template;
  }

  /** {@code __proto__: value} in an object literal. */
  public static JsObject setLiteralPrototype(JsObject object, Object value) {
    if (value instanceof JsObject || value == Null.INSTANCE) {
      object.setPrototypeOf(value instanceof JsObject prototype ? prototype : null);
    }
    return object;
  }
}
