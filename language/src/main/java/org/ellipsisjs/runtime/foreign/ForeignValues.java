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
import java.util.Objects;
import org.ellipsisjs.runtime.date.JavaTimeValue;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Converts the values that a script gets from foreign code, and those that it gives to it. */
public final class ForeignValues {
  static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  /** The digits of a BigInt that came from Java as a BigInteger, and so goes back as one. */
  private static final class FromJava extends BigInteger {
    private static final long serialVersionUID = 1;

    FromJava(BigInteger value) {
      super(value.toByteArray());
    }
  }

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
        || value instanceof JavaNumber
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
    if (value instanceof Mirror mirror) {
      return importMirror(mirror, agent);
    } else if (agent.env().isHostObject(value)) {
      Object host = agent.env().asHostObject(value);
      if (host == null) {
        return Null.INSTANCE;
      }
      if (host instanceof BigInteger && INTEROP.isNumber(value) && !agent.shared().isExact()) {
        return new JsBigInt(new FromJava(INTEROP.asBigInteger(value)));
      } else if (host instanceof Class) {
        return Wrappers.of(agent).wrap(value, host);
      } else if (host instanceof Mirror mirror) {
        return importMirror(mirror, agent);
      }
      // An old script calls the methods of the interface that its function has become.
      JsObject own = agent.shared().isExact() ? null : ScriptProxy.unwrap(host, agent);
      return own != null
          ? own
          : cross(agent.shared().foreignTypes().ofJava(value, host, false), agent, host, value);
    }
    if (INTEROP.isNull(value)) {
      return Null.INSTANCE;
    } else if (INTEROP.isString(value)) {
      return INTEROP.asTruffleString(value).switchEncodingUncached(Strings.UTF_16);
    } else if (INTEROP.isBoolean(value)) {
      return INTEROP.asBoolean(value);
    } else if (value instanceof Long integer && agent.shared().isExact()) {
      return importLongExactly(integer);
    } else if (INTEROP.fitsInLong(value)) {
      return importLong(INTEROP.asLong(value));
    } else if (INTEROP.fitsInBigInteger(value)) {
      return new JsBigInt(INTEROP.asBigInteger(value));
    } else if (INTEROP.fitsInDouble(value)) {
      return INTEROP.asDouble(value);
    }
    return Wrappers.of(agent).wrap(value, null);
  }

  private static Object importMirror(Mirror mirror, Agent agent) {
    return mirror.gate().agent() == agent
        ? mirror.target()
        : importValue(agent.env().asGuestValue(ScriptProxy.valueOf(mirror)));
  }

  private static Object cross(ForeignType type, Agent agent, Object host, @Nullable Object box) {
    return type.copier != null ? type.copier.apply(host) : type.wrap(agent, host, box);
  }

  public static Object importLong(long integer) {
    return isSafe(integer) ? Numbers.of(integer) : JsBigInt.of(integer);
  }

  /**
   * To an old script a long stays a Long, as an id must that it hands back. It knows no BigInt, so
   * a large one is an object that counts as a number.
   */
  @TruffleBoundary
  public static Object importLongExactly(long integer) {
    return isSafe(integer) ? JavaNumber.of(integer) : box(integer, Agent.current());
  }

  /** A String or a number as an object, which has its Java methods. */
  public static ForeignObject box(Object host, Agent agent) {
    return agent.shared().foreignTypes().ofBox(host, agent).wrap(agent, host, null);
  }

  /** How interop shows a Java object. It would take a String or a box for a primitive. */
  @TruffleBoundary
  static Object boxForInterop(@Nullable Object host, Agent agent) {
    Object guest = agent.env().asGuestValue(host);
    return guest instanceof TruffleObject ? guest : agent.env().asBoxedGuestValue(guest);
  }

  /** The JavaScript value for any Java object. */
  @TruffleBoundary
  public static Object importJava(@Nullable Object host) {
    return importJava(host, Agent.current());
  }

  /** The same in this agent, which is the current one. */
  public static Object importJava(@Nullable Object host, Agent agent) {
    if (host instanceof Integer || host instanceof Double || host instanceof Boolean) {
      return host;
    }
    return host instanceof String text ? agent.recentStrings().of(text) : importRest(host, agent);
  }

  private static Object importRest(@Nullable Object host, Agent agent) {
    if (host == null) {
      return Null.INSTANCE;
    } else if (host instanceof Long integer) {
      return agent.shared().isExact() ? importLongExactly(integer) : importLong(integer);
    } else if (host instanceof Byte || host instanceof Short) {
      return ((Number) host).intValue();
    }
    ForeignType type = agent.recentTypes().of(host.getClass());
    return type == null
        ? importValue(agent.env().asGuestValue(host))
        : cross(type, agent, host, null);
  }

  /** A wrapper for an object that only passes through a call, whatever converters there are. */
  static ForeignObject importByReference(Object host) {
    Agent agent = Agent.current();
    Object box = agent.env().asGuestValue(host);
    return ForeignErrors.guard(
        "pass",
        "a value",
        () -> agent.shared().foreignTypes().ofJava(box, host, false).wrap(agent, host, box));
  }

  public static boolean isFromJava(JsBigInt integer) {
    return integer.value() instanceof FromJava;
  }

  /** The class that a primitive has in Java, if the script or Java has given it one. */
  static @Nullable Class<?> classOf(Object value) {
    Object primitive = value instanceof PrimitiveWrapper wrapper ? wrapper.javaValue() : value;
    if (primitive instanceof JavaNumber number) {
      return number.box().getClass();
    } else if (primitive instanceof JsBigInt integer) {
      return isFromJava(integer) ? BigInteger.class : null;
    }
    return primitive == value || primitive == null
        ? null
        : primitive instanceof TruffleString ? String.class : primitive.getClass();
  }

  /** An argument or a stored value. Its Java class does not depend on how a number was computed. */
  public static Object export(Object value) {
    if (value instanceof Double number && Numbers.isInt(number)) {
      return (int) (double) number;
    }
    if (value instanceof ForeignObject object) {
      return object.host instanceof Long large ? large : object.foreign();
    }
    if (value instanceof ForeignMethod method) {
      return method.foreign();
    }
    if (value instanceof JavaTimeValue time) {
      return exportTime(time);
    }
    Object primitive =
        value instanceof PrimitiveWrapper wrapper
            ? Objects.requireNonNullElse(wrapper.javaValue(), value)
            : value;
    if (primitive instanceof JavaNumber number) {
      return number.box();
    }
    return primitive instanceof JsBigInt integer ? exportBigInt(integer) : primitive;
  }

  @TruffleBoundary
  private static Object exportTime(JavaTimeValue time) {
    Object nearest = time.toJava(Object.class);
    return nearest == null ? time : Agent.current().env().asGuestValue(nearest);
  }

  /** A BigInteger of the plain class. */
  @TruffleBoundary
  public static BigInteger toBigInteger(JsBigInt integer) {
    return isFromJava(integer) ? new BigInteger(integer.value().toByteArray()) : integer.value();
  }

  /** The inverse of importing: a Long if a Long would have become this, and else a BigInteger. */
  @TruffleBoundary
  private static Object exportBigInt(JsBigInt integer) {
    BigInteger value = toBigInteger(integer);
    if (!isFromJava(integer) && value.bitLength() < Long.SIZE && !isSafe(value.longValue())) {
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
    if (classOf(value) != null) {
      return export(value);
    } else if (neighbour instanceof Long && INTEROP.fitsInLong(value)) {
      return INTEROP.asLong(value);
    } else if (neighbour instanceof Double && Numbers.isNumber(value)) {
      return Numbers.doubleValue(value);
    } else if (neighbour instanceof Float && Narrowing.toFloat(value) != null) {
      return (float) Numbers.doubleValue(value);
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
