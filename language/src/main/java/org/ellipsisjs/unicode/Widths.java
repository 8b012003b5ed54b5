package org.ellipsisjs.unicode;

/** How many columns of a terminal a code point takes. */
public final class Widths {
  private static final CodePointSet NONE = new CodePointSet("zero-width");
  private static final CodePointSet DOUBLE = new CodePointSet("double-width");

  private Widths() {}

  public static int of(int c) {
    if (NONE.contains(c)) {
      return 0;
    }
    return DOUBLE.contains(c) ? 2 : 1;
  }
}
