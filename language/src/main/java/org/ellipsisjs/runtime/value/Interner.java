package org.ellipsisjs.runtime.value;

import com.oracle.truffle.api.strings.TruffleString;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/** One instance of each name that code mentions, so that most comparisons of keys end at once. */
final class Interner {
  private static final Map<TruffleString, WeakReference<TruffleString>> NAMES = new WeakHashMap<>();

  private Interner() {}

  static synchronized TruffleString intern(TruffleString name) {
    WeakReference<TruffleString> reference = NAMES.get(name);
    TruffleString known = reference == null ? null : reference.get();
    if (known == null) {
      known = name;
      if (!Collisions.isCrowded(NAMES, name)) {
        NAMES.put(known, new WeakReference<>(known));
      }
    }
    return known;
  }
}
