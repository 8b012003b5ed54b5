package org.ellipsisjs.bytecode;

import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.lower.Lowerable;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.builtin.BuiltinBody;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Activation;
import org.ellipsisjs.runtime.call.BoundFunction;
import org.ellipsisjs.runtime.call.CodeSite;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.Ladder;
import org.ellipsisjs.runtime.error.BuiltinCall;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.ForeignMethod;
import org.ellipsisjs.runtime.foreign.ForeignType;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/** The callees that one call site has met. */
public final class CallProfile implements CodeSite.Callees {
  private static final int MOST_TARGETS = 3;
  private static final Target[] NO_TARGETS = {};

  /** One kind of callee, and what calling it comes to here. */
  public static final class Target {
    /** Null for a bound function. */
    public final @Nullable FunctionCode code;

    public final int boundCount;

    /** A function with source text has this. It may lead to the site's own copy. */
    public @Nullable Ladder ladder;

    /** A bound function has this, and so has a built-in that can describe itself. */
    public @Nullable Program program;

    /** Any other built-in has this. */
    public @Nullable BuiltinBody body;

    /** With a body: the {@link Kinds} in each place of the frame, and of the result. */
    public final int[] seen;

    public int gave;
    public int calls;

    private Target(@Nullable FunctionCode code, int boundCount, int frameLength) {
      this.code = code;
      this.boundCount = boundCount;
      this.seen = new int[frameLength];
    }

    /** For compiled code that has no room for a copy of the program. */
    public Object runProgram(Activation caller, Realm realm, Object[] frame) {
      Program steps = Objects.requireNonNull(program);
      caller.spendRoom();
      return new Interpreter(steps, caller, realm, steps.registersFor(frame)).resume(0);
    }

    Object call(Activation caller, Realm realm, Object[] frame) {
      calls += calls < Integer.MAX_VALUE ? 1 : 0;
      Ladder function = ladder;
      if (function != null) {
        return function.entry.invoke(caller, frame);
      }
      Program steps = program;
      if (steps != null) {
        return new Interpreter(steps, caller, realm, steps.registersFor(frame)).run();
      }
      for (int i = 0; i < seen.length; i++) {
        seen[i] |= Kinds.of(frame[i]);
      }
      Object result = Objects.requireNonNull(body).call(frame);
      gave |= Kinds.of(result);
      return result;
    }
  }

  /**
   * The one Java method that a site has called, and the {@link Kinds} in each place of the frame.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record JavaCall(ForeignType type, ForeignMember member, int[] seen) {}

  private final Toolchain tools;
  private final JsNode owner;
  private final boolean constructs;
  private final int nesting;
  private volatile Target[] targets = NO_TARGETS;
  private boolean overflowed;
  private boolean sawOthers;
  private @Nullable JavaCall javaCall;
  private boolean javaCallsDiffer;

  CallProfile(Toolchain tools, JsNode owner, boolean constructs, int nesting) {
    this.tools = tools;
    this.owner = owner;
    this.constructs = constructs;
    this.nesting = nesting;
  }

  public List<Target> targets() {
    return List.of(targets);
  }

  /** Whether there were too many to list. */
  public boolean overflowed() {
    return overflowed;
  }

  /** Whether any was not a function of the caller's realm, or could not be listed for now. */
  public boolean sawOthers() {
    return sawOthers;
  }

  @Override
  public @Nullable BuiltinCode soleBuiltin() {
    Target[] known = targets;
    if (known.length != 1 || overflowed || sawOthers) {
      return null;
    } else if (known[0].code instanceof BuiltinCode builtin && !BuiltinCall.passesOn(builtin)) {
      return builtin;
    }
    Program passing = known[0].program;
    for (int pc = 0; passing != null && pc < passing.ops.length; pc++) {
      CallProfile inner = passing.ops[pc].calls;
      if (inner != null && passing.ops[pc].ran) {
        return inner.soleBuiltin();
      }
    }
    return null;
  }

  /** Null if the call has to take its general path. */
  @Nullable Target note(Object[] frame, Realm realm) {
    Object callee = FrameLayout.callee(frame);
    FunctionCode code = null;
    int boundCount = Op.NONE;
    if (callee instanceof JsFunction function
        && function.realm() == realm
        && (!constructs || function.code().isConstructor())) {
      code = function.code();
    } else if (callee instanceof BoundFunction bound && !constructs) {
      boundCount = bound.boundArguments().length;
    } else {
      if (callee instanceof ForeignMethod method && !constructs) {
        noteJava(method, frame);
      }
      sawOthers = true;
      return null;
    }
    for (Target target : targets) {
      if (target.code == code
          && target.boundCount == boundCount
          && target.seen.length == frame.length) {
        if (code != null && target.calls == tools.callsBeforeCopy()) {
          copy(target, code, FrameLayout.count(frame));
        }
        return target;
      }
    }
    return overflowed ? null : add(code, boundCount, frame.length);
  }

