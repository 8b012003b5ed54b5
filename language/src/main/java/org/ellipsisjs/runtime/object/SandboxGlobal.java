package org.ellipsisjs.runtime.object;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/**
 * The global object of a realm that {@code vm.createContext} made. Its variables are those of the
 * program's own object, in front of the language's globals.
 */
public final class SandboxGlobal extends CellObject {
  private final JsObject sandbox;

  /** The names of declarations, which code in the realm cannot delete. */
  private final Set<Object> declared = new HashSet<>();

  public SandboxGlobal(
      Realm realm, JsObject prototype, Map<Object, Preset> presets, JsObject sandbox) {
    super(realm, prototype, presets);
    this.sandbox = sandbox;
  }

  /** No node may keep a cell, since the sandbox can change behind it. */
  @Override
  public @Nullable PropertyCell cell(Object key) {
    return null;
  }

  @Override
  public int attributesOf(Object key) {
    PropertyDescriptor own = sandbox.getOwnProperty(key);
    return own == null ? super.attributesOf(key) : own.attributes();
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    return sandbox.hasProperty(key) ? seenInside(sandbox.get(key)) : super.peekOwn(key);
  }

  private Object seenInside(Object value) {
    return value == sandbox ? this : value;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    PropertyDescriptor own = sandbox.getOwnProperty(key);
    return own == null ? super.getOwnProperty(key) : own;
  }

  @Override
  public boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    Object value = descriptor.value();
    if (value != null && !descriptor.isConfigurable() && !hasProperty(key)) {
      declared.add(key);
    }
    // A declaration must leave the sandbox's owner free to delete the property.
    return sandbox.defineOwnProperty(
        key,
        value != null && descriptor.isWritable() && descriptor.isEnumerable()
            ? PropertyDescriptor.data(value, Attributes.ALL)
            : descriptor);
  }

  @Override
  public boolean set(Object key, Object value, Object receiver) {
    return sandbox.set(key, value, receiver == this ? sandbox : receiver);
  }

  @Override
  public boolean delete(Object key) {
    return !declared.contains(key) && sandbox.delete(key) && super.delete(key);
  }

  @Override
  public List<Object> ownPropertyKeys() {
    Set<Object> keys = new LinkedHashSet<>(super.ownPropertyKeys());
    keys.addAll(sandbox.ownPropertyKeys());
    return new ArrayList<>(keys);
  }
}
