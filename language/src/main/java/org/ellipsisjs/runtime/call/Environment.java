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
}
