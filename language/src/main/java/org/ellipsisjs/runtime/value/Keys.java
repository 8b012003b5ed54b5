package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;

/**
 * Property keys in their one canonical form: a {@code Long} for an array index (0 to 2^32 - 2), a
 * {@code TruffleString} for any other string, or a {@link Symbol}. A {@code Long} is not a
 * JavaScript value, so a key goes through {@link #toValue} before a program sees it.
 */
public final class Keys {
  public static final long MAX_ARRAY_INDEX = 0xffff_fffeL;

  public static final TruffleString ARGUMENTS = Strings.of("arguments");
  public static final TruffleString CALLEE = Strings.of("callee");
  public static final TruffleString CALLER = Strings.of("caller");
  public static final TruffleString CONFIGURABLE = Strings.of("configurable");
  public static final TruffleString CONSTRUCTOR = Strings.of("constructor");
  public static final TruffleString DONE = Strings.of("done");
  public static final TruffleString ENUMERABLE = Strings.of("enumerable");
  public static final TruffleString GET = Strings.of("get");
  public static final TruffleString LENGTH = Strings.of("length");
  public static final TruffleString MESSAGE = Strings.of("message");
  public static final TruffleString NAME = Strings.of("name");
  public static final TruffleString NEXT = Strings.of("next");
  public static final TruffleString PROTOTYPE = Strings.of("prototype");
  public static final TruffleString RETURN = Strings.of("return");
  public static final TruffleString SET = Strings.of("set");
  public static final TruffleString STACK = Strings.of("stack");
  public static final TruffleString THEN = Strings.of("then");
  public static final TruffleString THROW = Strings.of("throw");
  public static final TruffleString TO_STRING = Strings.of("toString");
  public static final TruffleString VALUE = Strings.of("value");
  public static final TruffleString VALUE_OF = Strings.of("valueOf");
  public static final TruffleString WRITABLE = Strings.of("writable");

  private Keys() {}

  @TruffleBoundary
  public static Object of(long index) {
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

  /** The string or symbol that a program sees for this key. */
  @TruffleBoundary
  public static Object toValue(Object key) {
    return key instanceof Long index ? Strings.of(index.toString()) : key;
  }

  @TruffleBoundary
  public static boolean equal(Object left, Object right) {
    return left == right || (left.getClass() == right.getClass() && left.equals(right));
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
