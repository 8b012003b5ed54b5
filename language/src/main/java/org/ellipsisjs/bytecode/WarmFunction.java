package org.ellipsisjs.bytecode;

import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.Objects;
import org.ellipsisjs.nodes.coroutine.ResumeRoot;
import org.ellipsisjs.runtime.call.Activation;
import org.ellipsisjs.runtime.call.CallStack;
import org.ellipsisjs.runtime.call.Entry;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.Ladder;
import org.ellipsisjs.runtime.call.Tiers;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/** Joins a function's root to its {@link Program}. */
public final class WarmFunction implements Tiers.Warm {
  /** The entry of a coroutine's body. One that nodes have begun stays with them until a loop. */
  private final class Resuming extends Entry.OfFrame {
    private final Program body;

    Resuming(Program body) {
      this.body = body;
    }

    @Override
    public Object invoke(Activation caller, Object[] frame) {
      Coroutine coroutine = (Coroutine) FrameLayout.receiver(frame);
      Interpreter.Suspended saved = (Interpreter.Suspended) coroutine.continuation();
      if (saved == null && (coroutine.isReplaying() || ladder.tiers().isInstrumented())) {
        return ladder.runNodes(caller, frame);
      }
      Object[] call = coroutine.frame().getArguments();
      JsFunction callee = (JsFunction) FrameLayout.callee(call);
      Activation own =
          Activation.enterInterpreted(
              caller, callee, FrameLayout.receiver(call), Undefined.INSTANCE);
      try {
        if (saved == null) {
          coroutine.frame().setObject(((ResumeRoot) ladder.root()).coroutineSlot(), coroutine);
        }
        @Nullable Object[] registers =
            saved == null ? body.registersFor(coroutine.frame()) : saved.registers;
        return new Interpreter(body, own, callee.realm(), registers)
            .resume(saved == null ? 0 : saved.pc);
      } finally {
        if (coroutine.state() == Coroutine.State.RUNNING) {
          coroutine.finish();
        }
      }
    }
  }

  private final Ladder ladder;

  /** Null if the function could not be lowered. */
  private final @Nullable Program program;

  private WarmFunction(Ladder ladder, @Nullable Program program) {
    this.ladder = ladder;
    this.program = program;
    if (program != null && ladder.root() instanceof ResumeRoot) {
      ladder.entry = new Resuming(program);
    } else if (program != null) {
      program.promotion.profile();
    }
  }

  /** Null if the stack has no room for the work now. */
  public static @Nullable WarmFunction of(FunctionRoot root, Toolchain tools) {
    Ladder ladder = Objects.requireNonNull(root.ladder());
    if (!Headroom.isAmple()) {
      return null;
    }
    try {
      return new WarmFunction(ladder, ProgramBuilder.ofFunction(tools, root));
    } catch (StackOverflowError overflow) {
      // The tree is very deep, and trying at every call would be slow.
      return new WarmFunction(ladder, null);
    } catch (RuntimeException fault) {
      Toolchain.report(fault);
      return new WarmFunction(ladder, null);
    }
  }

  /** Null unless the function has been lowered. */
  public static @Nullable Program programOf(Ladder ladder) {
    return ladder.warm() instanceof WarmFunction warm ? warm.program : null;
  }

  @Override
  public @Nullable Object takeOver(Node loop, MaterializedFrame frame) {
    Op.Place head = program == null ? null : program.loops.get(loop);
    if (program == null || head == null || !program.canStartAt(head.pc)) {
      return null;
    }
    Object[] call = frame.getArguments();
    JsFunction callee = (JsFunction) FrameLayout.callee(call);
    CallStack calls = callee.realm().agent().calls();
    Activation nodes = calls.top();
    Activation own =
        Activation.within(
            nodes.caller(), callee, FrameLayout.receiver(call), FrameLayout.newTarget(call));
    try {
      return new Interpreter(program, own, callee.realm(), program.registersFor(frame))
          .resume(head.pc);
    } finally {
      calls.publish(nodes);
    }
  }

  @Override
  public void discard() {
    if (program != null) {
      program.promotion.discardRegions();
      if (!(ladder.entry instanceof Resuming)) {
        program.promotion.profile();
      }
    }
  }
}
