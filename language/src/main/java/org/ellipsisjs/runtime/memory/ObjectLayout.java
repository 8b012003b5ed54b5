package org.ellipsisjs.runtime.memory;

import com.oracle.truffle.api.nodes.Node;
import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.call.Entry;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignType;
import org.ellipsisjs.runtime.foreign.ForeignTypes;
import org.ellipsisjs.runtime.realm.SharedState;

/** The size of a class's objects, and the fields to follow. Zero for one that no context owns. */
record ObjectLayout(long bytes, RawFields.Reader[] fields) {
  /** The JVM compresses references in a heap of less than 32 GB. */
  static final int REFERENCE_BYTES = Runtime.getRuntime().maxMemory() < 32L << 30 ? 4 : 8;

  private static final int HEADER_BYTES = 12;
  private static final int ARRAY_HEADER_BYTES = 16;
  private static final ObjectLayout NOT_OWNED = new ObjectLayout(0, new RawFields.Reader[0]);

  /** How the names of the classes that hold a script's data begin. */
  private static final List<String> OWNED =
      List.of(
          "org.ellipsisjs.runtime.",
          "org.ellipsisjs.spi.",
          "org.ellipsisjs.builtins.",
          "org.ellipsisjs.host.",
          "org.ellipsisjs.nodes.",
          "org.ellipsisjs.interop.",
          "org.ellipsisjs.bytecode.Interpreter$Suspended",
          "com.oracle.truffle.api.strings.",
          "com.oracle.truffle.api.impl.FrameWithoutBoxing",
          "java.lang.String",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Double",
          "java.lang.ref.WeakReference",
          "java.math.",
          "java.nio.Heap",
          "java.io.ByteArrayOutputStream",
          "java.util.concurrent.ConcurrentHashMap",
          "java.util.concurrent.LinkedBlocking");

  /** What the contexts of an engine share. */
  private static final List<Class<?>> SHARED =
      List.of(
          SharedState.class,
          Node.class,
          Entry.class,
          Enum.class,
          ForeignTypes.class,
          ForeignType.class,
          ForeignMember.class);

  private static final List<String> NOT_DATA =
      List.of("org.ellipsisjs.runtime.limit.", "org.ellipsisjs.runtime.object.Transitions");

  private static final ClassValue<ObjectLayout> KNOWN =
      new ClassValue<>() {
        @Override
        protected ObjectLayout computeValue(Class<?> type) {
          return isOwned(type) ? describe(type) : NOT_OWNED;
        }
      };

  static ObjectLayout of(Class<?> type) {
    return KNOWN.get(type);
  }

  static long bytesOfArray(Class<?> element, int length) {
    return align(ARRAY_HEADER_BYTES + (long) length * bytesOf(element));
  }

  private static boolean isOwned(Class<?> type) {
    String name = type.getName();
    return (type.getPackageName().equals("java.util")
            || OWNED.stream().anyMatch(name::startsWith)
            || ExtensionPackages.contain(type))
        && NOT_DATA.stream().noneMatch(name::startsWith)
        && SHARED.stream().noneMatch(shared -> shared.isAssignableFrom(type));
  }

  private static ObjectLayout describe(Class<?> type) {
    long bytes = HEADER_BYTES;
    List<RawFields.Reader> readers = new ArrayList<>();
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      // A Java object is the application's, and a weak reference keeps nothing alive.
      boolean follows = at != ForeignObject.class && at != Reference.class && at != Throwable.class;
      for (Field field : at.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          bytes += bytesOf(field.getType());
          if (follows && !field.getType().isPrimitive()) {
            readers.add(RawFields.readerOf(field));
          }
        }
      }
    }
    return new ObjectLayout(align(bytes), readers.toArray(new RawFields.Reader[0]));
  }

  private static int bytesOf(Class<?> type) {
    if (!type.isPrimitive()) {
      return REFERENCE_BYTES;
    } else if (type == long.class || type == double.class) {
      return Long.BYTES;
    } else if (type == int.class || type == float.class) {
      return Integer.BYTES;
    }
    return type == char.class || type == short.class ? Short.BYTES : Byte.BYTES;
  }

  private static long align(long bytes) {
    return (bytes + Long.BYTES - 1) & -Long.BYTES;
  }
}
