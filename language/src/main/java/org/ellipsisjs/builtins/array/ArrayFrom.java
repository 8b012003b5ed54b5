package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.iteration.GetIteratorNode;
import org.ellipsisjs.nodes.iteration.IteratorMethodNode;
import org.ellipsisjs.nodes.iteration.IteratorMethodNodeGen;
import org.ellipsisjs.nodes.iteration.IteratorStepNode;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Protector;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-array.from */
@Builtin(owner = Intrinsic.ARRAY, name = "from", length = 1)
final class ArrayFrom extends WalkingMethod<ArrayFrom.Copy> {
  record Copy(JsObject source, JsObject target, Object mapper, Object thisArgument) {}

  @Child private IteratorMethodNode iteratorMethod = IteratorMethodNodeGen.create();
  @Child private ConstructResultNode construct = new ConstructResultNode();
  @Child private CopyRangeNode range = CopyRangeNode.fillingHoles();
  @Child private PresizeNode presize = new PresizeNode();
  @Child private CallNode call = CallNode.create();
  @Child private @Nullable GetIteratorNode getIterator;
  @Child private @Nullable IteratorStepNode step;
  private final ConditionProfile maps = ConditionProfile.create();
  private final ConditionProfile iterable = ConditionProfile.create();
  private final BranchProfile closes = BranchProfile.create();

  ArrayFrom() {
    super(Intrinsic.ARRAY, "from");
  }

  Object execute(Object constructor, Object items, Object mapper, Object thisArgument) {
    if (mapper != Undefined.INSTANCE) {
      requireCallable(mapper);
    }
    if (Null.isNullish(items)) {
      fails.enter();
      throw IteratorRecord.notIterable(items);
    }
    Object method = iteratorMethod.execute(items);
    if (!iterable.profile(!Null.isNullish(method))) {
      return fromArrayLike(constructor, thisObject(items), mapper, thisArgument);
    }
    boolean byIndex = method == IteratorMethodNode.BY_INDEX;
    if (!byIndex) {
      requireCallable(method);
    }
    JsObject result = construct.create(constructor, ConstructResultNode.NO_LENGTH);
    if (!profileFastPath(
        byIndex && mapper == Undefined.INSTANCE && tryInBulk((JsObject) items, result))) {
      iterate(
          items,
          byIndex ? intrinsic(Intrinsic.ARRAY_VALUES) : method,
          result,
          mapper,
          thisArgument);
    }
    return result;
  }

  /** Fast path: no iterator. The constructor has run since the lookup, so the guard is repeated. */
  private boolean tryInBulk(JsObject source, JsObject result) {
    if (!isIntact(Protector.ARRAY_ITERATION) || !(source instanceof JsArray || source.isLazy())) {
      return false;
    }
    long length = lengthOf(source);
    if (!range.tryInBulk(source, 0, length, result, 0)) {
      return false;
    }
    elements.setLength(result, length);
    return true;
  }

  private void iterate(
      Object items, Object method, JsObject result, Object mapper, Object thisArgument) {
    if (getIterator == null || step == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      getIterator = insert(new GetIteratorNode(null));
      step = insert(IteratorStepNode.create());
    }
    IteratorRecord iterator = getIterator.open(items, method);
    long count = 0;
    while (true) {
      Object value = step.stepValue(iterator);
      if (value == null) {
        break;
      }
      try {
        if (count == Elements.MAX_DENSE) {
          CompilerDirectives.transferToInterpreter();
          throw Errors.rangeError("Invalid array length");
        }
        elements.define(result, count, map(mapper, thisArgument, value, count));
      } catch (JsException thrown) {
        closes.enter();
        throw iterator.closeAfter(thrown);
      }
      count++;
      Safepoint.poll(this);
    }
    reportLoop(this, count);
    elements.setLength(result, count);
  }

  private JsObject fromArrayLike(
      Object constructor, JsObject source, Object mapper, Object thisArgument) {
    long length = lengthOf(source);
    JsObject result = construct.create(constructor, length);
    if (result instanceof JsArray && length > Elements.MAX_DENSE) {
      CompilerDirectives.transferToInterpreter();
      throw Errors.rangeError("Invalid array length");
    }
    presize.reserve(result, length, source.elementCount());
    walk(new Copy(source, result, mapper, thisArgument), 0, length, false);
    presize.learn(result);
    elements.setLength(result, length);
    return result;
  }

  @Override
  boolean visit(Copy copy, long index) {
    Object value = elements.get(copy.source, index);
    elements.define(copy.target, index, map(copy.mapper, copy.thisArgument, value, index));
    return false;
  }

  private Object map(Object mapper, Object thisArgument, Object value, long index) {
    return maps.profile(mapper != Undefined.INSTANCE)
        ? call.call(mapper, thisArgument, value, elements.toNumber(index))
        : value;
  }
}
