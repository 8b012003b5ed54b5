package org.ellipsisjs.runtime.foreign;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A field that interop shows.
 *
 * @param readable the field, if it may be read without interop
 */
record JavaField(Class<?> type, @Nullable Field readable) {
  static JavaField of(ForeignObject owner, String name) {
    Class<?> holder = owner.type().javaClass;
    for (Field field : holder == null ? new Field[0] : holder.getFields()) {
      if (field.getName().equals(name)
          && Modifier.isStatic(field.getModifiers()) == owner.type().statics) {
        return new JavaField(
            field.getType(), Overload.isPublic(field.getDeclaringClass()) ? field : null);
      }
    }
    return new JavaField(Object.class, null);
  }

  /** The JavaScript value, or null if interop has to read it. */
  @Nullable Object read(ForeignObject owner) {
    try {
      return readable == null
          ? null
          : ForeignValues.importJava(readable.get(owner.host()), owner.agent);
    } catch (IllegalAccessException | LinkageError unreadable) {
      return null;
    }
  }

  @Nullable MethodHandle reader() {
    try {
      return readable == null
          ? null
          : Overload.withReceiver(MethodHandles.publicLookup().unreflectGetter(readable), readable);
    } catch (IllegalAccessException unreadable) {
      return null;
    }
  }
}
