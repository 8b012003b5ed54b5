package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Converts the values that a script gets from foreign code, and those that it gives to it. */
public final class ForeignValues {
  static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  private ForeignValues() {}

  /** A long becomes a BigInt if a number could not tell it from its neighbours. */
  @TruffleBoundary
  public static Object importValue(Object value) {
    if (value instanceof JsObject
        || value instanceof Integer
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof JsBigInt
        || value instanceof Symbol
        || value == Undefined.INSTANCE) {
      return value;
    }
    if (value instanceof JsException thrown) {
      return thrown.value();
    }
    if (value instanceof Float number) {
      return number.doubleValue();
    }
    try {
      return convert(value);
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "read", "a foreign value", INTEROP);
    }
  }

  public static boolean isSafe(long integer) {
    return integer >= -Numbers.MAX_SAFE_INTEGER && integer <= Numbers.MAX_SAFE_INTEGER;
  }

  private static Object convert(Object value) throws InteropException {
    Agent agent = Agent.current();
    if (agent.env().isHostObject(value)) {
      Object host = agent.env().asHostObject(value);
      if (host == null) {
        return Null.INSTANCE;
      }
      return host instanceof BigInteger && INTEROP.isNumber(value)
          ? new JsBigInt(INTEROP.asBigInteger(value))
          : Wrappers.of(agent).wrap(value, host);
    }
    if (INTEROP.isNull(value)) {
      return Null.INSTANCE;
    } else if (INTEROP.isString(value)) {
      return INTEROP.asTruffleString(value).switchEncodingUncached(Strings.UTF_16);
    } else if (INTEROP.isBoolean(value)) {
      return INTEROP.asBoolean(value);
    } else if (INTEROP.fitsInLong(value)) {
      long integer = INTEROP.asLong(value);
      return isSafe(integer) ? Numbers.of(integer) : JsBigInt.of(integer);
    } else if (INTEROP.fitsInBigInteger(value)) {
      return new JsBigInt(INTEROP.asBigInteger(value));
    } else if (INTEROP.fitsInDouble(value)) {
      return INTEROP.asDouble(value);
    }
    return Wrappers.of(agent).wrap(value, null);
  }

  /** The JavaScript value for any Java object. */
  @TruffleBoundary
  public static Object importJava(@Nullable Object host) {
    return host == null ? Null.INSTANCE : importValue(Agent.current().env().asGuestValue(host));
  }

  /** An argument or a stored value. Its Java class does not depend on how a number was computed. */
  public static Object export(Object value) {
    if (value instanceof Double number && Numbers.isInt(number)) {
      return (int) (double) number;
    }
    if (value instanceof ForeignObject object) {
      return object.foreign();
    }
    if (value instanceof ForeignMethod method) {
      return method.foreign();
    }
    return value instanceof JsBigInt integer ? exportBigInt(integer) : value;
  }

  /** The inverse of importing: a Long if a Long would have become this, and else a BigInteger. */
  @TruffleBoundary
  private static Object exportBigInt(JsBigInt integer) {
    BigInteger value = integer.value();
    if (value.bitLength() < Long.SIZE && !isSafe(value.longValue())) {
      return value.longValue();
    }
    Object host = Agent.current().env().asGuestValue(value);
    return INTEROP.isNumber(host) ? host : integer;
  }

  /**
   * Exports a value as the box that its neighbours in a collection have, if that holds it exactly.
   * Element types are erased, and a {@code List<Long>} must not come to hold an Integer.
   */
  @TruffleBoundary
  static Object exportLike(Object value, @Nullable Object neighbour) throws InteropException {
    if (neighbour instanceof Long && INTEROP.fitsInLong(value)) {
      return INTEROP.asLong(value);
    } else if (neighbour instanceof Double && Numbers.isNumber(value)) {
      return Numbers.doubleValue(value);
    } else if (neighbour instanceof Float && INTEROP.fitsInFloat(value)) {
      return INTEROP.asFloat(value);
    } else if (neighbour instanceof Short && INTEROP.fitsInShort(value)) {
      return INTEROP.asShort(value);
    } else if (neighbour instanceof Byte && INTEROP.fitsInByte(value)) {
      return INTEROP.asByte(value);
    } else if (neighbour instanceof Character
        && value instanceof TruffleString text
        && Strings.length(text) == 1) {
      return Strings.charAt(text, 0);
    } else if (neighbour instanceof TruffleObject
        && INTEROP.isNumber(neighbour)
        && INTEROP.fitsInBigInteger(value)) {
      return Agent.current().env().asGuestValue(INTEROP.asBigInteger(value));
    }
    return export(value);
  }

  static List<String> memberNames(Object foreign) throws InteropException {
    List<String> names = new ArrayList<>();
    if (INTEROP.hasMembers(foreign)) {
      Object members = INTEROP.getMembers(foreign);
      for (long i = 0, count = INTEROP.getArraySize(members); i < count; i++) {
        names.add(INTEROP.asString(INTEROP.readArrayElement(members, i)));
      }
    }
    return names;
  }
}
