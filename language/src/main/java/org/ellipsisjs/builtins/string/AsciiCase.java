package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.strings.TruffleString;
import java.nio.charset.StandardCharsets;
import org.ellipsisjs.runtime.value.Strings;

/** Changes the case of a string that is all ASCII. One that needs no change is returned itself. */
final class AsciiCase {
  private static final int CASE_BIT = 0x20;

  private AsciiCase() {}

  static TruffleString lower(TruffleString string) {
    return flip(string, 'A', 'Z');
  }

  static TruffleString upper(TruffleString string) {
    return flip(string, 'a', 'z');
  }

  private static TruffleString flip(TruffleString string, int first, int last) {
    int length = Strings.length(string);
    int start = 0;
    while (start < length && flipFor(Strings.charAt(string, start), first, last) == 0) {
      start++;
    }
    if (start == length) {
      return string;
    }
    byte[] units = Strings.toJava(string).getBytes(StandardCharsets.ISO_8859_1);
    for (int i = start; i < length; i++) {
      units[i] = (byte) (units[i] ^ flipFor(units[i], first, last));
    }
    return Strings.of(new String(units, StandardCharsets.ISO_8859_1));
  }

  /** The case bit for a unit in the range, and otherwise zero. Text would mispredict a branch. */
  private static int flipFor(int unit, int first, int last) {
    return (((first - 1 - unit) & (unit - last - 1)) >> 31) & CASE_BIT;
  }
}
