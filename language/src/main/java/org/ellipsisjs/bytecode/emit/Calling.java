package org.ellipsisjs.bytecode.emit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.bytecode.CallProfile;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.bytecode.Program;
import org.ellipsisjs.bytecode.Unit;
import org.ellipsisjs.bytecode.WarmFunction;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.runtime.builtin.BoundaryBody;
import org.ellipsisjs.runtime.builtin.BuiltinBody;
import org.ellipsisjs.runtime.call.Activation;
import org.ellipsisjs.runtime.call.Entry;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.Ladder;
import org.ellipsisjs.runtime.realm.LateEntry;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Calls, inlined or not, and the activations that they need. */
final class Calling {
  private static final int MOST_DEPTH = 8;

  private static final int SHORT_METHOD_BYTES = 1_000;

  /** A site that has made fewer calls is not worth the room. */
  private static final int FEWEST_CALLS = 8;

  final Lists lists;
  private final Compilation c;
  private final Builtins builtins;
  private final int allowance;
  private boolean hasInlined;

  Calling(Compilation compilation, int allowance) {
    this.c = compilation;
    this.lists = new Lists(c);
    this.builtins = new Builtins(c);
    this.allowance = allowance;
  }

  boolean hasInlined() {
    return hasInlined;
  }

  /** Makes the scope's activation, unless this path has, and gives its local. */
  int activation(CallScope scope) {
    CallScope parent = scope.parent;
    if (scope.program.root == null && parent != null) {
      return activation(parent);
    }
    if (c.state().activations <= scope.level) {
      if (parent == null) {
        c.invoke(Support.class, "enterIfWorthwhile", c.realm());
        c.out.local(Opcodes.ALOAD, Compilation.ACTIVATION);
      } else {
        pushActivation(parent, scope.callPc);
      }
      c.push(c.state().get(scope.base + Program.CALLEE), JsFunction.class);
      c.push(c.state().get(scope.base + Program.RECEIVER), Object.class);
      c.push(c.state().get(scope.base + Program.NEW_TARGET), Object.class);
      c.out.invoke(Activation.class, parent == null ? "enter" : "within", 4);
      c.out.local(Opcodes.ASTORE, scope.activation);
      c.state().activations = scope.level + 1;
      c.state().published = null;
    }
    return scope.activation;
  }

  /** Pushes the activation, which now shows this instruction. */
  private void pushActivation(CallScope scope, int pc) {
    c.out.local(Opcodes.ALOAD, activation(scope));
    if (scope.siteAt(pc) != Op.NONE) {
      c.out.op(Opcodes.DUP);
      c.out.integer(scope.siteAt(pc));
      c.out.put(Activation.class, "site", int.class);
    }
    if (c.tools.tiers().showsLocals()) {
      c.out.op(Opcodes.DUP);
      c.pushArray(c.state().objects());
      c.out.invoke(Activation.class, "holdLocals", 2);
    }
  }

  /** For before a call of the runtime, which may look at the stack. */
  void publish() {
    publish("publish");
  }

  /**
   * Whatever Java calls back leaves the stack as it was, so the next call need only note its site.
   */
  void publishForJava() {
    if (c.state().published == c.scope() && c.state().activations > c.scope().level) {
      pushActivation(c.scope(), c.pc());
      c.out.op(Opcodes.POP);
    } else {
      publish("publishForJava");
    }
  }

  /** For before a loop: see {@link LateEntry}. */
  void stayCancellable() {
    if (c.tools.tiers().cancelsLateEntries() && c.unit.start == Unit.ENTRY) {
      c.invoke(Support.class, "ensureEntered", c.realm());
    }
  }

  private void publish(String method) {
    pushActivation(c.scope(), c.pc());
    c.out.local(Opcodes.ALOAD, c.realmLocal);
    c.out.invoke(Support.class, method, 2);
    c.state().published = c.scope();
  }

