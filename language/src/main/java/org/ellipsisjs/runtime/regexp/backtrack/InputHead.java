package org.ellipsisjs.runtime.regexp.backtrack;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.value.Strings;

/**
 * Reads the start of a long string in place. A scanner that cuts each token off its input has a new
 * string for every match, and to copy each into a Java string would take quadratic time. Reading so
 * far that the copy would have been cheap throws {@link SearchBudget.Exceeded}.
 */
public final class InputHead implements CharSequence {
  /** Shorter strings are always copied. */
  private static final int LEAST_LENGTH = 4096;

  /** About so many units are copied in the time that one is matched in place. */
  private static final int COPY_SPEED = 32;

  private final TruffleString string;
  private final int length;

  public InputHead(TruffleString string) {
    this.string = string;
    length = Strings.length(string);
  }

  /** Whether a search from this position should start in place. */
  public static boolean suits(TruffleString string, int from) {
    return Strings.length(string) >= LEAST_LENGTH && from < LEAST_LENGTH / COPY_SPEED;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    if (index > length / COPY_SPEED) {
      throw new SearchBudget.Exceeded();
    }
    return Strings.charAt(string, index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public String toString() {
    return Strings.toJava(string);
  }
}
