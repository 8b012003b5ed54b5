package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.jspecify.annotations.Nullable;

/**
 * Property keys in their one canonical form: a {@code Long} for an array index (0 to 2^32 - 2), a
 * {@code TruffleString} for any other string, or a {@link Symbol}. A {@code Long} is not a
 * JavaScript value, so a key goes through {@link #toValue} before a program sees it.
 */
public final class Keys {
  public static final long MAX_ARRAY_INDEX = 0xffff_fffeL;

  public static final TruffleString ARGUMENTS = name("arguments");
  public static final TruffleString CALLEE = name("callee");
  public static final TruffleString CALLER = name("caller");
  public static final TruffleString CONFIGURABLE = name("configurable");
  public static final TruffleString CONSTRUCTOR = name("constructor");
  public static final TruffleString DONE = name("done");
  public static final TruffleString ENUMERABLE = name("enumerable");
  public static final TruffleString GET = name("get");
  public static final TruffleString LENGTH = name("length");
  public static final TruffleString MESSAGE = name("message");
  public static final TruffleString NAME = name("name");
  public static final TruffleString NEXT = name("next");
  public static final TruffleString NO_SUCH_PROPERTY = name("__noSuchProperty__");
  public static final TruffleString PROTOTYPE = name("prototype");
  public static final TruffleString RETURN = name("return");
  public static final TruffleString SET = name("set");
  public static final TruffleString STACK = name("stack");
  public static final TruffleString THEN = name("then");
  public static final TruffleString THROW = name("throw");
  public static final TruffleString TO_STRING = name("toString");
  public static final TruffleString VALUE = name("value");
  public static final TruffleString VALUE_OF = name("valueOf");
  public static final TruffleString WRITABLE = name("writable");

  /**
   * Programs use small negative numbers as indices too. Threads race to fill this in, harmlessly.
   */
  private static final @Nullable TruffleString[] NEGATIVE = new TruffleString[1024];

  private Keys() {}

  @TruffleBoundary
  public static Object of(long index) {
    if (index < 0 && index >= -NEGATIVE.length) {
      TruffleString known = NEGATIVE[(int) ~index];
      if (known == null) {
        known = name(Long.toString(index));
        NEGATIVE[(int) ~index] = known;
      }
      return known;
    }
    return index >= 0 && index <= MAX_ARRAY_INDEX
        ? (Object) index
        : Strings.of(Long.toString(index));
  }

  @TruffleBoundary
  public static Object of(String name) {
    return of(Strings.of(name));
  }

  @TruffleBoundary
  public static Object of(TruffleString name) {
    int length = Strings.length(name);
    if (length == 0 || length > 10) {
      return name;
    }
    long index = 0;
    for (int i = 0; i < length; i++) {
      int digit = name.readCharUTF16Uncached(i) - '0';
      if (digit < 0 || digit > 9 || (i > 0 && index == 0)) {
        return name;
      }
      index = index * 10 + digit;
    }
    return index <= MAX_ARRAY_INDEX ? (Object) index : name;
  }

  /** The one instance of this key that code and shapes use. Others are still equal to it. */
  @TruffleBoundary
  public static Object intern(Object key) {
    return key instanceof TruffleString name ? Interner.intern(name) : key;
  }

  /** For a constant. */
  public static TruffleString name(String text) {
    return Interner.intern(Strings.of(text));
  }

  /** The string or symbol that a program sees for this key. */
  @TruffleBoundary
  public static Object toValue(Object key) {
    return key instanceof Long index ? Strings.of(index.toString()) : key;
  }

  public static boolean equal(Object left, Object right) {
    return left == right || haveEqualContent(left, right);
  }

  @TruffleBoundary
  private static boolean haveEqualContent(Object left, Object right) {
    return left.getClass() == right.getClass() && left.equals(right);
  }

  /** The name that https://tc39.es/ecma262/#sec-setfunctionname gives for this key. */
  @TruffleBoundary
  public static String toFunctionName(Object key) {
    if (key instanceof Symbol symbol) {
      return symbol.description() == null ? "" : "[" + symbol.description() + "]";
    }
    return key.toString();
  }
}
