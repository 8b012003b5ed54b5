package org.ellipsisjs.runtime.regexp;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.unicode.Identifiers;
import org.jspecify.annotations.Nullable;

/**
 * Finds the early errors of https://tc39.es/ecma262/#sec-patterns, with the laxer grammar of Annex
 * B. TRegex's own check misses some, and would have to be loaded to parse any script with a
 * literal.
 */
final class PatternSyntax {
  static final String TOO_LARGE = "Regular expression too large";
  static final int MOST_NESTED = 1000;
  private static final int MOST_GROUPS = Short.MAX_VALUE;

  private final PatternText text;
  private final boolean unicode;
  private final CharacterSyntax characters;
  private int groupCount;
  private boolean hasNamedGroups;

  /** The names of the groups that could take part in a match together with the next one. */
  private final List<String> names = new ArrayList<>();

  private final List<String> referencedNames = new ArrayList<>();

  PatternSyntax(String pattern, int flags) {
    boolean unicodeSets = RegExpFlag.UNICODE_SETS.isIn(flags);
    text = new PatternText(pattern);
    unicode = unicodeSets || RegExpFlag.UNICODE.isIn(flags);
    countGroups(new PatternText(pattern));
    characters = new CharacterSyntax(text, unicode, unicodeSets, hasNamedGroups);
  }

  static void check(String pattern, int flags) throws InvalidPatternException {
    new PatternSyntax(pattern, flags).pattern();
  }

  PatternText text() {
    return text;
  }

  CharacterSyntax characters() {
    return characters;
  }

  int groupCount() {
    return groupCount;
  }

  boolean hasNamedGroups() {
    return hasNamedGroups;
  }

  /** What an escape means depends on groups that may come after it. */
  private void countGroups(PatternText ahead) {
    boolean inClass = false;
    for (int c = ahead.next(false); c != PatternText.NONE; c = ahead.next(false)) {
      if (c == '\\') {
        ahead.next(false);
      } else if (c == '[' || c == ']') {
        inClass = c == '[';
      } else if (c == '(' && !inClass) {
        boolean named = ahead.isAt("?<") && !ahead.isAt("?<=") && !ahead.isAt("?<!");
        hasNamedGroups |= named;
        groupCount += named || !ahead.isAt("?") ? 1 : 0;
      }
    }
  }

  private void pattern() throws InvalidPatternException {
    require(groupCount <= MOST_GROUPS, "Too many captures");
    disjunction(0);
    require(text.peek() == PatternText.NONE, "Unmatched ')'");
    require(names.containsAll(referencedNames), "Invalid named capture referenced");
  }

  private void disjunction(int depth) throws InvalidPatternException {
    Headroom.requireAt(depth);
    require(depth <= MOST_NESTED, TOO_LARGE);
    int outerNames = names.size();
    List<String> inAlternatives = new ArrayList<>();
    do {
      while (text.peek() != PatternText.NONE && text.peek() != '|' && text.peek() != ')') {
        term(depth);
      }
      while (names.size() > outerNames) {
        inAlternatives.add(names.remove(names.size() - 1));
      }
    } while (text.skip("|"));
    names.addAll(inAlternatives);
  }

  private void term(int depth) throws InvalidPatternException {
    if (text.skip("^") || text.skip("$") || text.skip("\\b") || text.skip("\\B")) {
      return;
    }
    require("*+?".indexOf(text.peek()) < 0 && interval() == null, "Nothing to repeat");
    boolean repeatable = true;
    switch (text.next(unicode)) {
      case '{', '}', ']' -> require(!unicode, "Lone quantifier brackets");
      case '(' -> repeatable = group(depth + 1);
      case '[' -> characters.characterClass();
      case '\\' -> atomEscape();
      default -> {}
    }
    require(!quantifier() || repeatable, "Invalid quantifier");
  }

  private boolean quantifier() throws InvalidPatternException {
    Interval interval = interval();
    if (interval != null) {
      require(interval.least() <= interval.most(), "numbers out of order in {} quantifier");
    } else if (!text.skip("*") && !text.skip("+") && !text.skip("?")) {
      require(!unicode || text.peek() != '{', "Incomplete quantifier");
      return false;
    }
    text.skip("?");
    return true;
  }

  record Interval(int least, int most) {}

  /** Reads a quantifier in braces, or nothing. */
  @Nullable Interval interval() {
    int start = text.position();
    int least = text.skip("{") ? text.number(10) : PatternText.NONE;
    if (least != PatternText.NONE) {
      int most = text.skip(",") ? text.number(10) : least;
      if (text.skip("}")) {
        return new Interval(least, most == PatternText.NONE ? Integer.MAX_VALUE : most);
      }
    }
    text.moveTo(start);
    return null;
  }

  /** Whether a quantifier may follow the group. */
  private boolean group(int depth) throws InvalidPatternException {
    boolean repeatable = true;
    if (text.skip("?=") || text.skip("?!")) {
      repeatable = !unicode;
    } else if (text.skip("?<=") || text.skip("?<!")) {
      repeatable = false;
    } else if (text.skip("?<")) {
      String name = groupName();
      require(!names.contains(name), "Duplicate capture group name");
      names.add(name);
    } else if (text.skip("?")) {
      modifiers();
    }
    disjunction(depth);
    require(text.skip(")"), "Unterminated group");
    return repeatable;
  }

  private void modifiers() throws InvalidPatternException {
    StringBuilder seen = new StringBuilder();
    while (!text.skip(":")) {
      int c = text.next(false);
      require("ims-".indexOf(c) >= 0, "Invalid group");
      require(
          seen.toString().indexOf(c) < 0,
          c == '-' ? "Multiple dashes in flag group" : "Repeated flag in flag group");
      seen.append((char) c);
    }
    require(!"-".contentEquals(seen), "Invalid flag group");
  }

  private void atomEscape() throws InvalidPatternException {
    if ((unicode || hasNamedGroups) && text.skip("k")) {
      require(text.skip("<"), "Invalid named reference");
      referencedNames.add(groupName());
    } else if (text.peek() != '0' && PatternText.isDigit(text.peek())) {
      // Without the u flag, a number that names no group is an octal escape or plain digits.
      require(text.number(10) <= groupCount || !unicode, "Invalid escape");
    } else {
      characters.escape(/* inClass= */ false);
    }
  }

  String groupName() throws InvalidPatternException {
    StringBuilder name = new StringBuilder();
    do {
      boolean escaped = text.skip("\\u");
      int c = escaped ? text.unicodeEscape(true) : text.next(true);
      require(!escaped || c != PatternText.NONE, "Invalid Unicode escape");
      require(isInName(c, name.length() == 0), "Invalid capture group name");
      name.appendCodePoint(c);
    } while (!text.skip(">"));
    return name.toString();
  }

  private static boolean isInName(int c, boolean first) {
    if (c < 0x80) {
      return PatternText.isLetter(c) || c == '_' || c == '$' || (!first && PatternText.isDigit(c));
    }
    boolean isJoiner = c == 0x200c || c == 0x200d;
    return (isJoiner && !first) || (first ? Identifiers.isStart(c) : Identifiers.isContinue(c));
  }

  static void require(boolean holds, String otherwise) throws InvalidPatternException {
    if (!holds) {
      throw new InvalidPatternException(otherwise);
    }
  }
}
