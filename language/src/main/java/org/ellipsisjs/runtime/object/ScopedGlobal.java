package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * A global object of {@code javax.script}. A name that no script has declared is looked up in the
 * application's bindings each time that it is read, and then in the {@link Dialect}.
 */
public final class ScopedGlobal extends CellObject {
  /** The application's side. */
  public interface Outer {
    /** The JavaScript value, or null if no scope has the name. */
    @Nullable Object find(String name);

    /**
     * Whether the name counts as the global object's own, so that a {@code var} leaves it alone.
     */
    boolean declares(String name);

    /** All such names. */
    Collection<String> declared();

    /** Whether it wins over the language's global of that name. */
    boolean replacesBuiltin(String name);
  }

  private final Realm realm;
  private @Nullable Outer outer;

  public ScopedGlobal(Realm realm, JsObject prototype, Map<Object, Preset> presets) {
    super(realm, prototype, presets);
    this.realm = realm;
  }

  public void setOuter(@Nullable Outer scope) {
    outer = scope;
  }

  /** Whether the object itself has the property. */
  public boolean stores(Object key) {
    return super.attributesOf(key) >= 0;
  }

  /** Get of such a property, whatever the bindings have. */
  public Object getStored(Object key) {
    Object stored = super.peekOwn(key);
    return stored instanceof Accessor accessor ? accessor.get(this) : Undefined.ifAbsent(stored);
  }

  /** The value of a name that is not stored here, or null. */
  public @Nullable Object findOutside(String name) {
    Object value = outer == null ? null : outer.find(name);
    Dialect dialect = realm.agent().shared().dialect();
    return value != null || dialect == null ? value : dialect.global(realm, name);
  }

  /**
   * Whether the bindings come before a stored property. Old scripts know nothing of the host's
   * globals, so those always yield. The language's are too hot for that: only their first use asks.
   */
  private boolean yields(Object key) {
    if (realm.agent().shared().isHostGlobal(key)) {
      return isAsBorn(key);
    }
    return outer != null && !isMade(key) && outer.replacesBuiltin(key.toString());
  }

  @Override
  @TruffleBoundary
  public @Nullable PropertyCell cell(Object key) {
    return !stores(key) || yields(key) ? null : super.cell(key);
  }

  @Override
  @TruffleBoundary
  public int attributesOf(Object key) {
    int stored = super.attributesOf(key);
    return stored < 0 && isDeclaredOutside(key) ? Attributes.ALL : stored;
  }

  private boolean isDeclaredOutside(Object key) {
    return outer != null && key instanceof TruffleString && outer.declares(key.toString());
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    Object value =
        key instanceof TruffleString && (!stores(key) || yields(key))
            ? findOutside(key.toString())
            : null;
    return value != null ? value : super.peekOwn(key);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    Object value =
        (stores(key) ? yields(key) : isDeclaredOutside(key)) ? findOutside(key.toString()) : null;
    return value != null
        ? PropertyDescriptor.data(value, Attributes.ALL)
        : super.getOwnProperty(key);
  }

  @Override
  public List<Object> ownPropertyKeys() {
    Set<Object> keys = new LinkedHashSet<>(super.ownPropertyKeys());
    if (outer != null) {
      outer.declared().forEach(name -> keys.add(Keys.of(name)));
    }
    return new ArrayList<>(keys);
  }
}
