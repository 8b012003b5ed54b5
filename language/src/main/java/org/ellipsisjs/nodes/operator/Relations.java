package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedBranchProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.nodes.property.HasPropertyNode;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.ForeignWrapper;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;

/** The operators with two operands and a boolean result. */
public final class Relations {
  private Relations() {}

  /** What they share. */
  @ImportStatic(Numbers.class)
  public abstract static class Relation extends BinaryNode {
    @Override
    public final boolean isAlwaysBoolean() {
      return true;
    }

    @Override
    public int lower(Lowering out) {
      return out.truth(this);
    }

    @Override
    public void lowerTest(Lowering out, boolean when, Lowering.Mark target) {
      out.branch(
          when,
          target,
          form(),
          null,
          (left, right, c) -> executeOn(left, right),
          out.values(getLeft(), getRight()));
    }

    Form form() {
      return Form.OTHER;
    }
  }

  /** {@code <}, {@code >}, {@code <=} and {@code >=} */
  public abstract static class Order extends Relation {
    private final boolean less;
    private final boolean orEqual;

    Order(boolean less, boolean orEqual) {
      this.less = less;
      this.orEqual = orEqual;
    }

    @Specialization
    final boolean ints(int left, int right) {
      return less
          ? (orEqual ? left <= right : left < right)
          : (orEqual ? left >= right : left > right);
    }

    @Specialization
    final boolean doubles(double left, double right) {
      return less
          ? (orEqual ? left <= right : left < right)
          : (orEqual ? left >= right : left > right);
    }

    @Specialization
    final boolean strings(
        TruffleString left,
        TruffleString right,
        @Cached TruffleString.CompareCharsUTF16Node compare) {
      return ints(compare.execute(left, right), 0);
    }

    @Fallback
    final boolean any(Object left, Object right) {
      int order = Comparisons.compare(left, right);
      return order != Comparisons.UNORDERED && ints(order, 0);
    }

    @Override
    final Form form() {
      if (less) {
        return orEqual ? Form.LESS_OR_EQUAL : Form.LESS;
      }
      return orEqual ? Form.GREATER_OR_EQUAL : Form.GREATER;
    }
  }

  /** {@code ===} and {@code ==} */
  public abstract static class Equal extends Relation {
    final boolean strict;

    Equal(boolean strict) {
      this.strict = strict;
    }

    @Specialization
    static boolean ints(int left, int right) {
      return left == right;
    }

    @Specialization
    static boolean doubles(double left, double right) {
      return left == right;
    }

    @Specialization
    static boolean booleans(boolean left, boolean right) {
      return left == right;
    }

    @Specialization
    static boolean strings(
        TruffleString left, TruffleString right, @Cached TruffleString.EqualNode equal) {
      return equal.execute(left, right, Strings.UTF_16);
    }

    @Specialization(guards = "hasIdentity(left)")
    static boolean objects(JsObject left, JsObject right) {
      return left == right;
    }

    @Specialization(
        guards = {"strict", "hasIdentity(left) || hasIdentity(right)"},
        replaces = "objects")
    static boolean identities(Object left, Object right) {
      return left == right;
    }

    @Specialization(guards = {"strict", "differInType(left, right)"})
    static boolean unlike(Object left, Object right) {
      return false;
    }

    @Specialization(guards = {"!strict", "isNullish(left) || isNullish(right)"})
    static boolean withNullish(Object left, Object right) {
      return Comparisons.isLooselyNull(left) && Comparisons.isLooselyNull(right);
    }

    @Specialization(
        replaces = {
          "ints",
          "doubles",
          "booleans",
          "strings",
          "objects",
          "identities",
          "unlike",
          "withNullish"
        })
    final boolean any(Object left, Object right) {
      if (left instanceof Integer x && right instanceof Integer y) {
        return x.intValue() == y.intValue();
      }
      return strict
          ? Comparisons.isStrictlyEqual(left, right)
          : Comparisons.isLooselyEqual(left, right);
    }

    static boolean hasIdentity(Object value) {
      return Null.isNullish(value)
          || (value instanceof JsObject && !(value instanceof ForeignWrapper))
          || value instanceof Symbol;
    }

    /** Only numbers and wrappers can be equal with two classes. */
    static boolean differInType(Object left, Object right) {
      return left.getClass() != right.getClass()
          && !(JavaNumber.isAnyNumber(right) && JavaNumber.isAnyNumber(left))
          && !(right instanceof ForeignWrapper && left instanceof ForeignWrapper);
    }

    static boolean isNullish(Object value) {
      return Null.isNullish(value);
    }

    @Override
    final Form form() {
      return strict ? Form.STRICTLY_EQUAL : Form.LOOSELY_EQUAL;
    }
  }

  /** {@code in} */
  public abstract static class In extends Relation {
    @Specialization
    static boolean object(Object key, JsObject object, @Cached HasPropertyNode property) {
      return property.execute(object, key);
    }

    @Fallback
    boolean primitive(Object key, Object value) {
      throw Errors.typeError("Cannot use 'in' operator to search for '%s' in %s", key, value)
          .locate(this);
    }
  }

  /** https://tc39.es/ecma262/#sec-instanceofoperator */
  public abstract static class InstanceOf extends Relation {
    @Specialization
    final boolean object(
        Object value,
        JsObject target,
        @Cached("create(HAS_INSTANCE)") GetPropertyNode method,
        @Cached CallNode call,
        @Cached ToBooleanNode toBoolean,
        @Cached InlinedBranchProfile noHandler) {
      Object handler = method.get(target);
      if (!Null.isNullish(handler)) {
        return toBoolean.execute(call.call(handler, target, value));
      }
      noHandler.enter(this);
      return withoutHandler(value, target);
    }

    private boolean withoutHandler(Object value, JsObject target) {
      if (!Calls.isCallable(target)) {
        throw Errors.typeError("Right-hand side of 'instanceof' is not callable").locate(this);
      }
      return Constructors.ordinaryHasInstance(target, value);
    }

    @Fallback
    static boolean primitive(Object value, Object target) {
      return Constructors.instanceofOperator(value, target);
    }

    @Override
    public void lowerTest(Lowering out, boolean when, Lowering.Mark target) {
      int[] in = out.values(getLeft(), getRight());
      out.when(
          object -> out.branchOnClass(true, object, in[1], JsObject.class),
          () -> out.fail((value, wrong, c) -> executeOn(value, wrong), in));
      int handler = insert(GetPropertyNode.create(Symbol.HAS_INSTANCE)).lower(out, in[1]);
      int result =
          out.choose(
              none -> out.branchOnNullish(true, none, handler),
              () -> insert(CallNode.create()).lower(out, handler, in[1], in[0]),
              () -> out.other((value, type, c) -> withoutHandler(value, (JsObject) type), in));
      out.branchOnTruth(when, target, result);
    }
  }
}
