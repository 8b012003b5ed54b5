package org.ellipsisjs.bytecode;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.foreign.ForeignWrapper;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Sets of the kinds of value that an operand has had, as bits. */
public final class Kinds {
  public static final int INT = 1;
  public static final int DOUBLE = 1 << 1;
  public static final int BOOLEAN = 1 << 2;
  public static final int STRING = 1 << 3;
  public static final int UNDEFINED = 1 << 4;
  public static final int NULL = 1 << 5;

  /** An array, or a slice, with that store. */
  public static final int INT_ARRAY = 1 << 6;

  public static final int DOUBLE_ARRAY = 1 << 7;
  public static final int OBJECT_ARRAY = 1 << 8;
  public static final int OTHER_ARRAY = 1 << 9;
  public static final int TYPED_ARRAY = 1 << 10;
  public static final int FUNCTION = 1 << 11;
  public static final int PLAIN = 1 << 12;
  public static final int OTHER_OBJECT = 1 << 13;
  public static final int INT_CELL = 1 << 14;
  public static final int DOUBLE_CELL = 1 << 15;
  public static final int OTHER = 1 << 16;
  public static final int FOREIGN = 1 << 17;

  public static final int NUMBER = INT | DOUBLE;
  public static final int NULLISH = UNDEFINED | NULL;
  public static final int DENSE_ARRAY = INT_ARRAY | DOUBLE_ARRAY | OBJECT_ARRAY;
  public static final int ARRAY = DENSE_ARRAY | OTHER_ARRAY;
  public static final int OBJECT = ARRAY | TYPED_ARRAY | FUNCTION | PLAIN | OTHER_OBJECT | FOREIGN;

  private Kinds() {}

  /** Whether there are some, and all are among those allowed. */
  public static boolean only(int kinds, int allowed) {
    return kinds != 0 && (kinds & ~allowed) == 0;
  }

  public static boolean any(int kinds, int wanted) {
    return (kinds & wanted) != 0;
  }

  public static int of(@Nullable Object value) {
    if (value instanceof Integer) {
      return INT;
    } else if (value instanceof JsObject object) {
      return ofObject(object);
    } else if (value instanceof TruffleString) {
      return STRING;
    } else if (value instanceof Double) {
      return DOUBLE;
    } else if (value instanceof Boolean) {
      return BOOLEAN;
    } else if (value == Undefined.INSTANCE) {
      return UNDEFINED;
    } else if (value == Null.INSTANCE) {
      return NULL;
    } else if (value instanceof Environment.IntCell) {
      return INT_CELL;
    } else if (value instanceof Environment.DoubleCell) {
      return DOUBLE_CELL;
    }
    return value instanceof Slice slice ? ofStore(slice.store()) : OTHER;
  }

  private static int ofObject(JsObject object) {
    if (object instanceof PlainObject) {
      return PLAIN;
    } else if (object instanceof JsArray) {
      return ofStore(object.elements());
    } else if (object instanceof JsFunction) {
      return FUNCTION;
    } else if (object instanceof ForeignWrapper) {
      return FOREIGN;
    }
    return object instanceof JsTypedArray ? TYPED_ARRAY : OTHER_OBJECT;
  }

  private static int ofStore(Object store) {
    if (store instanceof int[]) {
      return INT_ARRAY;
    }
    return store instanceof Object[]
        ? OBJECT_ARRAY
        : store instanceof double[] ? DOUBLE_ARRAY : OTHER_ARRAY;
  }
}
