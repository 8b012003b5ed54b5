package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.number.Numbers;

/**
 * A frame slot. One that has never been written, or has been cleared, has the illegal tag.
 *
 * <p>Each site that writes it has a type of its own, because minified code uses one variable for an
 * object here and a double there. But Graal can merge a primitive only with an object, and not with
 * another kind of primitive. So a site may have to write wider than its values need: given {@code x
 * = 0} and {@code x = 0.5}, the first site's type is INT and it writes a double. With {@code x =
 * null} as a third, it writes a boxed Integer.
 */
public final class Local {
  /** How a site writes. It only ever widens. */
  enum Type {
    UNSEEN,
    INT,
    DOUBLE,
    BOOLEAN,
    OBJECT;

    private Type widenedFor(Object value) {
      if (value instanceof Double && (this == UNSEEN || this == INT)) {
        return DOUBLE;
      }
      if (this != UNSEEN) {
        return OBJECT;
      }
      return value instanceof Integer ? INT : value instanceof Boolean ? BOOLEAN : OBJECT;
    }
  }

  private final int slot;

  /** Whether some read tells an empty slot from one that holds undefined. */
  boolean checked;

  /** A bit for the type of each site. */
  private int siteTypes;

  /** How a site whose own type is INT writes; the next two are for DOUBLE and BOOLEAN. */
  @CompilationFinal private Type forInts = Type.INT;

  @CompilationFinal private Type forDoubles = Type.DOUBLE;
  @CompilationFinal private Type forBooleans = Type.BOOLEAN;

  /** The type of the callers of {@link #store}. */
  @CompilationFinal private Type stored = Type.UNSEEN;

  public Local(int slot) {
    this.slot = slot;
  }

  public int slot() {
    return slot;
  }

  public int lower(Lowering out) {
    return checked ? out.emptySlot(slot) : out.slot(slot);
  }

  /** For a read that has met both objects and primitives, and would box the latter each time. */
  void boxAll() {
    forInts = Type.OBJECT;
    forDoubles = Type.OBJECT;
    forBooleans = Type.OBJECT;
  }

  /** The site's next type. Graal cannot merge two kinds of primitive in a slot, so one is left. */
  Type widen(Type site, Object value) {
    Type wider = site.widenedFor(value);
    siteTypes |= 1 << wider.ordinal();
    if (has(Type.DOUBLE) && forInts != Type.OBJECT) {
      forInts = has(Type.OBJECT) || has(Type.BOOLEAN) ? Type.OBJECT : Type.DOUBLE;
    }
    if (has(Type.INT) || has(Type.DOUBLE)) {
      forBooleans = Type.OBJECT;
    }
    return wider;
  }

  private boolean has(Type type) {
    return (siteTypes & 1 << type.ordinal()) != 0;
  }

  /** The type that a site must write with. */
  Type typeFor(Type site) {
    if (site == Type.INT) {
      return forInts;
    }
    return site == Type.DOUBLE ? forDoubles : site == Type.BOOLEAN ? forBooleans : site;
  }

  public void store(VirtualFrame frame, Object value) {
    if (!tryStore(frame, stored, value)) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      stored = widen(stored, value);
      store(frame, value);
    }
  }

  /** False if the site's type cannot hold the value. */
  boolean tryStore(VirtualFrame frame, Type site, Object value) {
    Type type = typeFor(site);
    if (type == Type.OBJECT) {
      frame.setObject(slot, value);
    } else if (type == Type.INT && value instanceof Integer whole) {
      frame.setInt(slot, whole);
    } else if (type == Type.DOUBLE && Numbers.isNumber(value)) {
      frame.setDouble(slot, Numbers.doubleValue(value));
    } else if (type == Type.BOOLEAN && value instanceof Boolean truth) {
      frame.setBoolean(slot, truth);
    } else {
      return false;
    }
    return true;
  }
}
