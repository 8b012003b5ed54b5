package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.nodes.Node;
import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.bytecode.Liveness;
import org.ellipsisjs.bytecode.Program;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** A program that is being written: the compiled one, or one that is inlined in it. */
final class CallScope {
  /** The head of a loop, and the state that each iteration has to start in. */
  record Head(Label label, State state) {}

  final Program program;
  final Liveness liveness;
  final @Nullable CallScope parent;

  /** Where the parent calls it. */
  final int callPc;

  /** Where its registers start in a {@link State}. */
  final int base;

  /** How many activations lie outside its own, or outside the one that it shares. */
  final int level;

  final int depth;

  /** The jumps that wait for each instruction. */
  final @Nullable Join[] waiting;

  final Map<Integer, Head> heads = new HashMap<>();
  final Join returns = new Join();

  /** The JVM local of its activation. */
  int activation = Value.NOWHERE;

  CallScope(Program program, @Nullable CallScope parent, int callPc) {
    this.program = program;
    this.liveness = program.liveness();
    this.parent = parent;
    this.callPc = callPc;
    this.base = parent == null ? State.RECALLED : parent.end();
    this.level = parent == null ? 0 : parent.level + (program.root == null ? 0 : 1);
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.waiting = new Join[program.ops.length];
  }

  int end() {
    return base + program.registerCount();
  }

  Join joinAt(int pc) {
    Join join = waiting[pc];
    if (join == null) {
      join = new Join();
      waiting[pc] = join;
    }
    return join;
  }

  /** The site that its activation shows while this instruction runs. */
  int siteAt(int pc) {
    return program.root == null && parent != null ? parent.siteAt(callPc) : program.ops[pc].site;
  }

  /** The node that the instruction belongs to, or else that of the call of this built-in. */
  @Nullable Node nodeAt(int pc) {
    if (program.root == null) {
      return parent == null ? null : parent.nodeAt(callPc);
    }
    return program.root.code().site(program.ops[pc].site).node();
  }

  /** Whether the instruction is in a loop, of this scope or of one that calls it. */
  boolean repeats(int pc) {
    for (int head : heads.keySet()) {
      if (pc <= program.ops[head].loopEnd) {
        return true;
      }
    }
    return parent != null && parent.repeats(callPc);
  }

  boolean isWithin(Program other) {
    return program == other || (parent != null && parent.isWithin(other));
  }

  CallScope outermost() {
    return parent == null ? this : parent.outermost();
  }
}
