package org.ellipsisjs.processor;

import java.util.Locale;

/** Fills source templates with the same digits in every locale. */
final class Template {
  private Template() {}

  static String fill(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
