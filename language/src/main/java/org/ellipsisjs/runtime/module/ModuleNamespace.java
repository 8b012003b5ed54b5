package org.ellipsisjs.runtime.module;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.module.ModuleRecord.ResolvedBinding;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/ecma262/#sec-module-namespace-exotic-objects. Symbol keys are ordinary
 * properties.
 */
public final class ModuleNamespace extends JsObject {
  private static final int EXPORT_ATTRIBUTES = Attributes.WRITABLE | Attributes.ENUMERABLE;

  /** Finds its variable on first use, because namespaces may export each other. */
  private static final class Export {
    private final ResolvedBinding binding;
    private Environment.@Nullable Indirection variable;

    Export(ResolvedBinding binding) {
      this.binding = binding;
    }

    @Nullable Object read() {
      if (variable == null) {
        variable = binding.locate();
      }
      Object stored = variable.environment()[variable.slot()];
      return stored == null ? null : Environment.unwrap(stored);
    }
  }

  private final Supplier<Map<String, ResolvedBinding>> sortedExports;
  private @Nullable Map<Object, Export> known;

  ModuleNamespace(Supplier<Map<String, ResolvedBinding>> sortedExports) {
    super(ObjectKind.EXOTIC, null);
    this.sortedExports = sortedExports;
    define(Symbol.TO_STRING_TAG, Strings.of("Module"), Attributes.NONE);
    super.preventExtensions();
  }

  /** Listed on first use, by when a CommonJS module has run. */
  private Map<Object, Export> exports() {
    if (known == null) {
      Map<Object, Export> exports = new LinkedHashMap<>();
      sortedExports
          .get()
          .forEach((name, binding) -> exports.put(Keys.of(name), new Export(binding)));
      known = exports;
    }
    return known;
  }

  /**
   * Reads one export without looking it up again. It gives null where {@code get} has to decide.
   */
  public Supplier<@Nullable Object> readerOf(Object key) {
    Export export = exports().get(key);
    return export == null ? () -> null : export::read;
  }

  /** Whether reading this export would throw, as its declaration has not run yet. */
  public boolean isUninitialized(Object key) {
    Export export = exports().get(key);
    return export != null && export.read() == null;
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    Export export = exports().get(key);
    if (export == null) {
      return key instanceof Symbol ? super.peekOwn(key) : null;
    }
    Object value = export.read();
    if (value == null) {
      throw Errors.referenceError("Cannot access '%s' before initialization", key);
    }
    return value;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    if (key instanceof Symbol) {
      return super.getOwnProperty(key);
    }
    Object value = peekOwn(key);
    return value == null ? null : PropertyDescriptor.data(value, EXPORT_ATTRIBUTES);
  }

  @Override
  public boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    PropertyDescriptor current = getOwnProperty(key);
    if (current == null || !descriptor.isCompatible(false, current)) {
      return false;
    }
    Object value = descriptor.value();
    return (!descriptor.has(Attributes.WRITABLE) || descriptor.isWritable() == current.isWritable())
        && (value == null || Comparisons.sameValue(value, current.valueOrUndefined()));
  }

  @Override
  public boolean hasProperty(Object key) {
    return key == Symbol.TO_STRING_TAG || exports().containsKey(key);
  }

  @Override
  public boolean set(Object key, Object value, Object receiver) {
    return false;
  }

  @Override
  public boolean delete(Object key) {
    return !hasProperty(key);
  }

  @Override
  public List<Object> ownPropertyKeys() {
    List<Object> keys = new ArrayList<>(exports().keySet());
    keys.add(Symbol.TO_STRING_TAG);
    return keys;
  }
}
