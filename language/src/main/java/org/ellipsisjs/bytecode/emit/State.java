package org.ellipsisjs.bytecode.emit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ellipsisjs.runtime.object.Shape;
import org.jspecify.annotations.Nullable;

/** What compiled code holds at one point: the live registers of every open scope. */
final class State {
  /**
   * The first places hold no register, but values that have been loaded and may be wanted again.
   */
  static final int RECALLED = 10;

  /** Where such a value came from. Unless it is {@code lasting}, any effect may change it. */
  record Origin(Object holder, Object place, boolean lasting) {
    boolean is(Object otherHolder, Object otherPlace) {
      return holder == otherHolder && place.equals(otherPlace);
    }
  }

  @Nullable Value[] registers;

  /** Copies share it, so it is replaced and not changed. */
  @Nullable Origin[] origins = new Origin[RECALLED];

  /** How many of the scopes, from the outermost, have their activation. */
  int activations;

  /** The scope whose activation is known to be the top of the stack. */
  @Nullable CallScope published;

  /** An earlier point that the interpreter could start from, as nothing has happened since. */
  Escapes.@Nullable Checkpoint checkpoint;

  State(@Nullable Value[] registers) {
    this.registers = registers;
  }

  State copy() {
    State copy = new State(registers.clone());
    copy.origins = origins;
    copy.activations = activations;
    copy.checkpoint = checkpoint;
    copy.published = published;
    return copy;
  }

  Value get(int index) {
    return Objects.requireNonNull(registers[index]);
  }

  @Nullable Value recall(Object holder, Object place) {
    for (int i = 0; i < RECALLED; i++) {
      Origin origin = origins[i];
      if (registers[i] != null && origin != null && origin.is(holder, place)) {
        return registers[i];
      }
    }
    return null;
  }

  /** Gives the value. When there is no room, it replaces the last one. */
  Value remember(Origin origin, Value value) {
    int free = 0;
    while (free < RECALLED - 1 && registers[free] != null) {
      free++;
    }
    origins = origins.clone();
    origins[free] = origin;
    registers[free] = value;
    return value;
  }

  void forgetLoads(boolean lastingToo) {
    for (int i = 0; i < RECALLED; i++) {
      Origin origin = origins[i];
      if (origin != null && (lastingToo || !origin.lasting)) {
        registers[i] = null;
      }
    }
  }

  /** Leaves the scopes inside this one. */
  void narrowTo(CallScope scope) {
    registers = Arrays.copyOf(registers, scope.end());
    activations = Math.min(activations, scope.level + 1);
  }

  /** Forgets the scope's registers that are dead before this instruction. */
  void prune(CallScope scope, int pc) {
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

  /** One value for each local that holds an object. */
  List<Value> objects() {
    Map<Integer, Value> found = new TreeMap<>();
    for (int i = RECALLED; i < registers.length; i++) {
      Value held = registers[i];
      if (held != null) {
        for (Value value : held.elements == null ? List.of(held) : held.elements) {
          if (value.rep == Value.Rep.OBJECT && value.local != Value.NOWHERE) {
            found.put(value.local, value);
          }
        }
      }
    }
    return List.copyOf(found.values());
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
