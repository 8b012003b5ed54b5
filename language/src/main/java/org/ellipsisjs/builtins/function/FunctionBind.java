package org.ellipsisjs.builtins.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNodeGen;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.BoundFunction;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyLookup;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-function.prototype.bind */
@Builtin(owner = Intrinsic.FUNCTION_PROTOTYPE, name = "bind", length = 1)
abstract class FunctionBind extends JsNode {
  @Child private CopySliceNode copy = CopySliceNodeGen.create();

  abstract Object execute(Object target, Arguments arguments);

  // Fast path: nothing has looked at the target's properties, so they are what it was born with.
  @Specialization(guards = {"fastPaths()", "target.isUntouched()"})
  Object ofUntouched(JsFunction target, Arguments arguments) {
    return BoundFunction.ofUntouched(target, arguments.get(0), boundArguments(arguments));
  }

  // Fast path: the length is an own data property, so asking for it first is not observable.
  @Specialization(
      guards = {"length != null", "length.holds(target)", "target.isCallable()"},
      limit = "SHAPES")
  Object ofPlain(
      JsObject target,
      Arguments arguments,
      @Cached("ownLength(target)") PropertyLookup length,
      @Exclusive @Cached("create(NAME)") GetPropertyNode name) {
    JsObject prototype = target.prototype();
    double count = length.read(target) instanceof Integer whole ? whole : lengthOf(target);
    return bind(
        target,
        prototype,
        arguments,
        count,
        name.get(target) instanceof TruffleString text ? text : "");
  }

  final @Nullable PropertyLookup ownLength(JsObject target) {
    PropertyLookup lookup = fastPaths() ? PropertyLookup.of(target, Keys.LENGTH) : null;
    return lookup != null && lookup.isOwn() && !lookup.isAccessor() ? lookup : null;
  }

  @Specialization
  Object ofAny(
      Object target, Arguments arguments, @Exclusive @Cached("create(NAME)") GetPropertyNode name) {
    if (Errors.isFault(!Calls.isCallable(target))) {
      throw Errors.typeError("Bind must be called on a function");
    }
    JsObject function = (JsObject) target;
    JsObject prototype = Operations.getPrototypeOf(function);
    double length = lengthOf(function);
    return bind(
        function,
        prototype,
        arguments,
        length,
        name.get(function) instanceof TruffleString text ? text : "");
  }

  @TruffleBoundary
  private static double lengthOf(JsObject function) {
    Object length =
        Operations.hasOwnProperty(function, Keys.LENGTH)
            ? function.get(Keys.LENGTH)
            : Undefined.INSTANCE;
    return JavaNumber.isAnyNumber(length) ? Conversions.toIntegerOrInfinity(length) : 0;
  }

  private BoundFunction bind(
      JsObject target,
      @Nullable JsObject prototype,
      Arguments arguments,
      double length,
      Object name) {
    Object[] bound = boundArguments(arguments);
    return new BoundFunction(
        prototype, target, arguments.get(0), bound, Math.max(length - bound.length, 0), name);
  }

  private Object[] boundArguments(Arguments arguments) {
    int count = Math.max(arguments.count() - 1, 0);
    return (Object[])
        copy.snapshot(new Slice(arguments.frame(), FrameLayout.FIRST_ARGUMENT + 1, count)).store();
  }
}
