package org.ellipsisjs.runtime.foreign;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Elements of Java arrays. Reflection would make a native call for each. */
public final class JavaArrays {
  private JavaArrays() {}

  public static @Nullable Object get(Object array, int index) {
    if (array instanceof Object[] objects) {
      return objects[index];
    } else if (array instanceof int[] ints) {
      return ints[index];
    } else if (array instanceof double[] doubles) {
      return doubles[index];
    } else if (array instanceof long[] longs) {
      return longs[index];
    }
    return array instanceof byte[] bytes ? (Object) bytes[index] : Array.get(array, index);
  }

  /** The value is of the element's own class. */
  public static void set(Object array, int index, @Nullable Object value) {
    if (array instanceof Object[] objects) {
      objects[index] = value;
    } else if (array instanceof int[] ints && value instanceof Integer element) {
      ints[index] = element;
    } else if (array instanceof double[] doubles && value instanceof Double element) {
      doubles[index] = element;
    } else if (array instanceof long[] longs && value instanceof Long element) {
      longs[index] = element;
    } else {
      Array.set(array, index, value);
    }
  }
}
