package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-string-exotic-objects */
public final class StringObject extends PrimitiveWrapper {
  public StringObject(JsObject prototype, TruffleString value) {
    super(ObjectKind.STRING, prototype, value);
  }

  /** The own property that a string has for this key. */
  public static @Nullable Object ownValue(TruffleString string, Object key) {
    if (key instanceof Long index) {
      return index < Strings.length(string)
          ? Strings.of(Strings.charAt(string, index.intValue()))
          : null;
    }
    return Keys.equal(Keys.LENGTH, key) ? Strings.length(string) : null;
  }

  public TruffleString string() {
    return (TruffleString) value();
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    Object own = ownValue(string(), key);
    return own != null ? own : super.peekOwn(key);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    Object own = ownValue(string(), key);
    return own == null
        ? super.getOwnProperty(key)
        : PropertyDescriptor.data(
            own, key instanceof Long ? Attributes.ENUMERABLE : Attributes.NONE);
  }

  @Override
  public boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    return ownValue(string(), key) == null
        ? super.defineOwnProperty(key, descriptor)
        : descriptor.isCompatible(false, getOwnProperty(key));
  }

  @Override
  public List<Object> ownPropertyKeys() {
    ensurePopulated();
    List<Object> keys = new ArrayList<>();
    for (long index = 0; index < Strings.length(string()); index++) {
      keys.add(index);
      Safepoint.poll(null);
    }
    Elements.addKeys(this, keys);
    keys.add(Keys.LENGTH);
    NamedProperties.addKeys(this, keys);
    return keys;
  }
}
