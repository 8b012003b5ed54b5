package org.ellipsisjs.unicode;

/** https://www.unicode.org/reports/tr31/#Default_Identifier_Syntax */
public final class Identifiers {
  private static final CodePointSet START = new CodePointSet("ID_Start");
  private static final CodePointSet CONTINUE = new CodePointSet("ID_Continue");

  private Identifiers() {}

  public static boolean isStart(int c) {
    return START.contains(c);
  }

  public static boolean isContinue(int c) {
    return CONTINUE.contains(c);
  }
}
