package org.ellipsisjs.nodes.iteration;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.operator.ToBooleanNode;
import org.ellipsisjs.nodes.operator.ToBooleanNodeGen;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.array.JsArrayIterator;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** IteratorStep and IteratorStepValue, with caches. https://tc39.es/ecma262/#sec-iteratorstep */
public abstract class IteratorStepNode extends JsNode {
  @Child private CallNode call = CallNode.create();
  @Child private GetPropertyNode done = GetPropertyNode.create(Keys.DONE);
  @Child private GetPropertyNode value = GetPropertyNode.create(Keys.VALUE);
  @Child private ToBooleanNode toBoolean = ToBooleanNodeGen.create();

  @NeverDefault
  public static IteratorStepNode create() {
    return IteratorStepNodeGen.create();
  }

  /** The result object, or null at the end. */
  public @Nullable JsObject step(IteratorRecord record) {
    JsObject result = next(record);
    if (toBoolean.execute(done.get(result))) {
      return null;
    }
    record.setDone(false);
    return result;
  }

  /** The next value, or null at the end. */
  public final @Nullable Object stepValue(IteratorRecord record) {
    return execute(record, record.nextMethod());
  }

  abstract @Nullable Object execute(IteratorRecord record, Object next);

  // The result object of a built-in is fresh and plain, so nobody can tell that there was none.
  @Specialization(
      guards = {"next.code() == code", "builtin != null"},
      assumptions = "oneRealmPerContext()",
      limit = "CALLEES")
  static @Nullable Object ofBuiltin(
      IteratorRecord record,
      JsFunction next,
      @Cached("next.code()") FunctionCode code,
      @Cached("createStepBuiltin(code)") Node builtin) {
    record.setDone(true);
    Object stepped = ((StepBuiltin) builtin).stepValue(record.iterator());
    record.setDone(stepped == null);
    return stepped;
  }

  final @Nullable Node createStepBuiltin(FunctionCode code) {
    return code instanceof BuiltinCode builtin && fastPaths()
        ? builtin.createNode(StepBuiltin.class)
        : null;
  }

  @Specialization
  final @Nullable Object ofAny(IteratorRecord record, Object method) {
    // Not through step: a result that merges with null has to be allocated.
    JsObject result = next(record);
    if (toBoolean.execute(done.get(result))) {
      return null;
    }
    Object next = value.get(result);
    record.setDone(false);
    return next;
  }

  private JsObject next(IteratorRecord record) {
    record.setDone(true);
    return IteratorRecord.requireResult(call.call(record.nextMethod(), record.iterator()));
  }

  /**
   * The most values to take from an iterable: an endless one must end soon, a stored one need not.
   */
  public static int limitFor(@Nullable Object iterable) {
    int stored =
        iterable instanceof JsTypedArray typed
            ? typed.length()
            : iterable instanceof JsObject object ? object.elementCount() : 0;
    return Math.max(FrameLayout.MAX_ARGUMENTS, Math.min(stored, Elements.MAX_DENSE));
  }

  /** All the remaining values; too many is a RangeError. */
  public Slice drain(IteratorRecord record) {
    int limit =
        limitFor(record.iterator() instanceof JsArrayIterator iterator ? iterator.source() : null);
    Object[] values = new Object[8];
    int count = 0;
    for (Object next = stepValue(record); next != null; next = stepValue(record)) {
      if (count == limit) {
        CompilerDirectives.transferToInterpreter();
        throw record.closeAfter(
            Errors.rangeError("Too many values to spread (only %s allowed)", limit));
      }
      if (count == values.length) {
        Limits.beforeGrowing(values, count);
        values = Arrays.copyOf(values, Elements.grownCapacity(count));
      }
      values[count++] = next;
      Safepoint.poll(this);
    }
    LoopNode.reportLoopCount(this, count);
    return new Slice(values, 0, count);
  }
}
