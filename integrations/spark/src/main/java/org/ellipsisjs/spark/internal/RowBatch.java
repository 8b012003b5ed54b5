package org.ellipsisjs.spark.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.ellipsisjs.EllipsisException;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Calls a function on many rows in one entry, since an entry costs more than a typical rule.
 * Generated code fills it and takes the results; the loop of {@code batch.mjs} does the reverse. A
 * row that gets no result there is called by itself, which is how every error is reported.
 */
public final class RowBatch {
  static final int CAPACITY = 256;
  static final char WHOLE = 'i';
  static final char NUMBER = 'n';
  private static final char TEXT = 't';
  private static final char OBJECT = 'o';
  private static final char NONE = '-';

  private static final int MOST_COLUMNS = 64;
  private static final int MOST_BYTES = 256 << 10;

  private static final byte NO_RESULT = 0;
  private static final byte NUMBER_RESULT = 1;
  private static final byte OTHER_RESULT = 2;
  private static final byte UNFIT = 3;

  private final ScriptFunction function;
  private final Caller caller;
  private final String letters;

  // A column's values are at column * CAPACITY + row.
  private final double[] numbers;
  private final boolean[] nulls;
  private @Nullable Object[] objects;

  private final byte[] states = new byte[CAPACITY];
  private final double[] numberResults = new double[CAPACITY];
  private @Nullable Object[] otherResults = new Object[CAPACITY];

  private int size;
  private long bytes;
  private boolean loops = true;

  /** It starts small, so that a query that wants few rows does not pay for many. */
  private int limit = 1;

  public RowBatch(ScriptFunction function) {
    this.function = function;
    caller = new Caller(function.export(), function.children());
    StringBuilder all = new StringBuilder();
    for (Expression column : CollectionConverters.asJava(function.children())) {
      char letter = letterOf(column.dataType(), function.export());
      boolean isNumber = letter == WHOLE || letter == NUMBER;
      all.append(isNumber && column.nullable() ? Character.toUpperCase(letter) : letter);
    }
    letters = all.toString();
    numbers = new double[letters.length() * CAPACITY];
    nulls = new boolean[numbers.length];
    objects = new Object[numbers.length];
  }

  /** A setting may be a limit or isolation, which must hold for each row. */
  static boolean suits(ScriptFunction function) {
    Export export = function.export();
    List<Expression> columns = CollectionConverters.asJava(function.children());
    return function.deterministic()
        && export.program().key().settings().isEmpty()
        && letterOf(export.returns(), export) != NONE
        && columns.size() <= MOST_COLUMNS
        && columns.stream().allMatch(column -> letterOf(column.dataType(), export) != NONE);
  }

  /** How the loop reads a type. It takes only those that are primitives in JavaScript. */
  static char letterOf(DataType type, Export export) {
    if (type instanceof IntegerType || type instanceof ShortType || type instanceof ByteType) {
      return WHOLE;
    } else if (type instanceof DoubleType || type instanceof FloatType) {
      return NUMBER;
    } else if (type instanceof LongType) {
      return export.options().contains(Option.LONGS_AS_BIG_INTS) ? NONE : NUMBER;
    } else if (type instanceof DateType) {
      return export.options().contains(Option.TEMPORAL) ? NONE : TEXT;
    } else if (type instanceof StringType) {
      return TEXT;
    }
    return type instanceof BooleanType || type instanceof DecimalType ? OBJECT : NONE;
  }

  /** The row that is being filled. */
  public int size() {
    return size;
  }

  public void setNumber(int column, boolean isNull, double value) {
    nulls[column * CAPACITY + size] = isNull;
    numbers[column * CAPACITY + size] = value;
  }

  public void setLong(int column, boolean isNull, long value) {
    setNumber(column, isNull, (double) value);
    if (!isNull && !Numbers.isSafe(value)) {
      setObject(column, value);
    }
  }

