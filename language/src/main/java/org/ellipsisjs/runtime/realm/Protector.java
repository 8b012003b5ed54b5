package org.ellipsisjs.runtime.realm;

import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A promise that some intrinsics are untouched, so that a fast path may skip steps that nobody
 * could observe. An assumption covers all realms of an engine; once any realm breaks it, each
 * realm's own flag decides.
 */
public enum Protector {
  ARRAY_ITERATION {
    @Override
    boolean covers(Intrinsic owner, @Nullable Object key) {
      return switch (owner) {
        case ARRAY_PROTOTYPE -> is(key, Symbol.ITERATOR);
        case ARRAY_ITERATOR_PROTOTYPE -> is(key, Keys.NEXT) || mayAddReturn(key);
        case ITERATOR_PROTOTYPE, OBJECT_PROTOTYPE -> mayAddReturn(key);
        default -> false;
      };
    }
  },
  ARRAY_SPECIES {
    @Override
    boolean covers(Intrinsic owner, @Nullable Object key) {
      return (owner == Intrinsic.ARRAY_PROTOTYPE && is(key, Keys.CONSTRUCTOR))
          || (owner == Intrinsic.ARRAY && is(key, Symbol.SPECIES));
    }
  },
  SET_ITERATION {
    @Override
    boolean covers(Intrinsic owner, @Nullable Object key) {
      return owner == Intrinsic.SET_ITERATOR_PROTOTYPE && is(key, Keys.NEXT);
    }
  },
  /** Programs add their own methods to RegExp.prototype; only the standard ones count. */
  REGEXP_PROTOCOL {
    @Override
    boolean covers(Intrinsic owner, @Nullable Object key) {
      return (owner == Intrinsic.REGEXP && is(key, Symbol.SPECIES))
          || (owner == Intrinsic.REGEXP_PROTOTYPE && key != null && isReadWhenMatching(key));
    }
  };

  /** Whether any protector covers a property of this intrinsic. Writes to those are not cached. */
  static boolean watches(Intrinsic owner) {
    return switch (owner) {
      case ARRAY, ARRAY_PROTOTYPE, ARRAY_ITERATOR_PROTOTYPE, ITERATOR_PROTOTYPE, OBJECT_PROTOTYPE ->
          true;
      case REGEXP, REGEXP_PROTOTYPE, SET_ITERATOR_PROTOTYPE -> true;
      default -> false;
    };
  }

  /** Whether a change to this property, or with a null key to the prototype, breaks the promise. */
  abstract boolean covers(Intrinsic owner, @Nullable Object key);

  private static boolean is(@Nullable Object key, Object expected) {
    return key != null && Keys.equal(key, expected);
  }

  private static boolean isReadWhenMatching(Object key) {
    return switch (key.toString()) {
      case "constructor",
          "exec",
          "flags",
          "dotAll",
          "global",
          "hasIndices",
          "ignoreCase",
          "multiline",
          "sticky",
          "unicode",
          "unicodeSets" ->
          true;
      default ->
          key == Symbol.MATCH
              || key == Symbol.REPLACE
              || key == Symbol.SEARCH
              || key == Symbol.SPLIT;
    };
  }

  private static boolean mayAddReturn(@Nullable Object key) {
    return key == null || is(key, Keys.RETURN);
  }
}
