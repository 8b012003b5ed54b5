package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import org.ellipsisjs.runtime.number.Numbers;

/**
 * The result of a choice such as {@code x || 0}. Where an int meets a double the compiler boxes
 * both, so compiled code that has seen those two and nothing else makes a double of each.
 */
final class NumberMerge {
  private static final int INT = 1;
  private static final int DOUBLE = 2;
  private static final int OTHER = 4;

  @CompilationFinal private int seen;

  /** For each branch, before they meet. */
  Object prepare(Object value) {
    if (CompilerDirectives.inCompiledCode()) {
      if (seen != (INT | DOUBLE)) {
        return value;
      }
      if (Numbers.isNumber(value)) {
        return Numbers.doubleValue(value);
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
    }
    if (seen < OTHER) {
      seen |= value instanceof Integer ? INT : value instanceof Double ? DOUBLE : OTHER;
    }
    return value;
  }
}