  /** A column that is not set is null. */
  public void setObject(int column, Object value) {
    try {
      objects[column * CAPACITY + size] = caller.convertArgument(column, value);
    } catch (Unfit unfit) {
      if (states[size] != UNFIT) {
        states[size] = UNFIT;
        otherResults[size] = unfit;
      }
    }
  }

  /** Counts the bytes of a value that is held for the row. */
  public void weigh(int count) {
    bytes += count;
  }

  /** Whether the batch is now full. */
  public boolean endRow() {
    return ++size >= limit || bytes >= MOST_BYTES;
  }

  public void run() {
    for (int start = 0; start < size && loops; ) {
      int end = start;
      while (end < size && states[end] != UNFIT) {
        end++;
      }
      if (end > start) {
        loop(start, end);
      }
      start = end + 1;
    }
  }

  private void loop(int start, int end) {
    String name = function.export().name();
    try {
      Object isDone =
          caller.call(Bridge.LOOP, Boolean.class, name, letters, CAPACITY, this, start, end);
      loops = Boolean.TRUE.equals(isDone);
    } catch (EllipsisException failure) {
      if (!ScriptFailure.isOfTheRow(failure)) {
        throw new ScriptFailure(function.export() + " failed", failure);
      }
      // A job or a timer has failed, and only single calls can tell whose it was.
      Arrays.fill(states, start, end, NO_RESULT);
      loops = false;
    }
  }

  public boolean hasNumber(int row) {
    return states[row] == NUMBER_RESULT;
  }

  public double numberResult(int row) {
    return numberResults[row];
  }

  /** The column's value, as {@link ScriptFunction#call} gives it. */
  public @Nullable Object result(int row) {
    try {
      return switch (states[row]) {
        case NUMBER_RESULT -> caller.succeed(Numbers.narrowest(numberResults[row]));
        case OTHER_RESULT -> caller.succeed(otherResults[row]);
        case UNFIT -> throw (Unfit) Objects.requireNonNull(otherResults[row]);
        default -> caller.callOnRow(argumentsOf(row));
      };
    } catch (RuntimeException failure) {
      return Caller.failed(caller.keep(failure));
    }
  }

  private @Nullable Object[] argumentsOf(int row) {
    @Nullable Object[] values = new Object[letters.length()];
    for (int column = 0, at = row; column < values.length; column++, at += CAPACITY) {
      char letter = letters.charAt(column);
      if (letter == TEXT || letter == OBJECT) {
        values[column] = objects[at];
      } else if (!nulls[at]) {
        values[column] = Numbers.narrowest(numbers[at]);
      }
    }
    return values;
  }

  /** The arrays of objects are made anew, since a store into an old array costs G1 a fence. */
  public void clear() {
    Arrays.fill(states, 0, size, NO_RESULT);
    objects = new Object[objects.length];
    otherResults = new Object[CAPACITY];
    size = 0;
    bytes = 0;
    limit = Math.min(2 * limit, CAPACITY);
  }

  @HostAccess.Export
  public boolean isNull(int at) {
    return nulls[at];
  }

  @HostAccess.Export
  public int whole(int at) {
    return (int) numbers[at];
  }

  @HostAccess.Export
  public double number(int at) {
    return numbers[at];
  }

  @HostAccess.Export
  public @Nullable String text(int at) {
    return (String) objects[at];
  }

  @HostAccess.Export
  public @Nullable Object object(int at) {
    return objects[at];
  }

  @HostAccess.Export
  public void giveNumber(int row, double result) {
    states[row] = NUMBER_RESULT;
    numberResults[row] = result;
  }

  @HostAccess.Export
  public void giveText(int row, @Nullable String result) {
    states[row] = OTHER_RESULT;
    otherResults[row] = result;
  }

  @HostAccess.Export
  public void giveBoolean(int row, boolean result) {
    states[row] = OTHER_RESULT;
    otherResults[row] = result;
  }
}
