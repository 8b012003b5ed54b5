package org.ellipsisjs.host.console;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.module.ModuleNamespace;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What an object is called.
 *
 * @param constructor null for an object with no prototype
 * @param tag its {@code Symbol.toStringTag}; empty if it has none, or lists it as a property
 */
record TypeName(@Nullable String constructor, String tag) {
  static TypeName of(JsObject object, Inspector inspector) {
    String constructor = constructorOf(object, inspector);
    String tag = "";
    if (object.get(Symbol.TO_STRING_TAG) instanceof TruffleString text) {
      PropertyDescriptor own = object.getOwnProperty(Symbol.TO_STRING_TAG);
      boolean listed = own != null && (own.isEnumerable() || inspector.options().showHidden());
      tag = listed ? "" : Strings.toJava(text);
    }
    return new TypeName(constructor, tag);
  }

  private static @Nullable String constructorOf(JsObject object, Inspector inspector) {
    int steps = 0;
    for (JsObject holder = object;
        holder != null;
        holder = Operations.nextInChain(holder, steps++)) {
      PropertyDescriptor own =
          holder instanceof ModuleNamespace ? null : holder.getOwnProperty(Keys.CONSTRUCTOR);
      if (own != null && own.value() instanceof JsObject function && function.isCallable()) {
        String name = nameOf(function);
        if (!name.isEmpty() && isInstance(object, function)) {
          return name;
        }
      }
    }
    JsObject prototype = object.getPrototypeOf();
    if (prototype == null) {
      return null;
    }
    String above =
        inspector.isTooDeep() ? "Complex prototype" : constructorOf(prototype, inspector);
    if (above == null) {
      above =
          Inspector.inspect(prototype, inspector.options().withDepth(-1).withoutCustomInspect());
    }
    return builtinName(object) + " <" + above + ">";
  }

  static String nameOf(JsObject function) {
    Object name = function.get(Keys.NAME);
    return name instanceof Symbol ? name.toString() : Conversions.toJavaString(name);
  }

  private static boolean isInstance(JsObject object, JsObject constructor) {
    try {
      return Constructors.instanceofOperator(object, constructor);
    } catch (JsException notAClass) {
      return false;
    }
  }

  /** The name of the kind of object, whatever its prototype. */
  static String builtinName(JsObject object) {
    if (object instanceof JsTypedArray array) {
      return array.type().arrayName();
    } else if (object instanceof JsArray) {
      return "Array";
    } else if (object instanceof JsMap) {
      return "Map";
    } else if (object instanceof JsSet) {
      return "Set";
    } else if (object instanceof JsError) {
      return "Error";
    }
    return object.isCallable() ? "Function" : "Object";
  }

  boolean is(String name) {
    return name.equals(constructor);
  }

  /** Such as "Stack(3) [Tag]"; the built-in name serves where there is no constructor. */
  String label(String builtinName, String size) {
    return constructor == null
        ? "[" + builtinName + size + ": null prototype]" + tagUnless(builtinName)
        : constructor + size + tagUnless(constructor);
  }

  String label(String builtinName) {
    return label(builtinName, "");
  }

  /** The tag in brackets after a space, unless it only repeats the name. */
  String tagUnless(@Nullable String name) {
    return tag.isEmpty() || tag.equals(name) ? "" : " [" + tag + "]";
  }

  /** What stands for an object that lies too deep to be opened. */
  String abbreviation(JsObject object) {
    String name = builtinName(object);
    String label = label(name.equals(tag) ? "Object" : name);
    return constructor == null ? label : "[" + label + "]";
  }
}
