package org.ellipsisjs.temporal.text;

import java.util.regex.Pattern;

/** The words that RFC 9557 allows between brackets. */
public final class AnnotationNames {
  private static final Pattern KEY = Pattern.compile("[a-z_][a-z0-9_-]*+");

  // The groups are possessive, so that a long text takes no stack.
  private static final Pattern VALUE = Pattern.compile("[A-Za-z0-9]++(?:-[A-Za-z0-9]++)*+");
  private static final Pattern ZONE_NAME =
      Pattern.compile("[A-Za-z._][\\w.+-]*+(?:/[A-Za-z._][\\w.+-]*+)*+");

  private AnnotationNames() {}

  static boolean isKey(String text) {
    return KEY.matcher(text).matches();
  }

  static boolean isValue(String text) {
    return VALUE.matcher(text).matches();
  }

  public static boolean isZoneName(String text) {
    return ZONE_NAME.matcher(text).matches();
  }
}
