package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.SharedState;
import org.jspecify.annotations.Nullable;

/**
 * Cuts long parts out of strings. Truffle scans each part unless the whole is known to be ASCII, so
 * a scanner that keeps cutting the rest off its input would take quadratic time. A part of a Java
 * string in Latin-1 is not scanned, so an input that is cut often is copied to one. A string with a
 * wider unit has no such way.
 */
public final class LongParts {
  /** The scan of a shorter part costs less than avoiding it. */
  public static final int LEAST_LENGTH = 256;

  /** An input is copied once it has been cut once for every so many of its units. */
  private static final int UNITS_FOR_A_CUT = 1 << 14;

  /** The latest cut. The next is likely to be from one of its two strings. */
  private @Nullable TruffleString whole;

  private @Nullable TruffleString part;
  private int cuts;

  /** The copy, and where the two start in it. */
  private @Nullable String text;

  private int wholeStart;
  private int partStart;

  private LongParts() {}

  static TruffleString cut(TruffleString string, int from, int to) {
    return Strings.length(string) >= UNITS_FOR_A_CUT
            && string.getCodeRangeImpreciseUncached(Strings.UTF_16)
                == TruffleString.CodeRange.LATIN_1
            && SharedState.get(null).fastPaths()
        ? Agent.current().state(LongParts.class, LongParts::new).follow(string, from, to)
        : scanning(string, from, to);
  }

  private static TruffleString scanning(TruffleString string, int from, int to) {
    // The whole finds out once whether it is ASCII.
    string.getCodeRangeUncached(Strings.UTF_16);
    return Strings.plainSubstring(string, from, to);
  }

  @SuppressWarnings("ReferenceEquality") // To compare their contents would be the same scan.
  private TruffleString follow(TruffleString string, int from, int to) {
    if (string == part) {
      wholeStart = partStart;
    } else if (string != whole) {
      cuts = 0;
      text = null;
    }
    if (text == null && cuts++ > Strings.length(string) / UNITS_FOR_A_CUT) {
      text = Strings.toJava(string);
      wholeStart = 0;
    }
    whole = string;
    partStart = wholeStart + from;
    part =
        text == null
            ? scanning(string, from, to)
            : Strings.partOf(text, partStart, wholeStart + to);
    return part;
  }
}
