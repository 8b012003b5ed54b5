package org.ellipsisjs.runtime.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.value.Strings;

/** The inputs for which a program over code units means the same as its pattern. */
enum Alphabet {
  ALL,
  /** Each code point is one unit, so the u flag changes nothing. */
  NO_SURROGATES,
  /** To ignore case takes no Unicode data. */
  ASCII;

  /** A string finds its range of characters once, and keeps it. */
  boolean has(TruffleString input) {
    TruffleString.CodeRange widest =
        this == ASCII ? TruffleString.CodeRange.ASCII : TruffleString.CodeRange.BMP;
    return this == ALL
        || input.getCodeRangeImpreciseUncached(Strings.UTF_16).isSubsetOf(widest)
        || input.getCodeRangeUncached(Strings.UTF_16).isSubsetOf(widest);
  }
}
