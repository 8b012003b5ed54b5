package org.ellipsisjs.runtime.regexp;

import static org.ellipsisjs.runtime.regexp.PatternSyntax.require;

import org.ellipsisjs.unicode.EmojiSets;
import org.ellipsisjs.unicode.PropertySets;

/**
 * Checks the character classes and escapes of a pattern. Each reader returns the character that it
 * read, or {@link #CHARACTERS} or {@link #STRINGS} for a set.
 */
final class CharacterSyntax {
  private static final int CHARACTERS = -2;

  /** A set that may hold something other than single characters. */
  private static final int STRINGS = -3;

  private static final String UNTERMINATED = "Unterminated character class";
  private static final String INVALID_OPERATION = "Invalid set operation in character class";
  private static final String INVALID_CHARACTER = "Invalid character in character class";

  private final PatternText text;
  private final boolean unicode;
  private final boolean unicodeSets;
  private final boolean hasNamedGroups;
  private String lastProperty = "";

  CharacterSyntax(PatternText text, boolean unicode, boolean unicodeSets, boolean hasNamedGroups) {
    this.text = text;
    this.unicode = unicode;
    this.unicodeSets = unicodeSets;
    this.hasNamedGroups = hasNamedGroups;
  }

  /** Starts after the opening bracket. */
  void characterClass() throws InvalidPatternException {
    if (unicodeSets) {
      classSet(0);
      return;
    }
    text.skip("^");
    while (!text.skip("]")) {
      int low = classAtom();
      if (!text.isAt("-]") && text.skip("-")) {
        checkRange(low, classAtom());
      }
    }
  }

  int classAtom() throws InvalidPatternException {
    int c = text.next(unicode);
    require(c != PatternText.NONE, UNTERMINATED);
    return c != '\\' ? c : text.skip("b") ? '\b' : escape(/* inClass= */ true);
  }

  private void checkRange(int low, int high) throws InvalidPatternException {
    if (low < 0 || high < 0) {
      require(!unicode, "Invalid character class");
    } else {
      require(low <= high, "Range out of order in character class");
    }
  }

  /** A class under the v flag, after its opening bracket. */
  private int classSet(int depth) throws InvalidPatternException {
    require(depth <= PatternSyntax.MOST_NESTED, PatternSyntax.TOO_LARGE);
    boolean negated = text.skip("^");
    if (text.skip("]")) {
      return CHARACTERS;
    }
    int first = operand(depth);
    boolean hasOperator = text.isAt("--") || text.isAt("&&");
    boolean strings = hasOperator ? operation(first, depth) : union(first, depth);
    require(!negated || !strings, "Negated character class may contain strings");
    return strings ? STRINGS : CHARACTERS;
  }

  /** Whether the subtraction or intersection may hold strings. */
  private boolean operation(int first, int depth) throws InvalidPatternException {
    boolean subtracts = text.isAt("--");
    boolean strings = first == STRINGS;
    while (!text.skip("]")) {
      require(text.peek() != PatternText.NONE, UNTERMINATED);
      require(text.skip(subtracts ? "--" : "&&"), INVALID_OPERATION);
      require(subtracts || text.peek() != '&', INVALID_CHARACTER);
      int operand = operand(depth);
      strings &= subtracts || operand == STRINGS;
    }
    return strings;
  }

  /** Whether the union may hold strings. */
  private boolean union(int first, int depth) throws InvalidPatternException {
    boolean strings = false;
    for (int operand = first; ; operand = operand(depth)) {
      strings |= operand == STRINGS;
      if (!text.isAt("--") && text.skip("-")) {
        checkRange(operand, operand(depth));
      }
      require(!text.isAt("--"), INVALID_OPERATION);
      if (text.skip("]")) {
        return strings;
      }
    }
  }

  private int operand(int depth) throws InvalidPatternException {
    if (text.skip("[")) {
      return classSet(depth + 1);
    }
    if (!text.skip("\\q{")) {
      return setAtom();
    }
    boolean strings = false;
    do {
      int length = 0;
      for (; !text.isAt("|") && !text.isAt("}"); length++) {
        require(setAtom() >= 0, "Invalid escape");
      }
      strings |= length != 1;
    } while (text.next(false) == '|');
    return strings ? STRINGS : CHARACTERS;
  }

  private int setAtom() throws InvalidPatternException {
    int c = text.peek();
    require("()[]{}/-|".indexOf(c) < 0, INVALID_CHARACTER);
    require(c != text.peek(1) || "&!#$%*+,.:;<=>?@^`~".indexOf(c) < 0, INVALID_OPERATION);
    return classAtom();
  }

  /** Starts after the backslash. Word boundaries and back references are the caller's. */
  int escape(boolean inClass) throws InvalidPatternException {
    if (text.peek() >= '0' && text.peek() <= '7') {
      boolean isNul = text.peek() == '0' && !PatternText.isDigit(text.peek(1));
      require(isNul || !unicode, inClass ? "Invalid class escape" : "Invalid decimal escape");
      return text.number(8, text.peek() <= '3' ? 3 : 2);
    }
    if (text.peek() == 'c') {
      return controlEscape(inClass);
    }
    int c = text.next(unicode);
    return switch (c) {
      case PatternText.NONE -> throw new InvalidPatternException("\\ at end of pattern");
      case 'd', 'D', 's', 'S', 'w', 'W' -> CHARACTERS;
      case 't', 'n', 'v', 'f', 'r' -> '\t' + "tnvfr".indexOf(c);
      case 'p', 'P' -> unicode ? property(c == 'P', inClass) : c;
      case 'x' -> orLetter(text.hexadecimal(2), c, "Invalid escape");
      case 'u' -> orLetter(text.unicodeEscape(unicode), c, "Invalid Unicode escape");
      default -> {
        require(standsForItself(c, inClass), "Invalid escape");
        yield c;
      }
    };
  }

  private int controlEscape(boolean inClass) throws InvalidPatternException {
    int c = text.peek(1);
    boolean legacy = inClass && !unicode && (PatternText.isDigit(c) || c == '_');
    if (PatternText.isLetter(c) || legacy) {
      text.moveTo(text.position() + 2);
      return c % 32;
    }
    return orLetter(PatternText.NONE, '\\', "Invalid Unicode escape");
  }

  /** Without the u flag, a malformed escape stands for its first character. */
  private int orLetter(int value, int letter, String complaint) throws InvalidPatternException {
    require(value != PatternText.NONE || !unicode, complaint);
    return value == PatternText.NONE ? letter : value;
  }

  private boolean standsForItself(int c, boolean inClass) {
    if (!unicode) {
      return c != 'k' || !hasNamedGroups;
    }
    return "^$\\.*+?()[]{}|/".indexOf(c) >= 0
        || (inClass && (unicodeSets ? "-&!#%,:;<=>@`~" : "-").indexOf(c) >= 0);
  }

  private int property(boolean negated, boolean inClass) throws InvalidPatternException {
    String complaint =
        inClass ? "Invalid property name in character class" : "Invalid property name";
    require(text.skip("{"), complaint);
    int start = text.position();
    while (PatternText.isLetter(text.peek())
        || PatternText.isDigit(text.peek())
        || "_=".indexOf(text.peek()) >= 0) {
      text.next(false);
    }
    lastProperty = text.textFrom(start);
    require(text.skip("}"), complaint);
    if (PropertySets.exists(lastProperty)) {
      return CHARACTERS;
    }
    require(unicodeSets && !negated && EmojiSets.exists(lastProperty), complaint);
    return STRINGS;
  }

  /** What stood between the braces of the last property escape. */
  String lastProperty() {
    return lastProperty;
  }
}
