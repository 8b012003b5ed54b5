package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** One named property of a {@link Shape}, and where objects of that shape keep its value. */
public final class Property {
  /** How the value is kept. It only ever widens, in this order. */
  static final byte INT = 0;

  static final byte DOUBLE = 1;
  static final byte REFERENCE = 2;

  /** The place of a number that is in one of the object's own fields. */
  static final int IN_FIELD = Integer.MIN_VALUE;

  final Object key;
  final int hash;
  final int attributes;
  final byte storage;

  /** How many properties come before it. */
  final int order;

  /** Of the value, or of the {@code long[]} that holds the number: see {@link #reference}. */
  private final int place;

  /** In that array, or among the halves of the object's two number fields. */
  private final int index;

  private final boolean isPrototype;

  /** Holds until new objects get a wider property in its place. */
  final Assumption current = Assumption.create("property type");

  /** The opposite, as a field for compiled bytecode to read. */
  public boolean superseded;

  Property(Object key, int attributes, byte storage, int order, int place, int index) {
    this.key = key;
    this.hash = key.hashCode();
    this.attributes = attributes;
    this.storage = storage;
    this.order = order;
    this.place = place;
    this.index = index;
    this.isPrototype = key == Keys.PROTOTYPE; // A shape interns its keys.
  }

  static byte storageFor(Object value) {
    if (value instanceof Double number) {
      return Numbers.isInt(number) ? INT : DOUBLE;
    }
    return value instanceof Integer ? INT : REFERENCE;
  }

  boolean has(Object otherKey, int otherHash) {
    return key == otherKey || (hash == otherHash && Keys.equal(key, otherKey));
  }

  /** Whether it is a number in one of the object's own fields. */
  public boolean isInField() {
    return place == IN_FIELD;
  }

  public int place() {
    return place;
  }

  public int index() {
    return index;
  }

  public boolean holdsInts() {
    return storage == INT;
  }

  public boolean holdsDoubles() {
    return storage == DOUBLE;
  }

  /** The value or {@link Accessor}. */
  public Object read(JsObject object) {
    if (storage == REFERENCE) {
      return reference(object, place);
    }
    return storage == INT ? (Object) readInt(object) : (Object) readDouble(object);
  }

  public int readInt(JsObject object) {
    if (place != IN_FIELD) {
      return (int) numbers(object)[index];
    }
    PlainObject plain = (PlainObject) object;
    return (int) ((index < 2 ? plain.number0 : plain.number1) >> halfShift());
  }

  public double readDouble(JsObject object) {
    if (place != IN_FIELD) {
      return Double.longBitsToDouble(numbers(object)[index]);
    }
    PlainObject plain = (PlainObject) object;
    return Double.longBitsToDouble(index < 2 ? plain.number0 : plain.number1);
  }

  /** Whether {@link #write} can store the value. */
  boolean fits(Object value) {
    return storage == REFERENCE
        || value instanceof Integer
        || (value instanceof Double number && (storage == DOUBLE || Numbers.isInt(number)));
  }

  void write(JsObject object, Object value) {
    if (isPrototype && object instanceof JsFunction function) {
      function.prototypeChanges();
    }
    if (storage == REFERENCE) {
      setReference(object, place, value);
    } else if (storage == DOUBLE) {
      writeDouble(object, Numbers.doubleValue(value));
    } else {
      writeInt(object, value instanceof Integer whole ? whole : ((Double) value).intValue());
    }
  }

  void writeInt(JsObject object, int value) {
    if (place != IN_FIELD) {
      numbers(object)[index] = value;
      return;
    }
    PlainObject plain = (PlainObject) object;
    long others = ~(0xffff_ffffL << halfShift());
    long bits = Integer.toUnsignedLong(value) << halfShift();
    if (index < 2) {
      plain.number0 = (plain.number0 & others) | bits;
    } else {
      plain.number1 = (plain.number1 & others) | bits;
    }
  }

  void writeDouble(JsObject object, double value) {
    long bits = Double.doubleToRawLongBits(value);
    if (place != IN_FIELD) {
      numbers(object)[index] = bits;
    } else if (index < 2) {
      ((PlainObject) object).number0 = bits;
    } else {
      ((PlainObject) object).number1 = bits;
    }
  }

  private int halfShift() {
    return (index & 1) * Integer.SIZE;
  }

  private long[] numbers(JsObject object) {
    return (long[]) reference(object, place);
  }

  /** A negative place is one of a {@link PlainObject}'s fields, and any other a slot. */
  @SuppressWarnings("NullAway") // A place is written before a shape that has it is set.
  static Object reference(JsObject object, int place) {
    if (place >= 0) {
      return object.slots[place];
    }
    PlainObject plain = (PlainObject) object;
    if (place < -2) {
      return place == -4 ? plain.reference0 : plain.reference1;
    }
    return place == -2 ? plain.reference2 : plain.reference3;
  }

  static void setReference(JsObject object, int place, @Nullable Object value) {
    if (place >= 0) {
      CompilerDirectives.castExact(object.slots, Object[].class)[place] = value;
    } else if (place == -4) {
      ((PlainObject) object).reference0 = value;
    } else if (place == -3) {
      ((PlainObject) object).reference1 = value;
    } else if (place == -2) {
      ((PlainObject) object).reference2 = value;
    } else {
      ((PlainObject) object).reference3 = value;
    }
  }
}
