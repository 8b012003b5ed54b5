package org.ellipsisjs.bytecode.emit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.ellipsisjs.runtime.object.Shape;
import org.jspecify.annotations.Nullable;

/** What compiled code holds at one point: the live registers of every open scope. */
final class State {
  @Nullable Value[] registers;

  /** How many of the scopes, from the outermost, have their activation. */
  int activations;

  /** An earlier point that the interpreter could start from, as nothing has happened since. */
  Escapes.@Nullable Checkpoint checkpoint;

  State(@Nullable Value[] registers) {
    this.registers = registers;
  }

  State copy() {
    State copy = new State(registers.clone());
    copy.activations = activations;
    copy.checkpoint = checkpoint;
    return copy;
  }

  Value get(int index) {
    return Objects.requireNonNull(registers[index]);
  }

  /** Leaves the scopes inside this one. */
  void narrowTo(Scope scope) {
    registers = Arrays.copyOf(registers, scope.end());
    activations = Math.min(activations, scope.level + 1);
  }

  /** Forgets the scope's registers that are dead before this instruction. */
  void prune(Scope scope, int pc) {
    BitSet live = scope.liveness.at(pc);
    for (int i = scope.base; i < registers.length; i++) {
      if (registers[i] != null && !live.get(i - scope.base)) {
        registers[i] = null;
      }
    }
  }

  /** Replaces every form of the value with this one. */
  Value learn(Value better) {
    for (int i = 0; i < registers.length; i++) {
      Value held = registers[i];
      if (held != null && held.identity == better.identity) {
        registers[i] = better;
      }
    }
    return better;
  }

  /** The latest form of the value. */
  Value latest(Value value) {
    for (Value held : registers) {
      if (held != null && held.identity == value.identity) {
        return held;
      }
    }
    return value;
  }

  /** For when objects of this shape may have changed theirs; with null, any object. */
  void forgetShapes(@Nullable Shape changed) {
    for (int i = 0; i < registers.length; i++) {
      Value held = registers[i];
      if (held != null
          && held.shape != null
          && (changed == null
              || held.shape == changed
              || (held.chain != null && held.chain.above().contains(changed)))) {
        registers[i] = withoutShape(held);
      }
    }
  }

  static Value withoutShape(Value value) {
    Value vague = value.copy();
    vague.shape = null;
    vague.chain = null;
    return vague;
  }

  void addLocalsTo(BitSet used) {
    for (Value held : registers) {
      if (held != null) {
        held.addLocalsTo(used);
      }
    }
    if (checkpoint != null) {
      used.or(checkpoint.locals);
    }
  }
}
