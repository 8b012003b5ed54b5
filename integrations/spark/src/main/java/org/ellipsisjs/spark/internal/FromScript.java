package org.ellipsisjs.spark.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.catalyst.util.TypeUtils;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.CharType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.apache.spark.sql.types.VarcharType;
import org.jspecify.annotations.Nullable;

/** Chooses how a script's result, copied as plain Java data, becomes Spark's value of a type. */
final class FromScript {
  /** It throws {@link Unfit}. */
  interface Converter {
    Object convert(Object value);
  }

  private final boolean bigInts;

  FromScript(Set<Option> options) {
    bigInts = options.contains(Option.LONGS_AS_BIG_INTS);
  }

  static @Nullable Object convert(Converter converter, @Nullable Object value, boolean nullable) {
    if (value == null && !nullable) {
      throw new Unfit("is null or undefined, where a value is required");
    }
    return value == null ? null : converter.convert(value);
  }

  /** Throws an IllegalArgumentException for a type that a script cannot give. */
  Converter of(DataType type) {
    if (type instanceof BooleanType) {
      return value -> as(Boolean.class, value, type);
    } else if (type instanceof CharType || type instanceof VarcharType) {
      throw new IllegalArgumentException("A script cannot return " + type.sql() + "; use STRING");
    } else if (type instanceof StringType) {
      return value -> Texts.fromScript(as(String.class, value, type));
    } else if (type instanceof ByteType) {
      return value -> (byte) Numbers.toWhole(value, type, Byte.MIN_VALUE, Byte.MAX_VALUE);
    } else if (type instanceof ShortType) {
      return value -> (short) Numbers.toWhole(value, type, Short.MIN_VALUE, Short.MAX_VALUE);
    } else if (type instanceof IntegerType) {
      return value -> (int) Numbers.toWhole(value, type, Integer.MIN_VALUE, Integer.MAX_VALUE);
    } else if (type instanceof LongType) {
      return value -> Numbers.toLong(value, bigInts);
    } else if (type instanceof FloatType) {
      return value -> Numbers.toFloat(value, type);
    } else if (type instanceof DoubleType) {
      return value -> Numbers.toDouble(value, type);
    } else if (type instanceof DecimalType decimal) {
      return value -> Numbers.toDecimal(value, decimal, bigInts);
    } else if (type instanceof BinaryType) {
      return value -> toBytes(value, type);
    } else if (type instanceof DateType) {
      return value -> Times.toDate(value, type);
    } else if (type instanceof TimestampType) {
      return value -> Times.toTimestamp(value, type);
    } else if (type instanceof TimestampNTZType) {
      return value -> Times.toLocal(value, type);
    } else if (type instanceof ArrayType array) {
      return ofArray(array);
    } else if (type instanceof MapType map) {
      return ofMap(map);
    } else if (type instanceof StructType struct) {
      return ofStruct(struct);
    }
    throw new IllegalArgumentException("A script cannot return " + type.sql());
  }

  private static <T> T as(Class<T> kind, Object value, DataType type) {
    if (!kind.isInstance(value)) {
      throw Unfit.of(value, type);
    }
    return kind.cast(value);
  }

  /** Within other data, a Uint8Array arrives as a list. */
  private static byte[] toBytes(Object value, DataType type) {
    if (value instanceof byte[] bytes) {
      return bytes;
    }
    List<?> list = as(List.class, value, type);
    byte[] bytes = new byte[list.size()];
    for (int i = 0; i < bytes.length; i++) {
      if (!(list.get(i) instanceof Integer unit) || unit < Byte.MIN_VALUE || unit > 0xff) {
        throw Unfit.of(list.get(i), type).within("[" + i + "]");
      }
      bytes[i] = unit.byteValue();
    }
    return bytes;
  }

  private Converter ofArray(ArrayType type) {
    Converter element = of(type.elementType());
    return value -> {
      @Nullable Object[] elements = as(List.class, value, type).toArray();
      for (int i = 0; i < elements.length; i++) {
        try {
          elements[i] = convert(element, elements[i], type.containsNull());
        } catch (Unfit unfit) {
          throw unfit.within("[" + i + "]");
        }
      }
      return new GenericArrayData(elements);
    };
  }

  private Converter ofMap(MapType type) {
    Converter key = ofKey(type.keyType());
    Converter value = of(type.valueType());
    var order = TypeUtils.getInterpretedOrdering(type.keyType());
    return given -> {
      Map<?, ?> map = as(Map.class, given, type);
      @Nullable Object[] keys = new Object[map.size()];
      @Nullable Object[] values = new Object[map.size()];
      // Keys that differ to a script, such as "1.0" and "1.00", may be the same to Spark.
      Set<@Nullable Object> seen = new TreeSet<>(order);
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        int i = seen.size();
        try {
          keys[i] = convert(key, entry.getKey(), false);
        } catch (Unfit unfit) {
          throw unfit.within(" has a key that");
        }
        try {
          values[i] = convert(value, entry.getValue(), type.valueContainsNull());
        } catch (Unfit unfit) {
          throw unfit.within("[" + entry.getKey() + "]");
        }
        if (!seen.add(keys[i])) {
          throw new Unfit("has the key " + entry.getKey() + " twice");
        }
      }
      return new ArrayBasedMapData(new GenericArrayData(keys), new GenericArrayData(values));
    };
  }

  /** The name of a property is a string, even where the script wrote a number. */
  private Converter ofKey(DataType type) {
    Converter key = of(type);
    return type instanceof IntegralType
        ? value ->
            key.convert(
                value instanceof String name && name.matches("-?\\d{1,19}")
                    ? new BigInteger(name)
                    : value)
        : key;
  }

  private Converter ofStruct(StructType type) {
    StructField[] fields = ToScript.distinctFields(type);
    Set<String> names = Set.of(type.fieldNames());
    Converter[] converters = new Converter[fields.length];
    for (int i = 0; i < fields.length; i++) {
      converters[i] = of(fields[i].dataType());
    }
    return value -> {
      Map<?, ?> object = as(Map.class, value, type);
      for (Object name : object.keySet()) {
        if (name == null || !names.contains(name)) {
          throw new Unfit("has the property " + name + ", which is no field of " + type.sql());
        }
      }
      @Nullable Object[] values = new Object[fields.length];
      for (int i = 0; i < fields.length; i++) {
        try {
          values[i] = convert(converters[i], object.get(fields[i].name()), fields[i].nullable());
        } catch (Unfit unfit) {
          throw unfit.within("." + fields[i].name());
        }
      }
      return new GenericInternalRow(values);
    };
  }
}
