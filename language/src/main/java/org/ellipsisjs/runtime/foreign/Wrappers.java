package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.interop.InteropException;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Scripting;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one wrapper for each class, and for each object of another language, while a program holds
 * it. Only interop can tell whether two of these are the same.
 */
final class Wrappers {
  private static final class Entry extends WeakReference<ForeignObject> {
    final int hash;
    @Nullable Entry next;

    Entry(ForeignObject wrapper, int hash, ReferenceQueue<ForeignObject> queue) {
      super(wrapper, queue);
      this.hash = hash;
    }
  }

  private final Agent agent;
  private final ReferenceQueue<ForeignObject> collected = new ReferenceQueue<>();
  private @Nullable Entry[] table = new Entry[16];
  private int count;

  private Wrappers(Agent agent) {
    this.agent = agent;
  }

  static Wrappers of(Agent agent) {
    return agent.state(Wrappers.class, () -> new Wrappers(agent));
  }

  /** {@code host} is the Java object in the box, if the foreign object is one. */
  ForeignObject wrap(Object foreign, @Nullable Object host) throws InteropException {
    boolean statics = host instanceof Class && agent.env().isHostSymbol(foreign);
    int hash = hashOf(foreign, host) + (statics ? 1 : 0);
    for (Entry entry = table[hash & (table.length - 1)]; entry != null; entry = entry.next) {
      ForeignObject known = entry.hash == hash ? entry.get() : null;
      if (known != null && (host != null ? known.host() == host : isSame(known, foreign))) {
        return known;
      }
    }
    Scripting scripting = agent.shared().scripting();
    if (scripting != null && host instanceof Class<?> named && !scripting.allows(named)) {
      throw Errors.typeError("Access to the Java class %s is not allowed", named.getName());
    }
    ForeignTypes types = agent.shared().foreignTypes();
    ForeignType type =
        host == null ? types.ofDynamic(foreign) : types.ofJava(foreign, host, statics);
    ForeignObject wrapper = type.wrap(agent, host, foreign);
    makeRoom();
    link(new Entry(wrapper, hash, collected));
    count++;

    return wrapper;
  }

  private static int hashOf(Object foreign, @Nullable Object host) throws InteropException {
    if (host != null) {
      return System.identityHashCode(host);
    }
    return INTEROP.hasIdentity(foreign)
        ? INTEROP.identityHashCode(foreign)
        : System.identityHashCode(foreign);
  }

  private static boolean isSame(ForeignObject known, Object foreign) {
    return known.foreign() == foreign || INTEROP.isIdentical(foreign, known.foreign(), INTEROP);
  }

  private void makeRoom() {
    for (Reference<?> dead = collected.poll(); dead != null; dead = collected.poll()) {
      unlink((Entry) dead);
    }
    if (count >= table.length) {
      @Nullable Entry[] old = table;
      table = new Entry[old.length * 2];
      for (Entry first : old) {
        for (Entry entry = first; entry != null; ) {
          Entry next = entry.next;
          link(entry);
          entry = next;
        }
      }
    }
  }

  private void link(Entry entry) {
    int bucket = entry.hash & (table.length - 1);
    entry.next = table[bucket];
    table[bucket] = entry;
  }

  private void unlink(Entry dead) {
    int bucket = dead.hash & (table.length - 1);
    if (table[bucket] == dead) {
      table[bucket] = dead.next;
    }
    for (Entry entry = table[bucket]; entry != null; entry = entry.next) {
      if (entry.next == dead) {
        entry.next = dead.next;
      }
    }
    count--;
  }
}
