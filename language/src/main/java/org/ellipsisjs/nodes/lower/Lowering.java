package org.ellipsisjs.nodes.lower;

import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.control.Jump;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.NumericOperator;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Protector;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * Takes down the steps of one function. A register is an int. It holds a value, or null for a
 * variable that is not initialised; that of a slot changes whenever the slot is written.
 */
public interface Lowering {
  /** A place to jump forward to. */
  interface Mark {}

  /** A built-in method. */
  record Member(Intrinsic owner, String name) {
    public boolean is(Object value, Realm realm) {
      return value instanceof JsFunction function
          && function.code() instanceof BuiltinCode code
          && code.is(owner, name)
          && function.realm() == realm;
    }
  }

  int constant(@Nullable Object value);

  /** It starts as undefined. */
  int slot(int slot);

  /** It starts as null. */
  int emptySlot(int slot);

  /** The frame slots that the steps so far may have written. */
  int[] writtenSlots();

  /** It lasts to the end of the statement. */
  int temporary();

  int callee();

  int receiver();

  int newTarget();

  /** Undefined if it was not passed. */
  int argument(int index);

  /** How many arguments every call passes, or -1. It is always known for a built-in. */
  int argumentCount();

  /** The call's array. */
  int frame();

  /** For the object under construction. It starts as undefined. */
  int instance();

  int value(ExpressionNode node);

  /** Evaluates a node whose value is not used. */
  void effect(ExpressionNode node);

  /** The value, in a register that later steps do not change. */
  int hold(int register);

  /** Evaluates them in order; null gives null. */
  int[] values(@Nullable ExpressionNode... nodes);

  void run(StatementNode node);

  /** Makes the node the place of the errors that have no other, while these steps are taken. */
  void locate(Node statement, Runnable steps);

  void move(int target, int source);

  int step(Form form, @Nullable Object detail, Operation operation, int... operands);

  Mark mark();

  void bind(Mark mark);

  void jump(Mark target);

  /** Jumps if the test's result is {@code when}. */
  void branch(
      boolean when,
      Mark target,
      Form form,
      @Nullable Object detail,
      Operation test,
      int... operands);

  /** The same for a node that is always a boolean. */
  void branch(boolean when, Mark target, ExpressionNode condition);

  /** Jumps to the first target whose label is strictly equal to the value. */
  void select(int value, int[] labels, Mark[] targets, Mark otherwise);

  /** Repeats the steps until they jump out. Nodes that are running the owner may switch here. */
  void loop(Node owner, Runnable steps);

  /** Takes the steps; {@link #take} among them lands after them. */
  void landing(Jump jump, Runnable steps);

  void take(Jump jump);

  /** The handler gets the register of a {@code JsException}. */
  void tryCatch(Runnable steps, IntConsumer handler);

  /** The finalizer gets the register of a {@code JsException}, or of undefined. */
  void tryFinally(Runnable steps, IntConsumer finalizer);

  /** Leaves the body of a coroutine with this value; the next step runs when it is resumed. */
  void suspend(int coroutine, Coroutine.State reason, int value);

  default int undefined() {
    return constant(Undefined.INSTANCE);
  }

  default int other(Operation operation, int... operands) {
    return step(Form.OTHER, null, operation, operands);
  }

  default int quiet(Operation operation, int... operands) {
    return step(Form.QUIET, null, operation, operands);
  }

  default int fail(Operation operation, int... operands) {
    return step(Form.FAIL, null, operation, operands);
  }

  default int pack(int... values) {
    return step(Form.PACK, null, (all, b, c) -> all, values);
  }

  default int intrinsic(Intrinsic which) {
    return step(Form.INTRINSIC, which, (a, b, c) -> Realm.current().intrinsic(which));
  }

  /** On two numbers. */
  default int add(int left, int right) {
    return step(
        Form.NUMERIC,
        NumericOperator.ADD,
        (a, b, c) -> Numbers.of(Numbers.doubleValue(a) + Numbers.doubleValue(b)),
        left,
        right);
  }

  /** On two numbers. */
  default void branchOnLess(boolean when, Mark target, int left, int right) {
    Operation less = (a, b, c) -> Numbers.doubleValue(a) < Numbers.doubleValue(b);
    branch(when, target, Form.LESS, null, less, left, right);
  }

  default void branchOnSame(boolean when, Mark target, int value, @Nullable Object expected) {
    branch(when, target, Form.SAME, null, (a, b, c) -> a == b, value, constant(expected));
  }

  default void branchOnTruth(boolean when, Mark target, int value) {
    branch(when, target, Form.TRUTHY, null, (a, b, c) -> Conversions.toBoolean(a), value);
  }

  default void branchOnNullish(boolean when, Mark target, int value) {
    branch(when, target, Form.NULLISH, null, (a, b, c) -> Null.isNullish(a), value);
  }

  default void branchOnClass(boolean when, Mark target, int value, Class<?> type) {
    branch(when, target, Form.IS_A, type, (a, b, c) -> type.isInstance(a), value);
  }

  default void branchOnIntact(boolean when, Mark target, Protector protector) {
    branch(
        when, target, Form.IS_INTACT, protector, (a, b, c) -> Realm.current().isIntact(protector));
  }

  default void branchOnBuiltin(boolean when, Mark target, int value, Intrinsic owner, String name) {
    Member member = new Member(owner, name);
    branch(
        when, target, Form.IS_BUILTIN, member, (a, b, c) -> member.is(a, Realm.current()), value);
  }

  /** The first value, unless the test jumps to the mark that it is given. */
  default int choose(Consumer<Mark> test, IntSupplier first, IntSupplier second) {
    int result = temporary();
    Mark otherwise = mark();
    Mark end = mark();
    test.accept(otherwise);
    move(result, first.getAsInt());
    jump(end);
    bind(otherwise);
    move(result, second.getAsInt());
    bind(end);
    return result;
  }

  /** Takes the steps, unless the test jumps to the mark that it is given. */
  default void when(Consumer<Mark> test, Runnable steps) {
    Mark end = mark();
    test.accept(end);
    steps.run();
    bind(end);
  }

  /** The value of a node that describes itself as a branch. */
  default int truth(ExpressionNode condition) {
    return choose(
        no -> condition.lowerTest(this, false, no), () -> constant(true), () -> constant(false));
  }

  /** The registers in one row. */
  static int[] join(int[] first, int... rest) {
    int[] all = Arrays.copyOf(first, first.length + rest.length);
    System.arraycopy(rest, 0, all, first.length, rest.length);
    return all;
  }
}
