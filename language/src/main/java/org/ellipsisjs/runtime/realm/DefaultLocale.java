package org.ellipsisjs.runtime.realm;

/** https://tc39.es/ecma402/#sec-defaultlocale */
public final class DefaultLocale {
  private DefaultLocale() {}

  /**
   * The context's language tag. It is well formed, but may be of a locale that nobody has data for.
   */
  public static String current() {
    return "en-US";
  }
}
