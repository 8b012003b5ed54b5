package org.ellipsisjs.bytecode.emit;

import java.util.BitSet;

/** Gives out JVM locals. One is free again as soon as no live value is in it. */
final class Locals {
  private final BitSet fixed = new BitSet();
  private BitSet taken = new BitSet();
  private int count;

  /** The first few are parameters, and the leading ones of those stay as they are. */
  Locals(int parameters, int lasting) {
    count = parameters;
    fixed.set(0, lasting);
    taken.set(0, parameters);
  }

  int count() {
    return count;
  }

  int take(Value.Rep rep, int preferred) {
    int local = preferred;
    if (local == Value.NOWHERE || !isFree(local, rep)) {
      local = taken.nextClearBit(0);
      while (!isFree(local, rep)) {
        local = taken.nextClearBit(local + 1);
      }
    }
    taken.set(local, local + rep.size());
    count = Math.max(count, local + rep.size());
    return local;
  }

  private boolean isFree(int local, Value.Rep rep) {
    return !taken.get(local) && !taken.get(local + rep.size() - 1);
  }

  /** A local that stays taken until it is {@linkplain #unfix given back}. */
  int fix() {
    int local = take(Value.Rep.OBJECT, Value.NOWHERE);
    fixed.set(local);
    return local;
  }

  void unfix(int local) {
    fixed.clear(local);
  }

  void releaseAll() {
    taken = (BitSet) fixed.clone();
  }

  void keep(Value value) {
    value.addLocalsTo(taken);
  }

  void keep(State state) {
    state.addLocalsTo(taken);
  }

  /** What is taken now, for {@link #keep(BitSet)} after other code has been written. */
  BitSet snapshot() {
    return (BitSet) taken.clone();
  }

  void keep(BitSet earlier) {
    taken.or(earlier);
  }
}
