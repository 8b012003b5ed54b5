package org.ellipsisjs.runtime.regexp;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** The valid patterns that an engine has lately had, so that a new object or context finds them. */
public final class SharedPatterns {
  private static final int MOST_KEPT = 1024;
  private static final int MOST_CHARACTERS = 1 << 21;

  /** Graal compiles no function to bytecode, so the engine has no threshold to lend. */
  private static final int THRESHOLD_WITH_GRAAL = 400;

  private final Map<PatternKey, CompiledRegExp> patterns = new ConcurrentHashMap<>();
  private int characters;

  /** Whether the engine uses the backtracking matcher. If not, each context has TRegex's. */
  static boolean areUsed(SharedState shared) {
    return shared.fastPaths();
  }

  /** Null says nothing about whether the pattern is valid. */
  @TruffleBoundary
  static @Nullable CompiledRegExp known(SharedState shared, TruffleString pattern, int flags) {
    return areUsed(shared) ? shared.patterns().patterns.get(new PatternKey(pattern, flags)) : null;
  }

  /** For a valid pattern. Null if they are not used. */
  @TruffleBoundary
  static @Nullable CompiledRegExp get(SharedState shared, TruffleString pattern, int flags) {
    if (!areUsed(shared)) {
      return null;
    }
    CompiledRegExp compiled = known(shared, pattern, flags);
    if (compiled == null) {
      // A copy, because a part of a string keeps the whole alive.
      TruffleString own = Strings.of(Strings.toJava(pattern));
      PatternKey key = new PatternKey(own, flags);
      compiled = new BacktrackingRegExp(own, key.flags, compileThreshold(shared));
      shared.patterns().keep(key, compiled, Strings.length(own));
    }
    return compiled;
  }

  /** Negative if a hot pattern goes to TRegex, and not to bytecode. */
  private static int compileThreshold(SharedState shared) {
    return shared.compileThreshold() < 0 && !TruffleOptions.AOT && SharedState.hasGraal()
        ? THRESHOLD_WITH_GRAAL
        : shared.compileThreshold();
  }

  private synchronized void keep(PatternKey key, CompiledRegExp compiled, int length) {
    if (length > MOST_CHARACTERS) {
      return;
    }
    if (patterns.size() >= MOST_KEPT || characters > MOST_CHARACTERS - length) {
      patterns.clear();
      characters = 0;
    }
    characters += length;
    patterns.put(key, compiled);
  }
}
