package org.ellipsisjs.runtime.regexp.bytecode;

import static org.ellipsisjs.runtime.regexp.bytecode.Code.END;
import static org.ellipsisjs.runtime.regexp.bytecode.Code.UNIT;
import static org.objectweb.asm.Opcodes.*;

import java.util.IdentityHashMap;
import org.ellipsisjs.runtime.regexp.backtrack.UnitSet;
import org.objectweb.asm.Label;

/** Writes the tests of whether the unit at an index is in a set: comparisons, or a table. */
final class SetWriter {
  private static final int TABLE_SIZE = 256;
  private static final int CASE_BIT = 0x20;
  private static final UnitSet BEYOND_TABLE = UnitSet.range(TABLE_SIZE, Character.MAX_VALUE);

  private final Code code;
  private final IdentityHashMap<UnitSet, boolean[]> tables = new IdentityHashMap<>();

  SetWriter(Code code) {
    this.code = code;
  }

  /** Jumps unless the set has what is at the index, which may be the end of the input. */
  void unlessNext(UnitSet set, int index, Label otherwise) {
    Label member = new Label();
    code.load(index).load(END).jump(IF_ICMPGE, set.contains(UnitSet.END) ? member : otherwise);
    unlessUnit(set, index, otherwise);
    code.place(member);
  }

  /** Advances the index over members of the set, up to a limit. Both are local variables. */
  void skip(UnitSet set, int index, int limit) {
    Label again = new Label();
    Label done = new Label();
    code.place(again).load(index).load(limit).jump(IF_ICMPGE, done);
    unlessUnit(set, index, done);
    code.increment(index, 1).jump(GOTO, again).place(done);
  }

  /** Jumps unless the set has the unit at the index, which is within the input. */
  void unlessUnit(UnitSet set, int index, Label otherwise) {
    UnitSet members = set.intersection(UnitSet.UNITS);
    UnitSet others = UnitSet.UNITS.minus(set);
    if (others.isEmpty()) {
      return;
    }
    code.unitAt(index, 0);
    if (members.rangeCount() == 1) {
      compare(members, /* jumpsIfInside= */ false, otherwise);
    } else if (others.rangeCount() == 1) {
      compare(others, /* jumpsIfInside= */ true, otherwise);
    } else if (differsOnlyInCaseBit(members)) {
      code.push(CASE_BIT).op(IOR).push(members.firstOf(1)).jump(IF_ICMPNE, otherwise);
    } else {
      lookUp(set, otherwise);
    }
  }

  private static boolean differsOnlyInCaseBit(UnitSet set) {
    return set.rangeCount() == 2
        && set.firstOf(0) == set.lastOf(0)
        && set.firstOf(1) == set.lastOf(1)
        && (set.firstOf(0) ^ set.firstOf(1)) == CASE_BIT;
  }

  private void compare(UnitSet range, boolean jumpsIfInside, Label target) {
    int span = range.lastOf(0) - range.firstOf(0);
    code.push(range.firstOf(0));
    if (span == 0) {
      code.jump(jumpsIfInside ? IF_ICMPEQ : IF_ICMPNE, target);
    } else {
      // As a char, the distance of a unit below the range is greater than the span.
      code.op(ISUB).op(I2C).push(span).jump(jumpsIfInside ? IF_ICMPLE : IF_ICMPGT, target);
    }
  }

  private void lookUp(UnitSet set, Label otherwise) {
    UnitSet wide = set.intersection(BEYOND_TABLE);
    Label member = new Label();
    code.op(DUP).store(UNIT).push(TABLE_SIZE);
    if (wide.isEmpty()) {
      code.jump(IF_ICMPGE, otherwise);
    } else if (wide.hasSameMembers(BEYOND_TABLE)) {
      code.jump(IF_ICMPGE, member);
    } else {
      Label narrow = new Label();
      code.jump(IF_ICMPLT, narrow);
      code.constant(set).load(UNIT).call(UnitSet.class, "contains", "(I)Z");
      code.jump(IFEQ, otherwise).jump(GOTO, member).place(narrow);
    }
    code.constant(tableOf(set)).load(UNIT).op(BALOAD).jump(IFEQ, otherwise).place(member);
  }

  private boolean[] tableOf(UnitSet set) {
    boolean[] table = tables.get(set);
    if (table == null) {
      table = new boolean[TABLE_SIZE];
      for (int unit = 0; unit < TABLE_SIZE; unit++) {
        table[unit] = set.contains(unit);
      }
      tables.put(set, table);
    }
    return table;
  }
}
