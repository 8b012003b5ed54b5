package org.ellipsisjs.runtime.call;

/**
 * The captured variables of one scope, as a bare array: {@code [enclosing environment, variable,
 * ...]}. Null is a variable that is not yet initialised. A variable that is reassigned keeps its
 * number in a cell, so that counting allocates nothing.
 */
public final class Environment {
  public static final int PARENT = 0;
  public static final int FIRST_SLOT = 1;

  /** What encloses top-level code. */
  @SuppressWarnings("MutablePublicArray") // It has no variables to write.
  public static final Object[] NONE = new Object[FIRST_SLOT];

  /** A mutable int. */
  public static final class IntCell {
    public int value;
  }

  /** A mutable double. */
  public static final class DoubleCell {
    public double value;
  }

  /** What the slot of an import holds: where the exporting module keeps the variable. */
  public record Indirection(Object[] environment, int slot) {}

  private Environment() {}

  public static Object read(Object[] environment, int slot) {
    return unwrap(environment[slot]);
  }

  public static Object unwrap(Object stored) {
    if (stored instanceof IntCell cell) {
      return cell.value;
    }
    return stored instanceof DoubleCell cell ? (Object) cell.value : stored;
  }

  /** Writes a variable that is reassigned, and gives the value. */
  public static Object assign(Object[] environment, int slot, Object value) {
    if (value instanceof Integer whole) {
      assignInt(environment, slot, whole);
    } else if (value instanceof Double number) {
      assignDouble(environment, slot, number);
    } else {
      environment[slot] = value;
    }
    return value;
  }

  public static void assignInt(Object[] environment, int slot, int value) {
    if (environment[slot] instanceof IntCell cell) {
      cell.value = value;
    } else if (environment[slot] instanceof DoubleCell cell) {
      cell.value = value;
    } else {
      IntCell cell = new IntCell();
      cell.value = value;
      environment[slot] = cell;
    }
  }

  public static void assignDouble(Object[] environment, int slot, double value) {
    if (environment[slot] instanceof DoubleCell cell) {
      cell.value = value;
    } else {
      DoubleCell cell = new DoubleCell();
      cell.value = value;
      environment[slot] = cell;
    }
  }
}
