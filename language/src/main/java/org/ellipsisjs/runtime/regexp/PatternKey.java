package org.ellipsisjs.runtime.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/**
 * A pattern with the flags that affect what it matches. Not a record: the generated equals and
 * hashCode of one cost tens of milliseconds to link.
 */
final class PatternKey {
  private static final int NOT_COMPILED = RegExpFlag.GLOBAL.bit() | RegExpFlag.HAS_INDICES.bit();

  private final TruffleString pattern;
  final int flags;

  PatternKey(TruffleString pattern, int flags) {
    this.pattern = pattern;
    this.flags = flags & ~NOT_COMPILED;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PatternKey key
        && flags == key.flags
        && Strings.equal(pattern, key.pattern);
  }

  @Override
  public int hashCode() {
    return pattern.hashCode() * 31 + flags;
  }
}
