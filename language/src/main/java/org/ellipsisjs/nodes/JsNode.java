package org.ellipsisjs.nodes;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Protector;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;

/** The base of every node. */
@TypeSystemReference(JsTypes.class)
@ImportStatic({CacheLimits.class, Keys.class, Symbol.class})
public abstract class JsNode extends Node {
  protected final Realm realm() {
    return Realm.get(this);
  }

  protected final JsObject intrinsic(Intrinsic which) {
    return realm().intrinsic(which);
  }

  /** False when the option that forces every general path is set. */
  @Idempotent
  protected final boolean fastPaths() {
    return SharedState.get(this).fastPaths();
  }

  protected final Assumption oneRealmPerContext() {
    return SharedState.get(this).oneRealmPerContext();
  }

  protected final boolean isIntact(Protector protector) {
    return SharedState.isIntact(this, protector);
  }

  /** Adopts a new cache entry, and returns a copy of the cache with it and without stale ones. */
  protected final <T extends Node> T[] withEntry(T[] entries, T entry, Predicate<T> stale) {
    List<T> kept = new ArrayList<>(Arrays.asList(entries));
    kept.removeIf(stale);
    kept.add(insert(entry));
    T[] result = kept.toArray(Arrays.copyOf(entries, kept.size()));
    // Another context's thread may read the cache at any moment.
    java.lang.invoke.VarHandle.storeStoreFence();
    return result;
  }

  /** Gives a node that only lowered steps will use its place in the tree. */
  public final <T extends Node> T adopt(T node) {
    return insert(node);
  }
}
