package org.ellipsisjs.runtime.object;

import java.util.Arrays;
import java.util.Objects;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/ecma262/#sec-arguments-exotic-objects. While it is lazy it is only a view of its
 * frame's array, which nodes read directly; any other use copies the values into real elements.
 */
public final class JsArguments extends JsObject {
  private final Object[] frame;

  /** For each parameter its slot in {@link #environment}, or -1; null when unmapped. */
  private int @Nullable [] mappedSlots;

  /** Null while the parameters are frame slots that nothing can have changed. */
  private Object @Nullable [] environment;

  public JsArguments(
      JsObject prototype,
      Object[] frame,
      int @Nullable [] mappedSlots,
      Object @Nullable [] environment) {
    super(ObjectKind.ARGUMENTS, prototype);
    this.frame = frame;
    this.mappedSlots = mappedSlots;
    this.environment = environment;
  }

  /** Whether the frame's array still holds exactly what this object shows. */
  public boolean isView() {
    if (!isLazy()) {
      return false;
    }
    for (int i = 0; environment != null && mappedSlots != null && i < mappedSlots.length; i++) {
      if (!isUnchanged(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether this one element is still what the frame's array holds. */
  public boolean isInView(long index) {
    return isLazy() && index < FrameLayout.count(frame) && isUnchanged((int) index);
  }

  private boolean isUnchanged(int index) {
    return environment == null
        || mappedSlots == null
        || index >= mappedSlots.length
        || mappedSlots[index] < 0
        || index >= FrameLayout.count(frame)
        || environment[mappedSlots[index]] == frame[FrameLayout.FIRST_ARGUMENT + index];
  }

  /** Whether that is so from this index on, though earlier parameters may have been assigned. */
  public boolean isViewFrom(long index) {
    return isLazy() && (environment == null || mappedSlots == null || index >= mappedSlots.length);
  }

  /** An argument of an object that is still lazy, or its parameter's current value. */
  public Object lazyElement(int index) {
    int slot = mappedSlots == null || index >= mappedSlots.length ? -1 : mappedSlots[index];
    return environment == null || slot < 0
        ? frame[FrameLayout.FIRST_ARGUMENT + index]
        : Environment.read(environment, slot);
  }

  public Object[] frame() {
    return frame;
  }

  /**
   * The value of a parameter that lives in a frame slot, which a write to this object overrides.
   */
  public Object parameter(int index, Object passed) {
    Object[] cells = environment;
    return cells == null || index >= FrameLayout.count(frame)
        ? passed
        : Environment.read(cells, Environment.FIRST_SLOT + index);
  }

  /** Follows an assignment to a parameter that lives in a frame slot. */
  public void setParameter(int index, Object value) {
    if (index < FrameLayout.count(frame)) {
      cells()[Environment.FIRST_SLOT + index] = value;
    }
  }

  private Object[] cells() {
    if (environment == null) {
      int mapped = Math.min(Objects.requireNonNull(mappedSlots).length, FrameLayout.count(frame));
      environment = new Object[Environment.FIRST_SLOT + mapped];
      System.arraycopy(
          frame, FrameLayout.FIRST_ARGUMENT, environment, Environment.FIRST_SLOT, mapped);
    }
    return environment;
  }

  @Override
  protected void populate() {
    int count = FrameLayout.count(frame);
    Realm realm = ((JsFunction) FrameLayout.callee(frame)).realm();
    setElements(Arrays.copyOfRange(frame, FrameLayout.FIRST_ARGUMENT, frame.length), count);
    define(Keys.LENGTH, count, Attributes.NOT_ENUMERABLE);
    if (mappedSlots == null) {
      JsObject thrower = realm.intrinsic(Intrinsic.THROW_TYPE_ERROR);
      define(Keys.CALLEE, new Accessor(thrower, thrower), Attributes.NONE);
    } else {
      define(Keys.CALLEE, FrameLayout.callee(frame), Attributes.NOT_ENUMERABLE);
      mappedSlots = Arrays.copyOf(mappedSlots, Math.min(mappedSlots.length, count));
      mapParameters(mappedSlots.length);
    }
    define(Symbol.ITERATOR, realm.intrinsic(Intrinsic.ARRAY_VALUES), Attributes.NOT_ENUMERABLE);
  }

  private void mapParameters(int mapped) {
    if (mapped == 0) {
      return;
    }
    // Nodes read and write dense storage directly, which would miss the parameters.
    Elements.makeSparse(this);
    environment = cells();
  }

  private int slotOf(Object key) {
    ensurePopulated();
    return mappedSlots != null && key instanceof Long index && index < mappedSlots.length
        ? mappedSlots[index.intValue()]
        : -1;
  }

  private void unmap(Object key) {
    if (slotOf(key) >= 0) {
      Objects.requireNonNull(mappedSlots)[((Long) key).intValue()] = -1;
    }
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    int slot = slotOf(key);
    return slot < 0
        ? super.peekOwn(key)
        : Environment.read(Objects.requireNonNull(environment), slot);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    PropertyDescriptor own = super.getOwnProperty(key);
    int slot = slotOf(key);
    return own == null || slot < 0
        ? own
        : own.withValue(Environment.read(Objects.requireNonNull(environment), slot));
  }

  @Override
  public boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    if (!super.defineOwnProperty(key, descriptor)) {
      return false;
    }
    int slot = slotOf(key);
    if (slot >= 0 && descriptor.value() != null) {
      Objects.requireNonNull(environment)[slot] = descriptor.value();
    }
    if (descriptor.isAccessor()
        || (descriptor.has(Attributes.WRITABLE) && !descriptor.isWritable())) {
      unmap(key);
    }
    return true;
  }

  @Override
  public boolean delete(Object key) {
    if (!super.delete(key)) {
      return false;
    }
    unmap(key);
    return true;
  }
}
