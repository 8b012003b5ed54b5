package org.ellipsisjs.runtime.memory;

import com.oracle.truffle.api.TruffleOptions;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of any object. Those of another module take {@code sun.misc.Unsafe}, which
 * Truffle cannot run without either. Nothing is ever written this way.
 */
public final class RawFields {
  /** One field that holds a reference. */
  interface Reader {
    @Nullable Object read(Object owner) throws Throwable;
  }

  private static final class Unsafe {
    static final MethodHandle OFFSET = method("objectFieldOffset", long.class, Field.class);
    static final MethodHandle GET = method("getObject", Object.class, Object.class, long.class);

    private static MethodHandle method(String name, Class<?> result, Class<?>... parameters) {
      try {
        Class<?> type = Class.forName("sun.misc.Unsafe");
        Field instance = type.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        return MethodHandles.publicLookup()
            .findVirtual(type, name, MethodType.methodType(result, parameters))
            .bindTo(instance.get(null));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private RawFields() {}

  /** Reads one field of a class that is not ours. It gives null if it cannot. */
  public static Function<Object, @Nullable Object> named(
      Class<?> host, String nested, String name) {
    try {
      Class<?> type = Class.forName(host.getName() + "$" + nested, false, host.getClassLoader());
      Reader reader = readerOf(type.getDeclaredField(name));
      return owner -> type.isInstance(owner) ? read(reader, owner) : null;
    } catch (ReflectiveOperationException absent) {
      return unused -> null;
    }
  }

  static @Nullable Object read(Reader reader, Object owner) {
    try {
      return reader.read(owner);
    } catch (RuntimeException | Error failure) {
      throw failure;
    } catch (Throwable impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** It gives null for a field of another module's record or lambda, which nothing can read. */
  static Reader readerOf(Field field) {
    if (field.trySetAccessible()) {
      return field::get;
    }
    Class<?> owner = field.getDeclaringClass();
    if (TruffleOptions.AOT || owner.isHidden() || owner.isRecord()) {
      return unused -> null;
    }
    long offset =
        (Long)
            Objects.requireNonNull(read(unused -> (long) Unsafe.OFFSET.invokeExact(field), field));
    return object -> Unsafe.GET.invokeExact(object, offset);
  }
}
