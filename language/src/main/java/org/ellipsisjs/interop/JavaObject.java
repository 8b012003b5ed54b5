package org.ellipsisjs.interop;

import static org.ellipsisjs.runtime.realm.Intrinsic.JAVA;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.ForeignErrors;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.ForeignWrapper;
import org.ellipsisjs.runtime.foreign.LenientCalls;
import org.ellipsisjs.runtime.foreign.Subclasses;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The global {@code Java}, with the functions that scripts from Nashorn expect. */
public final class JavaObject {
  private JavaObject() {}

  @Builtin(owner = JAVA, name = "type", length = 1)
  static Object type(Object receiver, Object name) {
    if (!(name instanceof TruffleString text)) {
      throw Errors.typeError("Java.type expects a class name, not %s", Errors.quote(name));
    }
    return requireType(Strings.toJava(text));
  }

  static ForeignObject requireType(String name) {
    // A nested class may be written with dots, as in source code.
    for (String binary = name; ; ) {
      ForeignObject type = findType(binary);
      int dot = binary.lastIndexOf('.');
      if (type != null) {
        return type;
      } else if (dot < 0) {
        throw Errors.typeError(
            "Java class %s does not exist, or access to it is not allowed", name);
      }
      binary = binary.substring(0, dot) + '$' + binary.substring(dot + 1);
    }
  }

  /** Null if there is no such class, or the embedder hides it. */
  public static @Nullable ForeignObject findType(String binaryName) {
    TruffleLanguage.Env env = Agent.current().env();
    Object symbol;
    try {
      symbol = env.isHostLookupAllowed() ? env.lookupHostSymbol(binaryName) : null;
    } catch (AbstractTruffleException hidden) {
      return null;
    }
    return symbol == null ? null : (ForeignObject) ForeignValues.importValue(symbol);
  }

  @Builtin(owner = JAVA, name = "typeName", length = 1)
  static Object typeName(Object receiver, Object type) {
    Class<?> named = classOf(type);
    return named == null ? Undefined.INSTANCE : Strings.of(named.getTypeName());
  }

  /** A JavaScript array of the elements of a Java array, collection or other iterable. */
  @Builtin(owner = JAVA, name = "from", length = 1)
  static Object from(Object receiver, Object value) {
    if (value == Null.INSTANCE) {
      return value;
    }
    if (!(value instanceof ForeignObject object)
        || !Calls.isCallable(object.get(Symbol.ITERATOR))) {
      throw Errors.typeError(
          "Java.from expects a Java array or collection, not %s", Errors.quote(value));
    }
    return JsArray.fromList(JavaConversion.elementsOf(object));
  }

  @Builtin(owner = JAVA, name = "to", length = 2)
  static Object to(Object receiver, Object value, Object type) {
    Class<?> target = classOf(type);
    if (type == Undefined.INSTANCE) {
      target = Object[].class;
    } else if (type instanceof TruffleString name) {
      target = JavaConversion.classNamed(Strings.toJava(name));
    }
    if (target == null) {
      throw Errors.typeError("Java.to expects a Java type or its name, not %s", type);
    }
    Object converted = JavaConversion.convert(value, target);
    Object imported = ForeignValues.importJava(converted);
    return converted instanceof Number box && Numbers.isNumber(imported) && !target.isPrimitive()
        ? JavaNumber.of(box)
        : imported;
  }

  /** Takes types, and last an optional object with the methods of every instance. */
  @Builtin(owner = JAVA, name = "extend", length = 1)
  static Object extend(Arguments arguments) {
    int count = arguments.count();
    Object last = count > 1 ? arguments.get(count - 1) : null;
    JsObject overrides = last instanceof JsObject object && classOf(last) == null ? object : null;
    List<ForeignObject> types = new ArrayList<>();
    for (int i = 0; i < Math.max(overrides == null ? count : count - 1, 1); i++) {
      if (classOf(arguments.get(i)) == null) {
        throw Errors.typeError(
            "Java.extend expects a Java type, not %s", Errors.quote(arguments.get(i)));
      }
      types.add((ForeignObject) arguments.get(i));
    }
    return Subclasses.extend(types, overrides);
  }

  /** The inherited methods of an instance of a class that {@code Java.extend} made. */
  @Builtin(owner = JAVA, name = "super", length = 1)
  static Object superOf(Object receiver, Object instance) {
    return ForeignValues.importValue(
        ForeignErrors.guard(
            "find",
            "the superclass of an object that Java.extend did not make",
            () ->
                InteropLibrary.getUncached().readMember(ForeignValues.export(instance), "super")));
  }

  @Builtin(owner = JAVA, name = "isType", length = 1)
  static boolean isType(Object receiver, Object value) {
    return value instanceof ForeignObject object
        && Agent.current().env().isHostSymbol(object.foreign());
  }

  @Builtin(owner = JAVA, name = "isJavaObject", length = 1)
  static boolean isJavaObject(Object receiver, Object value) {
    return value instanceof ForeignObject object && object.host() != null;
  }

  @Builtin(owner = JAVA, name = "isJavaFunction", length = 1)
  static boolean isJavaFunction(Object receiver, Object value) {
    return value instanceof ForeignWrapper && Calls.isCallable(value);
  }

  @Builtin(owner = JAVA, name = "isScriptObject", length = 1)
  static boolean isScriptObject(Object receiver, Object value) {
    return value instanceof JsObject && !(value instanceof ForeignWrapper);
  }

  @Builtin(owner = JAVA, name = "isScriptFunction", length = 1)
  static boolean isScriptFunction(Object receiver, Object value) {
    return LenientCalls.isScriptFunction(value);
  }

  /** Java already sees an array as a List and an object as a Map, at any depth. */
  @Builtin(owner = JAVA, name = "asJSONCompatible", length = 1)
  static Object asJsonCompatible(Object receiver, Object value) {
    return value;
  }

  private static @Nullable Class<?> classOf(Object value) {
    return value instanceof ForeignObject object && object.host() instanceof Class<?> type
        ? type
        : null;
  }
}
