package org.ellipsisjs.runtime.regexp;

import org.ellipsisjs.unicode.EmojiSets;

/**
 * Spells out the emoji properties of strings from our own tables, which are newer than TRegex's.
 * Emoji sequences overlap, so one unknown emoji in a run makes a repetition backtrack
 * exponentially.
 */
final class EmojiProperties {
  private EmojiProperties() {}

  /** For a valid pattern with the v flag, where a class may stand wherever a property may. */
  static String expand(String pattern) {
    StringBuilder out = new StringBuilder();
    int copiedTo = 0;
    for (int at = pattern.indexOf('\\'); at >= 0; at = pattern.indexOf('\\', at + 2)) {
      if (pattern.startsWith("\\p{RGI_", at) || pattern.startsWith("\\p{Basic_Emoji}", at)) {
        int close = pattern.indexOf('}', at);
        out.append(pattern, copiedTo, at);
        appendClass(out, pattern.substring(at + "\\p{".length(), close));
        copiedTo = close + 1;
      }
    }
    return out.append(pattern, copiedTo, pattern.length()).toString();
  }

  private static void appendClass(StringBuilder out, String property) {
    out.append('[');
    for (String emoji : EmojiSets.membersOf(property)) {
      // The keycaps start with * or #, which a class takes literally.
      out.append("\\q{").append(emoji).append('}');
    }
    out.append(']');
  }
}
