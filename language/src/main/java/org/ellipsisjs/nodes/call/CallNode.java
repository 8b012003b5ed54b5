package org.ellipsisjs.nodes.call;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNode;
import org.ellipsisjs.nodes.foreign.ForeignCallNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.BuiltinBody;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.BoundFunction;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.Encapsulation;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.Ladder;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.ForeignMethod;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * One site's cache of callees. A built-in's body and a bound function's target are resolved inside
 * the site, so that {@code call}, {@code apply} and callbacks have a profile for each caller.
 */
public abstract class CallNode extends JsNode {
  @NeverDefault
  public static CallNode create() {
    return CallNodeGen.create();
  }

  /** Calls or constructs; for a construction the caller has checked IsConstructor. */
  public final Object invoke(Object[] frame) {
    return execute(FrameLayout.callee(frame), frame);
  }

  public final Object call(Object callee, Object receiver) {
    return execute(callee, FrameLayout.call(callee, receiver));
  }

  public final Object call(Object callee, Object receiver, Object first) {
    return execute(callee, FrameLayout.call(callee, receiver, first));
  }

  public final Object call(Object callee, Object receiver, Object first, Object second) {
    return execute(callee, FrameLayout.call(callee, receiver, first, second));
  }

  public final Object call(
      Object callee, Object receiver, Object first, Object second, Object third) {
    return execute(callee, FrameLayout.call(callee, receiver, first, second, third));
  }

  public abstract Object execute(Object callee, Object[] frame);

  @Specialization(
      guards = {"callee.code() == code", "canInline(code)"},
      assumptions = "oneRealmPerContext()",
      limit = "CALLEES")
  static Object builtin(
      JsFunction callee,
      Object[] frame,
      @Cached("callee.code()") FunctionCode code,
      @Cached("createBody(code)") BuiltinBody body) {
    if (CompilerDirectives.inCompiledCode()) {
      return body.call(frame);
    }
    try {
      return body.call(frame);
    } catch (JsException thrown) {
      // So that the trace has the built-in. Compiled code does not pay for a handler.
      throw thrown.locate(body);
    }
  }

  @Specialization(
      guards = {"callee.code() == code", "makesCopies(code)", "frame.length == length"},
      limit = "CALLEES")
  static Object splitting(
      JsFunction callee,
      Object[] frame,
      @Cached("callee.code()") FunctionCode code,
      @Cached("frame.length") int length,
      @Cached("new(code, length)") SplittingCallNode call) {
    return call.call(frame);
  }

  @Specialization(guards = "callee.code() == code", limit = "CALLEES")
  static Object direct(
      JsFunction callee,
      Object[] frame,
      @Cached("callee.code()") FunctionCode code,
      @Cached("create(code.target())") TargetCallNode call) {
    return call.call(frame);
  }

  // The cached callees stay: the first few at a site are usually the frequent ones.
  @Specialization
  Object indirect(
      JsFunction callee,
      Object[] frame,
      @Cached IndirectCallNode call,
      @Cached(value = "compilesToBytecode()", neverDefault = false) boolean bypasses) {
    CallTarget target = callee.code().target();
    Ladder ladder = bypasses ? FunctionRoot.ladderOf(target) : null;
    return ladder == null ? call.call(target, frame) : ladder.callFrom(this, frame);
  }

  @Specialization(guards = "canNest()")
  static Object bound(
      BoundFunction callee,
      Object[] frame,
      @Exclusive @Cached CopySliceNode copyBound,
      @Exclusive @Cached CopySliceNode copyPassed,
      @Cached CallNode call) {
    Slice first = Slice.of(callee.boundArguments());
    Slice second = Slice.ofFrame(frame);
    int boundCount = copyBound.count(first);
    Object[] inner =
        callee.allocateFrame(
            FrameLayout.newTarget(frame),
            FrameLayout.checkCount((long) boundCount + copyPassed.count(second)));
    copyBound.copy(first, inner, FrameLayout.FIRST_ARGUMENT);
    copyPassed.copy(second, inner, FrameLayout.FIRST_ARGUMENT + boundCount);
    return call.invoke(inner);
  }

  @Specialization(
      guards = {"canNest()", "callee.isCallable()", "isConstruction(frame) == constructs"},
      limit = "2")
  static Object proxy(
      JsProxy callee,
      Object[] frame,
      @Cached("isConstruction(frame)") boolean constructs,
      @Cached("new(constructs)") ProxyCallNode call) {
    return call.call(callee, frame);
  }

  @Specialization(
      guards = {"fastPaths()", "callee.member() == member", "!isShared"},
      limit = "CALLEES")
  static Object javaMethod(
      ForeignMethod callee,
      Object[] frame,
      @Cached("callee.member()") ForeignMember member,
      @Cached("callee.hasSharedName()") boolean isShared,
      @Exclusive @Cached("new(member)") ForeignCallNode call) {
    return call.call(callee.owner(), frame);
  }

  @Specialization(guards = {"fastPaths()", "callee.isCallable()", "!isConstruction(frame)"})
  static Object foreign(
      ForeignObject callee, Object[] frame, @Exclusive @Cached("new()") ForeignCallNode call) {
    return call.call(callee, frame);
  }

  static boolean isConstruction(Object[] frame) {
    return FrameLayout.newTarget(frame) != Undefined.INSTANCE;
  }

  @Specialization(guards = "!isFunction(callee)")
  @TruffleBoundary(transferToInterpreterOnException = false)
  Object other(Object callee, Object[] frame) {
    Encapsulation inside = Encapsulation.enter(this);
    try {
      return Calls.requireCallable(callee).invoke(frame);
    } finally {
      inside.leave();
    }
  }

  static boolean compilesToBytecode() {
    return SharedState.get(null).compilesToBytecode();
  }

  /** The bytecode compiler makes the copies that it wants by itself. */
  @Idempotent
  static boolean makesCopies(FunctionCode code) {
    return code.gainsFromCopies() && code.ladder == null;
  }

  static boolean isFunction(Object callee) {
    return callee instanceof JsFunction;
  }

  @Idempotent
  final boolean canInline(FunctionCode code) {
    return code instanceof BuiltinCode && canNest();
  }

  @Idempotent
  @TruffleBoundary
  final boolean canNest() {
    int depth = 0;
    for (Node above = getParent(); above != null; above = above.getParent()) {
      depth += above instanceof CallNode ? 1 : 0;
    }
    return depth < CacheLimits.CALL_NESTING && fastPaths();
  }

  static BuiltinBody createBody(FunctionCode code) {
    return ((BuiltinCode) code).createBody();
  }

  /** Describes a call that this node makes. */
  public final int lower(Lowering out, int callee, int receiver, int... arguments) {
    return out.step(
        Form.CALL,
        null,
        (all, b, c) -> invoke((Object[]) all),
        Lowering.join(new int[] {callee, receiver, out.undefined()}, arguments));
  }
}
