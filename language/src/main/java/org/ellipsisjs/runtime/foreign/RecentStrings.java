package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/**
 * The short Java strings that one agent keeps importing, such as codes and states. Each becomes the
 * very string that a literal in a script is, so that neither converting nor comparing it costs.
 */
public final class RecentStrings {
  private static final int SIZE = 64;
  private static final int LONGEST = 24;
  private static final int IMPORTS_BEFORE_KEEPING = 32;

  /** The misses in a place for each one that is looked at, since most strings never come again. */
  private static final int MISSES_FOR_A_TRY = 16;

  private static final class Place {
    @Nullable String java;
    TruffleString own = Strings.EMPTY;
    int candidate;
    int misses;
  }

  private @Nullable Place @Nullable [] places;
  private int imports;

  TruffleString of(String text) {
    @Nullable Place[] known = places;
    if (known == null || text.length() > LONGEST) {
      if (known == null && ++imports > IMPORTS_BEFORE_KEEPING) {
        places = new Place[SIZE];
      }
      return Strings.of(text);
    }
    int hash = text.hashCode();
    Place place = known[hash & (SIZE - 1)];
    if (place == null) {
      place = new Place();
      known[hash & (SIZE - 1)] = place;
    }
    return text.equals(place.java) ? place.own : miss(place, text, hash);
  }

  private static TruffleString miss(Place place, String text, int hash) {
    if (++place.misses % MISSES_FOR_A_TRY == 0) {
      if (place.candidate == hash) {
        place.own = Keys.name(text);
        place.java = text;
      }
      place.candidate = hash;
    }
    return Strings.of(text);
  }
}
