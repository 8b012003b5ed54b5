package org.ellipsisjs.builtins.function;

import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.InlinedBranchProfile;
import java.util.Arrays;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.ArrayLikeSliceNode;
import org.ellipsisjs.nodes.arraylike.ArrayLikeSliceNodeGen;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.explain.RecordedApplyNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowerable;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.nodes.variadic.SliceCallNode;
import org.ellipsisjs.nodes.variadic.SliceCallNodeGen;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.explain.Site;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * {@code call}, {@code apply} and their twins on Reflect. Each call site has its own copy, so the
 * target is cached for that site alone.
 */
final class FunctionCalls {
  private FunctionCalls() {}

  /** https://tc39.es/ecma262/#sec-function.prototype.call */
  @Builtin(owner = Intrinsic.FUNCTION_PROTOTYPE, name = "call", length = 1)
  abstract static class CallMethod extends JsNode implements Lowerable {
    abstract Object execute(Object target, Arguments arguments);

    @Specialization
    static Object call(Object target, Arguments arguments, @Cached SliceCallNode call) {
      Slice others =
          new Slice(
              arguments.frame(),
              FrameLayout.FIRST_ARGUMENT + 1,
              Math.max(arguments.count() - 1, 0));
      return call.execute(target, arguments.get(0), Undefined.INSTANCE, others);
    }

    @Override
    public int lowerCall(Lowering out) {
      int[] others = new int[Math.max(out.argumentCount() - 1, 0)];
      Arrays.setAll(others, i -> out.argument(i + 1));
      return insert(CallNode.create()).lower(out, out.receiver(), out.argument(0), others);
    }
  }

  /** https://tc39.es/ecma262/#sec-function.prototype.apply */
  @Builtin(owner = Intrinsic.FUNCTION_PROTOTYPE, name = "apply", length = 2)
  @ImportStatic({Null.class, RecordedApplyNode.class, Site.Kind.class})
  abstract static class ApplyMethod extends JsNode implements Lowerable {
    abstract Object execute(Object target, Object receiver, Object list);

    @Specialization(guards = "isNullish(list)")
    Object withNone(
        Object target,
        Object receiver,
        Object list,
        @Cached CallNode call,
        @Shared @Cached InlinedBranchProfile fails,
        @Cached(value = "isOn()", neverDefault = false) boolean explains) {
      if (explains) {
        RecordedApplyNode.recordAbsentList(this);
      }
      return call.call(requireTarget(target, this, fails), receiver);
    }

    @Specialization(guards = "!isNullish(list)")
    Object withList(
        Object target,
        Object receiver,
        Object list,
        @Cached("listReader(APPLY)") ArrayLikeSliceNode values,
        @Shared @Cached InlinedBranchProfile fails,
        @Cached SliceCallNode call) {
      return call.execute(
          requireTarget(target, this, fails), receiver, Undefined.INSTANCE, values.execute(list));
    }

    @Override
    public int lowerCall(Lowering out) {
      int target = lowerTarget(out, out.receiver());
      return out.choose(
          some -> out.branchOnNullish(false, some, out.argument(1)),
          () -> insert(CallNode.create()).lower(out, target, out.argument(0)),
          () ->
              lowerWithList(
                  out,
                  this,
                  new int[] {target, out.argument(0), out.undefined()},
                  false,
                  out.argument(1)));
    }
  }

  /** https://tc39.es/ecma262/#sec-reflect.apply */
  @Builtin(owner = Intrinsic.REFLECT, name = "apply", length = 3)
  @ImportStatic({RecordedApplyNode.class, Site.Kind.class})
  abstract static class ReflectApply extends JsNode implements Lowerable {
    abstract Object execute(Object reflect, Object target, Object receiver, Object list);

    @Specialization
    Object apply(
        Object reflect,
        Object target,
        Object receiver,
        Object list,
        @Cached("listReader(REFLECT_APPLY)") ArrayLikeSliceNode values,
        @Cached InlinedBranchProfile fails,
        @Cached SliceCallNode call) {
      return call.execute(
          requireTarget(target, this, fails), receiver, Undefined.INSTANCE, values.execute(list));
    }

    @Override
    public int lowerCall(Lowering out) {
      return lowerWithList(
          out,
          this,
          new int[] {lowerTarget(out, out.argument(0)), out.argument(1), out.undefined()},
          false,
          out.argument(2));
    }
  }

  /** https://tc39.es/ecma262/#sec-reflect.construct */
  @Builtin(owner = Intrinsic.REFLECT, name = "construct", length = 2)
  @ImportStatic({RecordedApplyNode.class, Site.Kind.class})
  abstract static class ReflectConstruct extends JsNode implements Lowerable {
    abstract Object execute(Arguments arguments);