  boolean call(Op op) {
    List<Value> frame = lists.expand(op);
    if (frame == null) {
      return false;
    }
    CallProfile profile = Objects.requireNonNull(op.calls);
    boolean constructs = op.form == Form.CONSTRUCT;
    Value callee = frame.get(0);
    List<CallProfile.Target> targets = new ArrayList<>(profile.targets());
    targets.removeIf(
        target ->
            target.seen.length != frame.size()
                || (callee.code != null && target.code != callee.code));
    Ladder known =
        callee.code == null || (constructs && !callee.code.isConstructor())
            ? null
            : callee.code.ladder;
    if (targets.isEmpty() && known != null) {
      callFunction(known, frame, true);
      return true;
    }
    if (targets.isEmpty() || (profile.overflowed() && callee.code == null)) {
      c.tolerate();
      return c.give(callAny(frame, constructs));
    }
    if (profile.sawOthers()) {
      c.tolerate();
    }
    Cases cases = new Cases(c, targets.size());
    for (CallProfile.Target target : targets) {
      cases.begin();
      List<Value> checked = new ArrayList<>(frame);
      checked.set(0, require(callee, target, cases));
      checked.replaceAll(value -> c.state().latest(value));
      call(target, checked, callee.code != null);
    }
    return cases.end();
  }

  private Value require(Value callee, CallProfile.Target target, Cases cases) {
    if (target.code == null) {
      c.invoke(Support.class, "isBound", callee, target.boundCount);
      c.out.jump(Opcodes.IFEQ, cases.next());
      return callee;
    }
    if (callee.code == target.code) {
      return callee;
    }
    Value function = c.guards.as(JsFunction.class, callee, cases.next()).copy();
    c.pushField(function, JsFunction.class, "code", FunctionCode.class);
    c.out.constant(target.code, FunctionCode.class);
    c.out.jump(Opcodes.IF_ACMPNE, cases.next());
    c.pushField(function, JsFunction.class, "realm", Realm.class);
    c.out.local(Opcodes.ALOAD, c.realmLocal);
    c.out.jump(Opcodes.IF_ACMPNE, cases.next());
    function.code = target.code;
    return c.state().learn(function);
  }

  private void call(CallProfile.Target target, List<Value> frame, boolean known) {
    Ladder ladder = target.ladder;
    Program program = target.program;
    BuiltinBody body = target.body;
    if (ladder != null) {
      if (known || target.calls >= Math.min(FEWEST_CALLS, c.tools.tiers().callsProfiled())) {
        callFunction(ladder, frame, known);
      } else {
        c.give(enter(ladder, frame));
      }
    } else if (program != null && hasRoomFor(program, Inlining.WORTHWHILE)) {
      hasInlined = true;
      inline(program, frame);
    } else if (program != null && mayInline(program, Inlining.TINY)) {
      // As with call and apply, a copy is no longer than the call would be.
      inline(program, frame);
    } else if (program != null) {
      c.give(run(target, frame));
    } else if (body == null) {
      c.tolerate();
      c.leave(c.miss());
    } else if (c.op().form == Form.CONSTRUCT || !builtins.write(target, frame)) {
      publish();
      c.out.constant(body, BuiltinBody.class);
      c.pushArray(frame);
      c.invokeAnything(
          Assembler.method(
              BuiltinBody.class, body instanceof BoundaryBody ? "callFromSite" : "call", 2));
      c.give(c.pop(Object.class));
    }
  }

  private void callFunction(Ladder ladder, List<Value> frame, boolean known) {
    Program program = WarmFunction.programOf(ladder);
    if (program != null
        && !program.usesFrame
        && !c.tools.tiers().countsEveryCall()
        && hasRoomFor(program, mostFor(ladder.root().code(), known))) {
      hasInlined = true;
      inline(program, frame);
    } else {
      c.give(enter(ladder, frame));
    }
  }

  private int mostFor(FunctionCode code, boolean known) {
    if (known || code.isVariadic()) {
      return Inlining.WORTHWHILE;
    }
    FunctionRoot caller = c.scope().program.root;
    boolean forwarded = caller == null || caller.code().isVariadic();
    return forwarded || (c.size() < SHORT_METHOD_BYTES && c.scope().repeats(c.pc()))
        ? Inlining.SMALL
        : Inlining.TINY;
  }

