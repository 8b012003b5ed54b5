package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.PropertyErrors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;

/** The type conversions that expressions make, and {@code typeof}. */
public final class Coercions {
  private Coercions() {}

  /** ToNumber, or ToNumeric if it allows a BigInt. */
  public abstract static class ToNumber extends UnaryNode {
    private final boolean allowsBigInt;

    ToNumber(boolean allowsBigInt) {
      this.allowsBigInt = allowsBigInt;
    }

    @Specialization
    static int ofInt(int value) {
      return value;
    }

    @Specialization
    static double ofDouble(double value) {
      return value;
    }

    @Fallback
    final Object any(Object value) {
      return allowsBigInt ? Conversions.toNumeric(value) : Numbers.of(Conversions.toNumber(value));
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.TO_NUMBER);
    }
  }

  /** ToString, for a template. */
  public abstract static class ToText extends UnaryNode {
    @Specialization
    static TruffleString ofString(TruffleString value) {
      return value;
    }

    @Specialization
    static TruffleString ofInt(int value, @Cached TruffleString.FromLongNode digits) {
      return digits.execute(value, Strings.UTF_16, true);
    }

    @Fallback
    static TruffleString any(Object value) {
      return Conversions.toString(value);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.TO_TEXT);
    }
  }

  /**
   * The observable part of ToPropertyKey, for a key that is used twice or later: it leaves only a
   * primitive. The base comes first, since a null one throws before the key is converted.
   */
  public abstract static class SettleKey extends BinaryNode {
    @Specialization
    final Object ofObject(Object base, JsObject key) {
      if (Errors.isFault(Null.isNullish(base))) {
        throw PropertyErrors.cannotRead(base, key).locate(this);
      }
      return Conversions.toPrimitive(key, Conversions.Hint.STRING);
    }

    @Fallback
    static Object ofPrimitive(Object base, Object key) {
      return key;
    }

    @Override
    public int lower(Lowering out) {
      int[] in = out.values(getLeft(), getRight());
      return out.choose(
          object -> out.branchOnClass(true, object, in[1], JsObject.class),
          () -> in[1],
          () -> out.other((base, key, c) -> executeOn(base, key), in));
    }
  }

  /** {@code typeof} */
  public abstract static class TypeOf extends UnaryNode {
    @Specialization
    static TruffleString any(Object value) {
      return Comparisons.typeOf(value);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.QUIET);
    }
  }
}
