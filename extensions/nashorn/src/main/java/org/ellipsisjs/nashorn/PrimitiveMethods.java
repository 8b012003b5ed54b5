package org.ellipsisjs.nashorn;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.ellipsisjs.interop.ScriptValues;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.PropertyErrors;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.object.StringObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * The Java methods of strings, numbers and booleans. Only a call finds them, since a library may
 * test any value for a property such as {@code equals}.
 */
final class PrimitiveMethods {
  private static final Object REPLACE_ALL = Keys.name("replaceAll");

  private PrimitiveMethods() {}

  /** Undefined unless the receiver is a primitive whose Java class has such a method. */
  static Object find(Object receiver, Object key) {
    Object primitive = receiver instanceof PrimitiveWrapper wrapper ? wrapper.value() : receiver;
    Object host = key instanceof TruffleString ? hostOf(primitive) : null;
    if (host == null) {
      return Undefined.INSTANCE;
    }
    Object method = methodOf(host, key);
    // A script has one kind of number, where Java may have given it any.
    return method == Undefined.INSTANCE && host instanceof Number number
        ? methodOf(number.doubleValue(), key)
        : method;
  }

  private static Object methodOf(Object host, Object key) {
    ForeignObject boxed = ForeignValues.box(host, Agent.current());
    ForeignMember member = boxed.type().member(key);
    if (member != null) {
      return member.isMethod(true) ? boxed.method(member) : Undefined.INSTANCE;
    }
    return ForeignObject.isSignature(key) ? boxed.get(key) : Undefined.INSTANCE;
  }

  private static @Nullable Object hostOf(Object primitive) {
    if (primitive instanceof TruffleString text) {
      return Strings.toJava(text);
    } else if (primitive instanceof JsBigInt big) {
      return ForeignValues.toBigInteger(big);
    } else if (JavaNumber.isAnyNumber(primitive)) {
      return ScriptValues.number(primitive);
    }
    return primitive instanceof Boolean ? primitive : null;
  }

  /**
   * For the few names where JavaScript's own property is in the way, or a read has to fall back.
   */
  static @Nullable UnaryOperator<Object> readerOf(String name, Dialect.Use use, boolean exact) {
    return switch (name) {
      case "length" -> use == Dialect.Use.CALL ? PrimitiveMethods::lengthMethod : null;
      case "class" -> use == Dialect.Use.BASE ? base -> bean(base, name, "getClass") : null;
      case "bytes" -> use == Dialect.Use.BASE ? base -> bean(base, name, "getBytes") : null;
      case "replaceAll" -> exact ? base -> replaceAll(base, use == Dialect.Use.CALL) : null;
      default -> null;
    };
  }

  private static Object get(Object base, Object key, boolean forCall) {
    if (Null.isNullish(base)) {
      throw PropertyErrors.cannotRead(base, key);
    } else if (!forCall) {
      return Operations.getV(base, key);
    }
    return base instanceof ForeignObject object
        ? object.getForCall(key)
        : Objects.requireNonNull(Agent.current().shared().dialect())
            .getMethod(Conversions.toObject(base), key, base);
  }

  private static Object lengthMethod(Object base) {
    return base instanceof TruffleString || base instanceof StringObject
        ? find(base, Keys.LENGTH)
        : get(base, Keys.LENGTH, true);
  }

  /** As in {@code text.class.name}, which would otherwise throw. */
  private static Object bean(Object base, String name, String getter) {
    Object value = get(base, Keys.of(name), false);
    if (value != Undefined.INSTANCE) {
      return value;
    }
    Object key = Keys.of(getter);
    Object method = base instanceof ForeignObject object ? object.getForCall(key) : find(base, key);
    return Calls.isCallable(method) ? Calls.call(method, base) : value;
  }

  /**
   * To an old script only Java has this method, and its pattern is a regular expression. So a read
   * does not see the standard one, and a script that brings its own then installs that.
   */
  private static Object replaceAll(Object base, boolean forCall) {
    Object found = get(base, REPLACE_ALL, forCall);
    if (!(found instanceof JsFunction function
        && function.code() instanceof BuiltinCode code
        && code.is(Intrinsic.STRING_PROTOTYPE, "replaceAll"))) {
      return found;
    }
    NativeClosure.Body either =
        call -> {
          boolean isModern = call.get(0) instanceof JsRegExp || Calls.isCallable(call.get(1));
          Object method = isModern ? found : find(Conversions.toString(base), REPLACE_ALL);
          return Calls.call(method, base, call.from(0));
        };
    return forCall ? NativeClosure.create("replaceAll", 2, either) : Undefined.INSTANCE;
  }
}
