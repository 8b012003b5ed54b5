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

  /** After so many misses in a row, strings of that length are taken to be names or ids. */
  private static final int MISSES_BEFORE_SAMPLING = 1024;

  /** Only one in so many of those is then hashed. It is odd, so as not to keep step with a loop. */
  private static final int SAMPLE = 31;

  private static final class Place {
    @Nullable String java;
    TruffleString own = Strings.EMPTY;
    int candidate;
    int misses;
  }

  private @Nullable Place @Nullable [] places;
  private int imports;
  private short @Nullable [] missesByLength;

  TruffleString of(String text) {
    @Nullable Place[] known = places;
    short[] misses = missesByLength;
    if (known == null || misses == null || text.length() > LONGEST) {
      if (known == null && ++imports > IMPORTS_BEFORE_KEEPING) {
        places = new Place[SIZE];
        missesByLength = new short[LONGEST + 1];
      }
      return Strings.of(text);
    }
    int length = text.length();
    if (++misses[length] == MISSES_BEFORE_SAMPLING + SAMPLE) {
      misses[length] = MISSES_BEFORE_SAMPLING;
    } else if (misses[length] > MISSES_BEFORE_SAMPLING) {
      return Strings.of(text);
    }
    int hash = text.hashCode();
    Place place = known[hash & (SIZE - 1)];
    if (place == null) {
      place = new Place();
      known[hash & (SIZE - 1)] = place;
    }
    if (!text.equals(place.java)) {
      return miss(place, text, hash);
    }
    misses[length] = 0;
    return place.own;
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