  private boolean hasRoomFor(Program program, int most) {
    return c.size() < (c.scope().repeats(c.pc()) ? allowance : allowance / 2)
        && mayInline(program, most);
  }

  private boolean mayInline(Program program, int most) {
    return c.unit.speculates
        && program.ops[0].ran
        && c.scope().depth < MOST_DEPTH
        && !c.scope().isWithin(program)
        && Inlining.sizeOf(program) <= most;
  }

  /** A built-in that is not inlined is compiled apart, still with this site's callback. */
  private Value run(CallProfile.Target target, List<Value> frame) {
    c.recurses = true;
    activation(c.scope());
    c.state().published = null;
    c.push(target, CallProfile.Target.class);
    pushActivation(c.scope(), c.pc());
    c.push(c.realm(), Realm.class);
    c.pushArray(frame);
    c.invokeAnything(Assembler.method(CallProfile.Target.class, "runProgram", 4));
    return c.pop(Object.class);
  }

  private void inline(Program program, List<Value> frame) {
    CallScope scope = new CallScope(program, c.scope(), c.pc());
    BitSet outerLocals = c.locals.snapshot();
    State state = c.state();
    // A list that was only for this call would otherwise be built for a loop in the callee.
    if (c.op().handler == null) {
      state.prune(c.scope(), c.pc() + 1);
    }
    state.registers = Arrays.copyOf(state.registers, scope.end());
    start(scope, frame);
    if (program.root != null) {
      scope.activation = c.locals.fix();
    }
    // The outermost activation may overflow, which the callee's handlers must not see.
    if (program.hasHandlers) {
      activation(scope.outermost());
    }
    c.walk(scope, 0);
    if (program.root != null) {
      c.locals.unfix(scope.activation);
    }
    c.bind(scope.returns);
    c.locals.keep(outerLocals);
  }

  /** Fills the registers of a scope for a call with these values. */
  void start(CallScope scope, List<Value> frame) {
    Program program = scope.program;
    @Nullable Value[] registers = c.state().registers;
    BitSet live = scope.liveness.at(0);
    for (int register = live.nextSetBit(0);
        register >= 0;
        register = live.nextSetBit(register + 1)) {
      registers[scope.base + register] =
          register < Program.FRAME ? frame.get(register) : Value.of(program.initial(register));
    }
    for (int i = 0; i < program.arguments.length; i++) {
      if (program.arguments[i] != Op.NONE && FrameLayout.FIRST_ARGUMENT + i < frame.size()) {
        registers[scope.base + program.arguments[i]] = frame.get(FrameLayout.FIRST_ARGUMENT + i);
      }
    }
  }

  private Value enter(Ladder ladder, List<Value> frame) {
    activation(c.scope());
    c.out.constant(ladder, Ladder.class);
    c.out.get(Ladder.class, "entry", Entry.class);
    return enter(frame);
  }

  /** Calls any function of this realm that has source text, and misses for other callees. */
  Value callAny(List<Value> frame, boolean constructs) {
    Value entry =
        c.guards.attempt(
            Support.class, constructs ? "constructorEntry" : "entry", frame.get(0), c.realm());
    activation(c.scope());
    c.push(entry, Entry.class);
    return enter(frame);
  }

  /** The entry is on the stack. */
  private Value enter(List<Value> frame) {
    c.recurses = true;
    c.state().published = null;
    pushActivation(c.scope(), c.pc());
    int width = FrameLayout.FIRST_ARGUMENT + Entry.WIDTH;
    if (frame.size() > width) {
      c.pushArray(frame);
      c.invokeAnything(Assembler.method(Entry.class, "invoke", 3));
    } else {
      for (int i = 0; i < width; i++) {
        c.push(i < frame.size() ? frame.get(i) : null, i == 0 ? JsFunction.class : Object.class);
      }
      c.invokeAnything(Assembler.method(Entry.class, "call", 2 + width));
    }
    return c.pop(Object.class);
  }
}