  /** Null unless it has called one Java method, which is bound directly. */
  public @Nullable JavaCall javaCall() {
    return javaCallsDiffer ? null : javaCall;
  }

  private void noteJava(ForeignMethod method, Object[] frame) {
    JavaCall known = javaCall;
    if (known == null) {
      known = new JavaCall(method.owner.type, method.member, new int[frame.length]);
      javaCall = known;
      javaCallsDiffer = !known.type.isDirect || method.hasSharedName();
    }
    javaCallsDiffer |= known.member != method.member || known.seen.length != frame.length;
    for (int i = 0; !javaCallsDiffer && i < Math.min(frame.length, known.seen.length); i++) {
      known.seen[i] |= Kinds.of(frame[i]);
    }
  }

  /** A variadic function gets a body for this count, and one that calls back its own profile. */
  private void copy(Target target, FunctionCode code, int count) {
    Ladder shared = code.ladder;
    boolean recursive = owner.getRootNode() instanceof FunctionRoot root && root.code() == code;
    if (shared != null
        && code.gainsFromCopies()
        && (code.isVariadic() || !recursive)
        && Headroom.isAmple()) {
      Ladder own = Objects.requireNonNull(FunctionRoot.ladderOf(code.targetFor(count)));
      own.warmUp();
      target.ladder = own;
    }
  }

  private @Nullable Target add(@Nullable FunctionCode code, int boundCount, int frameLength) {
    if (targets.length == MOST_TARGETS) {
      overflowed = true;
      return null;
    }
    Target target = new Target(code, boundCount, frameLength);
    if (!tools.fastPaths() || !prepare(target, frameLength - FrameLayout.FIRST_ARGUMENT)) {
      sawOthers = true;
      return null;
    }
    Target[] known = targets;
    Target[] grown = Arrays.copyOf(known, Math.min(known.length + 1, MOST_TARGETS));
    grown[grown.length - 1] = target;
    targets = grown;
    return target;
  }

  private boolean prepare(Target target, int count) {
    FunctionCode code = target.code;
    if (code != null && !(code instanceof BuiltinCode)) {
      target.ladder = FunctionRoot.ladderOf(code.target());
      return true;
    }
    if (nesting >= CacheLimits.CALL_NESTING
        || count + target.boundCount > CacheLimits.CONSTANT_COUNT
        || !Headroom.isAmple()) {
      return false;
    }
    Lowerable described = code == null ? out -> lowerBound(out, target.boundCount) : null;
    if (code instanceof BuiltinCode builtin) {
      BuiltinBody body = owner.adopt(builtin.createBody());
      target.body = body;
      for (Node child : body.getChildren()) {
        described = child instanceof Lowerable lowerable && !constructs ? lowerable : described;
      }
    }
    if (described != null) {
      target.program = ProgramBuilder.ofBuiltin(tools, described, owner, count, nesting + 1);
    }
    return true;
  }

  private int lowerBound(Lowering out, int boundCount) {
    int[] arguments = new int[boundCount + out.argumentCount()];
    for (int i = 0; i < arguments.length; i++) {
      int index = i;
      arguments[i] =
          i >= boundCount
              ? out.argument(i - boundCount)
              : out.quiet(
                  (bound, b, c) -> ((BoundFunction) bound).boundArguments()[index], out.callee());
    }
    return owner
        .adopt(CallNode.create())
        .lower(
            out,
            out.quiet((bound, b, c) -> ((BoundFunction) bound).target(), out.callee()),
            out.quiet((bound, b, c) -> ((BoundFunction) bound).boundThis(), out.callee()),
            arguments);
  }

  int digest() {
    int digest = (overflowed ? 1 : 0) + (sawOthers ? 2 : 0);
    JavaCall java = javaCall();
    digest += java == null ? 0 : 4 * Arrays.hashCode(java.seen);
    for (Target target : targets) {
      digest = 31 * (31 * digest + 1 + target.gave) + Arrays.hashCode(target.seen);
    }
    return digest;
  }
}
