package org.ellipsisjs.interop;

import java.util.function.Supplier;
import org.ellipsisjs.runtime.module.ModuleNamespace;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyCell;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.object.ScopedGlobal;
import org.ellipsisjs.runtime.realm.GlobalEnvironment;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * A global or a property that Java reads again and again. It keeps the place, and not the value.
 */
public final class NamedValue implements Supplier<Object> {
  private final Realm realm;
  private final JsObject holder;
  private final boolean isGlobal;
  private final Object key;
  private final int hash;
  private final @Nullable Supplier<@Nullable Object> export;
  private @Nullable PropertyCell cell;

  /** If the holder is the global object, top-level let and const come before it. */
  public NamedValue(Realm realm, JsObject holder, String name) {
    this.realm = realm;
    this.holder = holder;
    this.isGlobal = holder == realm.globalObject();
    this.key = Keys.intern(Keys.of(name));
    this.hash = key.hashCode();
    this.export = holder instanceof ModuleNamespace namespace ? namespace.readerOf(key) : null;
  }

  /** What a call gets as {@code this}. */
  public Object receiver() {
    return isGlobal ? Undefined.INSTANCE : holder;
  }

  /** A declaration that has not run does not count. */
  public boolean exists() {
    JsObject lexicals = realm.globals().lexicals();
    return (isGlobal && lexicals.hasProperty(key))
        ? lexicals.get(key) != GlobalEnvironment.UNINITIALIZED
        : holder.hasProperty(key);
  }

  /** Undefined if it does not exist. */
  @Override
  public Object get() {
    Object value = cell != null ? cell.value() : export != null ? export.get() : null;
    return value != null ? value : lookUp();
  }

  /** The same for a global, without asking the bindings of {@code javax.script}. */
  public Object getStored() {
    Object value = cell == null ? null : cell.value();
    if (value != null) {
      return value;
    }
    cell = realm.globals().cellOf(key);
    return cell == null && holder instanceof ScopedGlobal global ? global.getStored(key) : get();
  }

  private Object lookUp() {
    if (isGlobal) {
      cell = realm.globals().cellOf(key);
      Object value = cell == null ? null : cell.value();
      return value != null ? value : exists() ? holder.get(key) : Undefined.INSTANCE;
    }
    Object value = key instanceof Long ? null : QuickAccess.get(holder, key, hash);
    return value != null ? value : holder.get(key);
  }

  /** Assigns to a global. False if it is read-only, or its declaration has not run. */
  public boolean set(Object value) {
    if (cell != null && cell.isWritable()) {
      cell.write(value);
      return true;
    }
    JsObject lexicals = realm.globals().lexicals();
    JsObject owner = lexicals.hasProperty(key) ? lexicals : holder;
    boolean written = (owner == holder || exists()) && owner.set(key, value, owner);
    cell = written ? realm.globals().cellOf(key) : null;
    return written;
  }
}
