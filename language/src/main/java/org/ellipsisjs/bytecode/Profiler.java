package org.ellipsisjs.bytecode;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.nodes.property.SetPropertyNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Records in an instruction what the compiler wants to know of its operands and its result. */
final class Profiler {
  /** The longest list that is passed value by value. */
  private static final int MOST_EXPANDED = CacheLimits.CONSTANT_COUNT;

  private Profiler() {}

  static boolean watches(Form form) {
    return switch (form) {
      case OTHER,
          OTHER_PACKED,
          QUIET,
          FAIL,
          SAME,
          NULLISH,
          LOOSELY_NULL,
          HAS_TYPE,
          IS_INTACT,
          IS_BUILTIN,
          CLOSURE,
          INTRINSIC,
          NEW_ENVIRONMENT,
          ENVIRONMENT_OF,
          LOAD,
          STORE,
          READ_GLOBAL,
          WRITE_GLOBAL,
          HAS_GLOBAL,
          PACK,
          SLICE,
          CALL,
          CONSTRUCT ->
          false;
      default -> true;
    };
  }

  static void before(Op op, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    int[] seen = op.seen;
    for (int i = 0; i < seen.length; i++) {
      seen[i] |= Kinds.of(i == 0 ? a : i == 1 ? b : c);
    }
    if (a instanceof ForeignObject object) {
      op.noteSample(object.type);
    } else if (op.form == Form.GET_KEYED
        || op.form == Form.SET_KEYED
        || op.form == Form.HAS_ELEMENT) {
      noteElement(op, a, b);
    } else if (op.form == Form.INSTANCE) {
      op.noteSample(a instanceof JsFunction target ? target.code() : op);
    }
  }

  private static void noteElement(Op op, @Nullable Object base, @Nullable Object key) {
    if (!(key instanceof Integer || key instanceof Double)) {
      return;
    }
    double index = Numbers.doubleValue(key);
    op.negative |= index < 0;
    long count = 0;
    if (base instanceof JsTypedArray typed) {
      op.noteSample(typed.type());
      count = typed.length();
    } else if (base instanceof JsObject object) {
      count = object.elementCount();
    } else if (base instanceof TruffleString text) {
      count = Strings.length(text);
    }
    op.strayed |=
        !(index >= 0 && index < count && (int) index == index)
            || (base instanceof JsObject object
                && object.elements() instanceof Object[] store
                && store[(int) index] == null);
  }

  static void after(Op op, @Nullable Object result) {
    op.gave |= Kinds.of(result);
    if (result instanceof ForeignObject object && op.gaveType == null) {
      op.gaveType = object.type;
    }
    if (op.form == Form.OBJECT && result instanceof JsObject object) {
      op.sample = object.shape();
    }
  }

  /** Notes the lengths of the slices. Gives all the values, unless a length has ever differed. */
  static Object @Nullable [] expand(Op op, int[] counts, Object[] operands) {
    int total = 0;
    boolean steady = true;
    for (int i = 0; i < operands.length; i++) {
      if (op.spreads(i)) {
        int count = ((Slice) operands[i]).count();
        boolean same = counts[i] == count || (counts[i] == Op.NONE && count <= MOST_EXPANDED);
        counts[i] = same ? count : Op.VARIES;
        op.seen[i] |= Kinds.of(operands[i]);
        steady &= same;
        total += count;
      } else {
        total++;
      }
    }
    if (!steady || op.form == Form.ARRAY) {
      return null;
    }
    Object[] values = new Object[total];
    for (int i = 0, at = 0; i < operands.length; i++) {
      if (op.spreads(i)) {
        Slice slice = (Slice) operands[i];
        for (int j = 0; j < slice.count(); j++) {
          values[at++] = Undefined.ifAbsent(Elements.read(slice.store(), slice.offset() + j));
        }
      } else {
        values[at++] = operands[i];
      }
    }
    return values;
  }

  /** A number that changes whenever the compiler would see something new in the instruction. */
  static int digest(Op op) {
    int flags =
        (op.ran ? 1 : 0)
            + (op.jumped ? 2 : 0)
            + (op.fellThrough ? 4 : 0)
            + (op.strayed ? 8 : 0)
            + (op.samplesDiffer ? 16 : 0)
            + (op.negative ? 32 : 0);
    int digest =
        flags + 64 * (op.gave + 31 * (Arrays.hashCode(op.seen) + 31 * Arrays.hashCode(op.counts)));
    digest = 31 * digest + System.identityHashCode(op.sample) + op.casesTaken;
    if (op.calls != null) {
      return 31 * digest + op.calls.digest();
    } else if (op.detail instanceof GetPropertyNode get) {
      return 31 * digest + get.changes();
    }
    return op.detail instanceof SetPropertyNode set ? 31 * digest + set.changes() : digest;
  }
}
