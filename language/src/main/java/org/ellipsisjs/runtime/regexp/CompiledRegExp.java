package org.ellipsisjs.runtime.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern that is ready to match. */
public abstract class CompiledRegExp {
  /** How much of a match the caller reads. Finding less is faster. */
  public enum Detail {
    EXISTENCE(0),
    EXTENT(1),
    CAPTURES(Integer.MAX_VALUE);

    final Integer groups;

    Detail(int groups) {
      this.groups = groups;
    }
  }

  /** A name may belong to several groups, of which at most one takes part in a match. */
  public record NamedGroup(TruffleString name, List<Integer> numbers) {
    /** The number of the group that took part, or else of the first. */
    public int numberIn(RegExpMatch match) {
      for (int number : numbers) {
        if (match.start(number) >= 0) {
          return number;
        }
      }
      return numbers.get(0);
    }
  }

  CompiledRegExp() {}

  /** The first match at or after {@code from}; for a sticky pattern, only at it. */
  public abstract @Nullable RegExpMatch match(TruffleString input, int from, Detail detail);
}
