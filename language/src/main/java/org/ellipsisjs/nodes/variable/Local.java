package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.runtime.number.Numbers;

/**
 * A frame slot, and the type that it is written with, which only ever widens. A slot that has never
 * been written, or has been cleared, has the illegal tag.
 */
public final class Local {
  enum Type {
    UNSEEN,
    INT,
    DOUBLE,
    BOOLEAN,
    OBJECT
  }

  private final int slot;
  @CompilationFinal private Type type = Type.UNSEEN;

  public Local(int slot) {
    this.slot = slot;
  }

  public int slot() {
    return slot;
  }

  Type type() {
    return type;
  }

  public void store(VirtualFrame frame, Object value) {
    Type current = type;
    if (current == Type.OBJECT) {
      frame.setObject(slot, value);
    } else if (current == Type.INT && value instanceof Integer whole) {
      frame.setInt(slot, whole);
    } else if (current == Type.DOUBLE && Numbers.isNumber(value)) {
      frame.setDouble(slot, Numbers.doubleValue(value));
    } else if (current == Type.BOOLEAN && value instanceof Boolean truth) {
      frame.setBoolean(slot, truth);
    } else {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      type = widened(current, value);
      store(frame, value);
    }
  }

  private static Type widened(Type current, Object value) {
    if (value instanceof Double && (current == Type.UNSEEN || current == Type.INT)) {
      return Type.DOUBLE;
    }
    if (current != Type.UNSEEN) {
      return Type.OBJECT;
    }
    return value instanceof Integer
        ? Type.INT
        : value instanceof Boolean ? Type.BOOLEAN : Type.OBJECT;
  }
}
