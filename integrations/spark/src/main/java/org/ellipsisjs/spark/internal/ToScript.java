package org.ellipsisjs.spark.internal;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;

/** Chooses how Spark's values of a type become the Java data that a script gets a copy of. */
final class ToScript {
  /** What it gives shares no memory with Spark's row. It throws {@link Unfit}. */
  interface Converter {
    Object convert(Object value);
  }

  static final Converter SAME = value -> value;

  private final Set<Option> options;
  private boolean hasMaps;

  ToScript(Set<Option> options) {
    this.options = options;
  }

  /** Whether a converter so far gives a Set of entries, which the bridge has to make a Map of. */
  boolean hasMaps() {
    return hasMaps;
  }

  /** Throws an IllegalArgumentException for a type that a script cannot take. */
  Converter of(DataType type) {
    boolean temporal = options.contains(Option.TEMPORAL);
    if (type instanceof IntegerType
        || type instanceof DoubleType
        || type instanceof BooleanType
        || type instanceof NullType) {
      return SAME;
    } else if (type instanceof StringType) {
      return new TextColumn();
    } else if (type instanceof LongType) {
      return options.contains(Option.LONGS_AS_BIG_INTS)
          ? value -> BigInteger.valueOf((Long) value)
          : Numbers::longToScript;
    } else if (type instanceof ByteType || type instanceof ShortType) {
      return value -> ((Number) value).intValue();
    } else if (type instanceof FloatType) {
      return value -> ((Float) value).doubleValue();
    } else if (type instanceof DecimalType decimal) {
      return options.contains(Option.DECIMALS_AS_STRINGS)
          ? value -> ((Decimal) value).toJavaBigDecimal().setScale(decimal.scale()).toPlainString()
          : Numbers::decimalToScript;
    } else if (type instanceof BinaryType) {
      return value -> ((byte[]) value).clone();
    } else if (type instanceof DateType) {
      return value -> Times.dateToScript(value, temporal);
    } else if (type instanceof TimestampType) {
      return value -> Times.timestampToScript(value, temporal);
    } else if (type instanceof TimestampNTZType) {
      return value -> Times.localToScript(value, temporal);
    } else if (type instanceof ArrayType array) {
      Converter element = of(array.elementType());
      return value -> elements((ArrayData) value, array.elementType(), element);
    } else if (type instanceof MapType map) {
      return ofMap(map);
    } else if (type instanceof StructType struct) {
      return ofStruct(struct);
    }
    throw new IllegalArgumentException("a script cannot take " + type.sql() + "; cast it first");
  }

  private static @Nullable Object[] elements(ArrayData array, DataType type, Converter converter) {
    @Nullable Object[] elements = new Object[array.numElements()];
    for (int i = 0; i < elements.length; i++) {
      try {
        elements[i] = array.isNullAt(i) ? null : converter.convert(array.get(i, type));
      } catch (Unfit unfit) {
        throw unfit.within("[" + i + "]");
      }
    }
    return elements;
  }

  private Converter ofMap(MapType type) {
    Converter key = of(type.keyType());
    Converter value = of(type.valueType());
    boolean named = type.keyType() instanceof StringType;
    hasMaps |= !named;
    return given -> {
      MapData map = (MapData) given;
      @Nullable Object[] keys = elements(map.keyArray(), type.keyType(), key);
      @Nullable Object[] values = elements(map.valueArray(), type.valueType(), value);
      Map<@Nullable Object, @Nullable Object> object = new LinkedHashMap<>();
      Set<Object> entries = new LinkedHashSet<>();
      for (int i = 0; i < keys.length; i++) {
        object.put(keys[i], values[i]);
        if (object.size() <= i) {
          throw new Unfit("has the key " + keys[i] + " twice");
        } else if (!named) {
          entries.add(new @Nullable Object[] {keys[i], values[i]});
        }
      }
      return named ? object : entries;
    };
  }

  private Converter ofStruct(StructType type) {
    StructField[] fields = distinctFields(type);
    Converter[] converters = new Converter[fields.length];
    for (int i = 0; i < fields.length; i++) {
      converters[i] = of(fields[i].dataType());
    }
    return value -> {
      InternalRow row = (InternalRow) value;
      Map<String, @Nullable Object> object = new LinkedHashMap<>(2 * fields.length);
      for (int i = 0; i < fields.length; i++) {
        try {
          object.put(
              fields[i].name(),
              row.isNullAt(i) ? null : converters[i].convert(row.get(i, fields[i].dataType())));
        } catch (Unfit unfit) {
          throw unfit.within("." + fields[i].name());
        }
      }
      return object;
    };
  }

  static StructField[] distinctFields(StructType type) {
    Set<String> names = new HashSet<>();
    for (String name : type.fieldNames()) {
      if (!names.add(name)) {
        throw new IllegalArgumentException("an object cannot have two fields named " + name);
      }
    }
    return type.fields();
  }
}
