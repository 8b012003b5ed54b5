package org.ellipsisjs.runtime.regexp;

import java.util.Objects;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.regexp.backtrack.UnitSet;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.unicode.EmojiSets;
import org.ellipsisjs.unicode.PropertySets;

/** Spells out each {@code \p} and {@code \P} from our own tables, which are newer than TRegex's. */
final class PropertyEscapes {
  private PropertyEscapes() {}

  /** The code points of a property that exists, or with {@code negated} all others. */
  static UnitSet membersOf(String property, boolean negated) {
    UnitSet set = UnitSet.ofBounds(Objects.requireNonNull(PropertySets.edgesOf(property)));
    return negated ? UnitSet.range(0, Character.MAX_CODE_POINT).minus(set) : set;
  }

  /** The pattern is valid. */
  static String expand(String pattern, int flags) {
    boolean nests = RegExpFlag.UNICODE_SETS.isIn(flags);
    if (!nests && !RegExpFlag.UNICODE.isIn(flags)) {
      return pattern;
    }
    StringBuilder out = new StringBuilder();
    boolean inClass = false;
    for (int at = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      if (c != '\\') {
        inClass = c == '[' || (inClass && c != ']');
        out.append(c);
      } else if ("pP".indexOf(pattern.charAt(++at)) < 0) {
        out.append(c).append(pattern.charAt(at));
      } else {
        int close = pattern.indexOf('}', at);
        String property = pattern.substring(at + 2, close);
        boolean negated = pattern.charAt(at) == 'P';
        out.append(nests ? nestedClass(property, negated) : flat(property, negated, inClass));
        at = close;
        Strings.checkLength(out.length());
        Safepoint.poll(null);
      }
    }
    return out.toString();
  }

  /** With the v flag, case is folded before the complement is taken, as in a negated class. */
  private static String nestedClass(String property, boolean negated) {
    if (PropertySets.exists(property)) {
      return (negated ? "[^" : "[") + ranges(membersOf(property, false)) + "]";
    }
    // The keycaps start with * or #, which a class takes literally.
    return "[\\q{" + String.join("}\\q{", EmojiSets.membersOf(property)) + "}]";
  }

  private static String flat(String property, boolean negated, boolean inClass) {
    UnitSet set = membersOf(property, negated);
    if (set.isEmpty()) {
      // With nothing in its place, a caret after it would negate the class.
      return "\\P{Any}";
    }
    return inClass ? ranges(set) : "[" + ranges(set) + "]";
  }

  private static String ranges(UnitSet set) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < set.rangeCount(); i++) {
      out.append("\\u{").append(Integer.toHexString(set.firstOf(i)));
      out.append("}-\\u{").append(Integer.toHexString(set.lastOf(i))).append('}');
    }
    return out.toString();
  }
}
