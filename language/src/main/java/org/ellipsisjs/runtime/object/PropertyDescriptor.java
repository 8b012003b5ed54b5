package org.ellipsisjs.runtime.object;

import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/ecma262/#sec-property-descriptor-specification-type. An absent field is null, or
 * has no bit in {@code present}.
 *
 * @param attributes the {@link Attributes} that are true
 * @param present the {@link Attributes} that are given
 */
public record PropertyDescriptor(
    @Nullable Object value,
    @Nullable Object getter,
    @Nullable Object setter,
    int attributes,
    int present) {

  public static PropertyDescriptor data(Object value, int attributes) {
    return new PropertyDescriptor(value, null, null, attributes, Attributes.ALL);
  }

  public static PropertyDescriptor accessor(
      @Nullable Object getter, @Nullable Object setter, int attributes) {
    return new PropertyDescriptor(
        null,
        getter,
        setter,
        attributes & ~Attributes.WRITABLE,
        Attributes.ENUMERABLE | Attributes.CONFIGURABLE);
  }

  public static PropertyDescriptor valueOnly(Object value) {
    return new PropertyDescriptor(value, null, null, 0, 0);
  }

  static PropertyDescriptor ofStored(Object stored, int flags) {
    return stored instanceof Accessor pair
        ? accessor(pair.getter(), pair.setter(), flags & Attributes.ALL)
        : data(stored, flags);
  }

  /** What storage holds for a complete descriptor: the value, or an {@link Accessor}. */
  Object stored() {
    return isAccessor()
        ? new Accessor(getterOrUndefined(), setterOrUndefined())
        : valueOrUndefined();
  }

  public Object valueOrUndefined() {
    return Undefined.ifAbsent(value);
  }

  public Object getterOrUndefined() {
    return Undefined.ifAbsent(getter);
  }

  public Object setterOrUndefined() {
    return Undefined.ifAbsent(setter);
  }

  public boolean has(int attribute) {
    return (present & attribute) != 0;
  }

  public boolean isWritable() {
    return (attributes & Attributes.WRITABLE) != 0;
  }

  public boolean isEnumerable() {
    return (attributes & Attributes.ENUMERABLE) != 0;
  }

  public boolean isConfigurable() {
    return (attributes & Attributes.CONFIGURABLE) != 0;
  }

  public boolean isAccessor() {
    return getter != null || setter != null;
  }

  public boolean isData() {
    return value != null || has(Attributes.WRITABLE);
  }

  public PropertyDescriptor withValue(Object newValue) {
    return new PropertyDescriptor(newValue, null, null, attributes, present);
  }

  /** https://tc39.es/ecma262/#sec-completepropertydescriptor */
  public PropertyDescriptor completed() {
    return isAccessor()
        ? accessor(getterOrUndefined(), setterOrUndefined(), attributes)
        : data(valueOrUndefined(), attributes);
  }

  /** https://tc39.es/ecma262/#sec-iscompatiblepropertydescriptor */
  public boolean isCompatible(boolean extensible, @Nullable PropertyDescriptor current) {
    if (current == null) {
      return extensible;
    }
    if (current.isConfigurable()) {
      return true;
    }
    if (isConfigurable()
        || (has(Attributes.ENUMERABLE) && isEnumerable() != current.isEnumerable())) {
      return false;
    }
    if (current.isAccessor()) {
      return !isData()
          && (getter == null || getter == current.getter)
          && (setter == null || setter == current.setter);
    }
    return !isAccessor()
        && (current.isWritable()
            || (!isWritable()
                && (value == null || Comparisons.sameValue(value, current.valueOrUndefined()))));
  }

  /** The complete descriptor that results from defining this one over {@code current}. */
  PropertyDescriptor appliedTo(@Nullable PropertyDescriptor current) {
    if (current == null) {
      return completed();
    }
    int merged = attributes | (current.attributes & ~present);
    if (isAccessor() || (current.isAccessor() && !isData())) {
      return accessor(
          getter != null ? getter : current.getterOrUndefined(),
          setter != null ? setter : current.setterOrUndefined(),
          merged);
    }
    return data(value != null ? value : current.valueOrUndefined(), merged);
  }
}
