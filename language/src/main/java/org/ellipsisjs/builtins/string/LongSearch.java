package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.value.Strings;

/**
 * Finds a long string in another. That can take the product of their lengths, and the usual
 * searches cannot be interrupted, so these use them only to find the first units.
 */
final class LongSearch {
  private static final int HEAD_LENGTH = 256;

  private LongSearch() {}

  static boolean isNeededFor(TruffleString sought) {
    return Strings.length(sought) > HEAD_LENGTH;
  }

  @TruffleBoundary
  static int indexOf(String text, String sought, int from) {
    if (sought.length() == 1) {
      return text.indexOf(sought.charAt(0), from);
    }
    if (sought.length() <= HEAD_LENGTH) {
      return text.indexOf(sought, from);
    }
    String head = sought.substring(0, HEAD_LENGTH);
    int at = text.indexOf(head, from);
    while (at >= 0 && !text.startsWith(sought, at)) {
      Safepoint.poll(null);
      at = text.indexOf(head, at + 1);
    }
    return at;
  }

  @TruffleBoundary
  static int lastIndexOf(String text, String sought, int from) {
    String head = sought.substring(0, HEAD_LENGTH);
    int at = text.lastIndexOf(head, from);
    while (at >= 0 && !text.startsWith(sought, at)) {
      Safepoint.poll(null);
      at = text.lastIndexOf(head, at - 1);
    }
    return at;
  }
}
