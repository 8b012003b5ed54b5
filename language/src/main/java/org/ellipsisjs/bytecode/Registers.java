package org.ellipsisjs.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Gives out the registers of a program that is being built. */
final class Registers {
  final List<@Nullable Object> constants = new ArrayList<>();
  final List<@Nullable Object> initial = new ArrayList<>();
  int[] arguments = {};
  int[] slots = {};
  boolean usesFrame;

  private final IdentityHashMap<@Nullable Object, Integer> constantNumbers =
      new IdentityHashMap<>();
  private final BitSet variables = new BitSet();
  private final List<Integer> temporaries = new ArrayList<>();
  private int temporariesInUse;

  Registers() {
    while (initial.size() < Program.FIRST_FREE) {
      allocate();
    }
  }

  private int allocate() {
    initial.add(Undefined.INSTANCE);
    return initial.size() - 1;
  }

  int constant(@Nullable Object value) {
    Integer number = constantNumbers.get(value);
    if (number == null) {
      number = constants.size();
      constants.add(value);
      constantNumbers.put(value, number);
    }
    return ~number;
  }

  int slot(int slot) {
    slots = withRegisterAt(slots, slot);
    variables.set(slots[slot]);
    return slots[slot];
  }

  int argument(int index) {
    arguments = withRegisterAt(arguments, index);
    return arguments[index];
  }

  private int[] withRegisterAt(int[] table, int index) {
    int[] grown = table;
    if (index >= table.length) {
      grown = Arrays.copyOf(table, index + 1);
      Arrays.fill(grown, table.length, grown.length, Op.NONE);
    }
    if (grown[index] == Op.NONE) {
      grown[index] = allocate();
    }
    return grown;
  }

  boolean isVariable(int register) {
    return register >= 0 && variables.get(register);
  }

  int temporary() {
    if (temporariesInUse == temporaries.size()) {
      temporaries.add(allocate());
    }
    return temporaries.get(temporariesInUse++);
  }

  int mark() {
    return temporariesInUse;
  }

  void release(int mark) {
    temporariesInUse = mark;
  }

  /** The temporaries that are free now. */
  BitSet released() {
    BitSet free = new BitSet();
    for (int i = temporariesInUse; i < temporaries.size(); i++) {
      free.set(temporaries.get(i));
    }
    return free;
  }
}
