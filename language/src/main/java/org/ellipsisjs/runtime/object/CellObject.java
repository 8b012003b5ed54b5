package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/**
 * The global object, or the record of top-level lexical bindings. Its named properties are cells.
 * Those that it is born with cost nothing until one is used, which keeps a new context cheap.
 */
public class CellObject extends JsObject {
  /** A property that every such object starts with. */
  public record Preset(int attributes, Function<Realm, Object> create) {}

  private final Realm realm;
  private Map<Object, Preset> presets;
  private final Map<Object, PropertyCell> cells = new LinkedHashMap<>();
  private Set<Object> deletedPresets = Set.of();
  private int version;

  public CellObject(Realm realm, @Nullable JsObject prototype, Map<Object, Preset> presets) {
    super(ObjectKind.GLOBAL, prototype);
    this.realm = realm;
    this.presets = presets;
  }

  /** Adds or replaces presets. No code may have looked up their keys yet. */
  @TruffleBoundary
  public void addPresets(Map<Object, Preset> more) {
    presets = new LinkedHashMap<>(presets);
    presets.putAll(more);
  }

  @Override
  public void abandon() {
    super.abandon();
    cells.clear();
  }

  public Map<Object, Preset> presets() {
    return presets;
  }

  /** The same as {@link #addPresets}, with a whole table that other objects may share. */
  public void replacePresets(Map<Object, Preset> all) {
    presets = all;
  }

  /** The cell of an own property, with its value made. */
  @TruffleBoundary
  public @Nullable PropertyCell cell(Object key) {
    return storedCell(key);
  }

  private @Nullable PropertyCell storedCell(Object key) {
    PropertyCell cell = cells.get(key);
    Preset preset = cell == null ? presetOf(key) : null;
    if (preset == null) {
      return cell;
    }
    Realm previous = realm.agent().enter(realm);
    try {
      put(key, preset.create().apply(realm), preset.attributes());
    } finally {
      realm.agent().enter(previous);
    }
    cell = Objects.requireNonNull(cells.get(key));
    cell.initial = cell.stored();
    return cell;
  }

  /** Whether the property has a value here, which a preset gets when it is first used. */
  final boolean isMade(Object key) {
    return cells.containsKey(key);
  }

  /** Whether it is a configurable preset that a look at its value would have to make. */
  @TruffleBoundary
  public final boolean awaitsValue(Object key) {
    Preset preset = isMade(key) ? null : presetOf(key);
    return preset != null && (preset.attributes() & Attributes.CONFIGURABLE) != 0;
  }

  /** Whether the property is still the one that the object was born with. */
  @TruffleBoundary
  public boolean isAsBorn(Object key) {
    PropertyCell cell = cells.get(key);
    return presetOf(key) != null && (cell == null || cell.initial == cell.stored());
  }

  /** The keys of the enumerable properties, but for those that it was born with. */
  public List<Object> addedKeys() {
    List<Object> keys = new ArrayList<>();
    cells.forEach(
        (key, cell) -> {
          if ((cell.attributes() & Attributes.ENUMERABLE) != 0 && !isAsBorn(key)) {
            keys.add(key);
          }
        });
    return keys;
  }

  /** Changes whenever a property is defined or removed. */
  public int version() {
    return version;
  }

  /** Makes every node that holds the key's cell look the name up again. */
  @TruffleBoundary
  public void replaceCell(Object key) {
    PropertyCell old = cells.get(key);
    if (old != null) {
      PropertyCell copy = new PropertyCell(old.attributes());
      copy.define(old.stored(), old.attributes());
      cells.put(key, copy);
      old.define(null, Attributes.NONE);
    }
  }

  /** Those of an own property, or -1. It does not make a preset's value. */
  @TruffleBoundary
  public int attributesOf(Object key) {
    PropertyCell cell = cells.get(key);
    Preset preset = presetOf(key);
    return cell != null ? cell.attributes() : preset != null ? preset.attributes() : -1;
  }

  @Override
  public boolean hasProperty(Object key) {
    return attributesOf(key) >= 0 || super.hasProperty(key);
  }

  @Override
  public boolean set(Object key, Object value, Object receiver) {
    Preset preset = receiver == this && !cells.containsKey(key) ? presetOf(key) : null;
    if (preset == null || (preset.attributes() & Attributes.WRITABLE) == 0) {
      return super.set(key, value, receiver);
    }
    put(key, value, preset.attributes());
    return true;
  }

  @Override
  public boolean delete(Object key) {
    int attributes = attributesOf(key);
    if (attributes < 0 || (attributes & Attributes.CONFIGURABLE) == 0) {
      return super.delete(key);
    }
    remove(key);
    return true;
  }

  private @Nullable Preset presetOf(Object key) {
    return deletedPresets.contains(key) ? null : presets.get(key);
  }

  @Nullable Object peek(Object key) {
    PropertyCell cell = storedCell(key);
    return cell == null ? null : cell.stored();
  }

  void put(Object key, Object stored, int attributes) {
    version++;
    PropertyCell cell = cells.get(key);
    if (cell == null) {
      cell = new PropertyCell(attributes);
      cells.put(key, cell);
    }
    cell.define(stored, stored instanceof Accessor ? attributes | Attributes.ACCESSOR : attributes);
  }

  void remove(Object key) {
    version++;
    PropertyCell cell = cells.remove(key);
    if (cell != null) {
      cell.define(null, Attributes.NONE);
    }
    if (presetOf(key) != null) {
      deletedPresets = new HashSet<>(deletedPresets);
      deletedPresets.add(key);
    }
  }

  /** In order of creation, in which the presets come first. */
  Object[] keys() {
    Set<Object> keys = new LinkedHashSet<>(presets.keySet());
    keys.removeAll(deletedPresets);
    keys.addAll(cells.keySet());
    return keys.toArray();
  }
}
