package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.NodeCloneable;
import org.ellipsisjs.nodes.CacheLimits;

/**
 * Makes a small count or position a constant for as long as a site has seen only one. Escape
 * analysis removes an array only if its length and all its indices are constants.
 */
public final class CountProfile extends NodeCloneable {
  private static final int UNSEEN = -1;
  private static final int VARIES = -2;

  @CompilationFinal private int expected = UNSEEN;

  /** Whether a loop of this many steps, as a profile returned it, can be exploded. */
  public static boolean isConstant(long count) {
    // The first tier inlines nothing, so the array stays and the code would only grow.
    return !CompilerDirectives.hasNextTier()
        && CompilerDirectives.inCompiledCode()
        && CompilerDirectives.isPartialEvaluationConstant(count);
  }

  public int profile(int count) {
    return (int) profile((long) count);
  }

  public long profile(long count) {
    int constant = expected;
    if (constant != VARIES) {
      if (constant >= 0 && constant == count) {
        return constant;
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      boolean small = count >= 0 && count <= CacheLimits.CONSTANT_COUNT;
      expected = constant == UNSEEN && small ? (int) count : VARIES;
    }
    return count;
  }
}
