package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/** What compiled code calls for strings. None of it runs JavaScript or throws. */
public final class Texts {
  /** From this length a string has to be checked against the context's limits. */
  private static final int LONG = 1 << 24;

  /** A power of two. Java's string for a shorter text costs less than a call of a built-in. */
  private static final int SHORT = 128;

  private static final TruffleString[] LATIN_1 = new TruffleString[256];

  static {
    for (int unit = 0; unit < LATIN_1.length; unit++) {
      LATIN_1[unit] = Keys.name(String.valueOf((char) unit));
    }
  }

  private Texts() {}

  public static @Nullable TruffleString concat(TruffleString left, TruffleString right) {
    return Strings.length(left) + Strings.length(right) < LONG ? Strings.concat(left, right) : null;
  }

  public static TruffleString ofInt(int value) {
    return value >= 0 && value <= 9
        ? LATIN_1['0' + value]
        : TruffleString.fromLongUncached(value, Strings.UTF_16, true);
  }

  /** Null for an object or a symbol. */
  public static @Nullable TruffleString ofPrimitive(Object value) {
    if (value instanceof TruffleString text) {
      return text;
    }
    return value instanceof JsObject || value instanceof Symbol || value instanceof JsBigInt
        ? null
        : Conversions.toString(value);
  }

  public static boolean equals(TruffleString text, Object other) {
    return text == other
        || (other instanceof TruffleString second
            && Strings.length(text) == Strings.length(second)
            && Strings.equal(text, second));
  }

  /** Negative outside the string. */
  public static int unitAt(TruffleString text, int index) {
    return index >= 0 && index < Strings.length(text) ? Strings.charAt(text, index) : -1;
  }

  public static double orNaN(int unit) {
    return unit < 0 ? Double.NaN : unit;
  }

  /** Null outside the string. */
  public static @Nullable TruffleString characterAt(TruffleString text, int index) {
    int unit = unitAt(text, index);
    return unit < 0 ? null : unit < LATIN_1.length ? LATIN_1[unit] : Strings.of((char) unit);
  }

  public static TruffleString charAt(TruffleString text, int index) {
    TruffleString character = characterAt(text, index);
    return character == null ? Strings.EMPTY : character;
  }

  /** One more than the index. Negative if the search is long enough to need the built-in's care. */
  public static int placeOf(TruffleString text, TruffleString part) {
    return areShort(text, part) ? Strings.toJava(text).indexOf(Strings.toJava(part)) + 1 : -1;
  }

  /** One or zero, or negative as above. */
  public static int includes(TruffleString text, TruffleString part) {
    return Math.min(placeOf(text, part), 1);
  }

  public static int startsWith(TruffleString text, TruffleString part) {
    return !areShort(text, part)
        ? -1
        : Strings.toJava(text).startsWith(Strings.toJava(part)) ? 1 : 0;
  }

  public static int endsWith(TruffleString text, TruffleString part) {
    return !areShort(text, part) ? -1 : Strings.toJava(text).endsWith(Strings.toJava(part)) ? 1 : 0;
  }

  private static boolean areShort(TruffleString text, TruffleString part) {
    return (Strings.length(text) | Strings.length(part)) < SHORT;
  }

  public static int before(int place) {
    return place - 1;
  }

  /** Whether it cannot be an index. */
  static boolean isName(TruffleString key) {
    int first = unitAt(key, 0);
    return first < '0' || first > '9';
  }
}
