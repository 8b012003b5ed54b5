package org.ellipsisjs.interop;

import static org.ellipsisjs.interop.ForeignValues.INTEROP;

import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** Keeps one wrapper for each foreign identity while a program holds it, so that === works. */
final class Wrappers {
  /** A foreign object as a key. Truffle may pass the same Java object in different boxes. */
  static final class Identity {
    final Object foreign;
    private final int hash;

    private Identity(Object foreign) throws UnsupportedMessageException {
      this.foreign = foreign;
      this.hash =
          INTEROP.hasIdentity(foreign)
              ? INTEROP.identityHashCode(foreign)
              : System.identityHashCode(foreign);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity that
          && (foreign == that.foreign || INTEROP.isIdentical(foreign, that.foreign, INTEROP));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** Only its wrapper holds a key strongly. */
  private final Map<Identity, WeakReference<ForeignObject>> wrappers = new WeakHashMap<>();

  private Wrappers() {}

  static Wrappers current() {
    return Agent.current().state(Wrappers.class, Wrappers::new);
  }

  ForeignObject wrap(Object foreign) throws UnsupportedMessageException {
    Identity identity = new Identity(foreign);
    WeakReference<ForeignObject> known = wrappers.get(identity);
    ForeignObject wrapper = known == null ? null : known.get();
    if (wrapper == null) {
      wrapper = new ForeignObject(identity);
      // A put alone would keep the old key, which nothing holds.
      wrappers.remove(identity);
      wrappers.put(identity, new WeakReference<>(wrapper));
    }
    return wrapper;
  }
}