    @Specialization
    static Object construct(
        Arguments arguments,
        @Cached("listReader(REFLECT_CONSTRUCT)") ArrayLikeSliceNode values,
        @Cached SliceCallNode call) {
      JsObject target = Calls.requireConstructor(arguments.get(0));
      JsObject newTarget =
          arguments.count() > 2 ? Calls.requireConstructor(arguments.get(2)) : target;
      return call.execute(target, Undefined.INSTANCE, newTarget, values.execute(arguments.get(1)));
    }

    @Override
    public int lowerCall(Lowering out) {
      int target = out.argument(0);
      int newTarget = out.argumentCount() > 2 ? out.argument(2) : target;
      out.when(
          fine ->
              out.branch(
                  true,
                  fine,
                  Form.QUIET,
                  null,
                  (first, second, c) -> Calls.isConstructor(first) && Calls.isConstructor(second),
                  target,
                  newTarget),
          () ->
              out.fail(
                  (first, second, c) ->
                      Calls.requireConstructor(Calls.isConstructor(first) ? second : first),
                  target,
                  newTarget));
      return lowerWithList(
          out, this, new int[] {target, out.undefined(), newTarget}, true, out.argument(1));
    }
  }

  /** https://tc39.es/ecma262/#sec-function.prototype-%symbol.hasinstance% */
  @Builtin(
      owner = Intrinsic.FUNCTION_PROTOTYPE,
      name = "@@hasInstance",
      length = 1,
      attributes = Attributes.NONE)
  abstract static class HasInstance extends JsNode implements Lowerable {
    abstract boolean execute(Object constructor, Object value);

    @Specialization
    static boolean ofFunction(
        JsFunction constructor,
        Object value,
        @Bind Node node,
        @Cached("create(PROTOTYPE)") GetPropertyNode prototype,
        @Cached InlinedBranchProfile unusual) {
      if (!(value instanceof JsObject object)) {
        return false;
      }
      Object wanted = prototype.get(constructor);
      if (wanted instanceof JsObject) {
        // With no call in it, this loop lets the compiler reuse what it has read.
        JsObject last = object;
        for (JsObject at = object.prototype(); at != null; at = at.prototype()) {
          if (at == wanted) {
            return true;
          }
          last = at;
        }
        // A proxy stores no prototype, so it can only be the last.
        if (!(last instanceof JsProxy)) {
          return false;
        }
      }
      unusual.enter(node);
      return Constructors.inherits(object, wanted);
    }

    @Fallback
    static boolean ofAny(Object constructor, Object value) {
      return Constructors.ordinaryHasInstance(constructor, value);
    }

    @Override
    public int lowerCall(Lowering out) {
      int constructor = out.receiver();
      int value = out.argument(0);
      return out.choose(
          other -> out.branchOnClass(false, other, constructor, JsFunction.class),
          () ->
              out.choose(
                  no -> {
                    out.branchOnClass(false, no, value, JsObject.class);
                    int wanted =
                        insert(GetPropertyNode.create(Keys.PROTOTYPE)).lower(out, constructor);
                    out.branch(
                        false,
                        no,
                        Form.INHERITS,
                        null,
                        (object, prototype, c) ->
                            Constructors.inherits((JsObject) object, prototype),
                        value,
                        wanted);
                  },
                  () -> out.constant(true),
                  () -> out.constant(false)),
          () -> out.other((type, given, c) -> ofAny(type, given), constructor, value));
    }
  }

  private static Object requireTarget(
      Object target, @Nullable Node node, InlinedBranchProfile fails) {
    if (!Calls.isCallable(target)) {
      fails.enter(node);
      throw Errors.typeError(
          "Function.prototype.apply was called on %s, which is %s and not a function",
          target, Comparisons.typeOf(target));
    }
    return target;
  }

  private static int lowerTarget(Lowering out, int target) {
    out.when(
        function -> out.branchOnClass(true, function, target, JsFunction.class),
        () ->
            out.other(
                (value, b, c) -> requireTarget(value, null, InlinedBranchProfile.getUncached()),
                target));
    return target;
  }

  private static int lowerWithList(
      Lowering out, JsNode owner, int[] head, boolean constructs, int list) {
    ArrayLikeSliceNode values = owner.adopt(ArrayLikeSliceNodeGen.create());
    int slice = out.step(Form.LIST, null, (given, b, c) -> values.execute(given), list);
    return owner
        .adopt(SliceCallNodeGen.create())
        .lower(out, head, constructs, slice, checked -> {});
  }
}
