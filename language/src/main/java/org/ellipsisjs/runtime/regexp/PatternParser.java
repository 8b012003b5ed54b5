package org.ellipsisjs.runtime.regexp;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.regexp.backtrack.PatternOperation;
import org.ellipsisjs.runtime.regexp.backtrack.PatternProgram;
import org.ellipsisjs.runtime.regexp.backtrack.Term;
import org.ellipsisjs.runtime.regexp.backtrack.UnitSet;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/**
 * Reads a valid pattern for the backtracking matcher. These are left to TRegex: the v flag,
 * modifiers, a name that several groups have, and a reference that is in a lookbehind or names a
 * later group.
 */
final class PatternParser {
  private static final int MOST_NESTED = 100;

  /** The program is right only for an input that the alphabet has. */
  record Parsed(
      PatternProgram program, List<CompiledRegExp.NamedGroup> namedGroups, Alphabet alphabet) {}

  private final int flags;
  private final Reading reading;
  private final PatternSyntax syntax;
  private final PatternText text;
  private final SetParser sets;
  private final List<String> names = new ArrayList<>();
  private final List<CompiledRegExp.NamedGroup> namedGroups = new ArrayList<>();
  private int nextGroup = 1;
  private int lookbehinds;
  private boolean hasReferences;
  private boolean hasWordBoundaries;

  private static final int LEVELS_UNCHECKED = 16;

  private PatternParser(String pattern, int flags, Reading reading) {
    this.flags = flags;
    this.reading = reading;
    syntax = new PatternSyntax(pattern, flags);
    text = syntax.text();
    sets = new SetParser(text, syntax.characters(), flags, reading);
  }

  /** Null if this reading cannot do the pattern. */
  static @Nullable Parsed parse(String pattern, int flags, Reading reading) {
    try {
      return RegExpFlag.UNICODE_SETS.isIn(flags)
          ? null
          : new PatternParser(pattern, flags, reading).pattern();
    } catch (InvalidPatternException unsupported) {
      return null;
    }
  }

  static void supportOnlyIf(boolean holds) throws InvalidPatternException {
    PatternSyntax.require(holds, "Unsupported");
  }

  private Parsed pattern() throws InvalidPatternException {
    Term pattern = disjunction(0);
    if (reading == Reading.WITH_PAIRS) {
      // A capture that ends in a lone surrogate must not match half of a pair.
      supportOnlyIf(!hasReferences);
      pattern = SurrogatePairs.fromCodePoint(pattern);
    }
    return new Parsed(
        PatternProgram.of(pattern, nextGroup, hasReferences, has(RegExpFlag.STICKY)),
        List.copyOf(namedGroups),
        alphabet());
  }

  private Alphabet alphabet() {
    boolean unicode = has(RegExpFlag.UNICODE);
    boolean foldsInput = hasReferences || (unicode && hasWordBoundaries);
    if (sets.needsCaseTables() || (foldsInput && has(RegExpFlag.IGNORE_CASE))) {
      return Alphabet.ASCII;
    }
    return unicode && reading != Reading.WITH_PAIRS ? Alphabet.NO_SURROGATES : Alphabet.ALL;
  }

  private Term oneOf(UnitSet set) {
    return reading == Reading.WITH_PAIRS ? SurrogatePairs.oneOf(set) : new Term.Unit(set);
  }

  private boolean has(RegExpFlag flag) {
    return flag.isIn(flags);
  }

  private Term disjunction(int depth) throws InvalidPatternException {
    if (depth > 0 && depth % LEVELS_UNCHECKED == 0) {
      // What works on the terms recurses as deep, in larger frames.
      Headroom.requireBelow(2 * depth);
    }
    supportOnlyIf(depth <= MOST_NESTED);
    List<Term> alternatives = new ArrayList<>();
    do {
      List<Term> terms = new ArrayList<>();
      while (text.peek() != PatternText.NONE && text.peek() != '|' && text.peek() != ')') {
        int firstGroup = nextGroup;
        terms.add(quantified(atom(depth), firstGroup));
      }
      alternatives.add(Term.Sequence.of(terms));
    } while (text.skip("|"));
    return Term.Choice.of(alternatives);
  }

  private Term quantified(Term atom, int firstGroup) {
    PatternSyntax.Interval interval =
        switch (text.peek()) {
          case '*', '+', '?' -> {
            int sign = text.next(false);
            yield new PatternSyntax.Interval(sign == '+' ? 1 : 0, sign == '?' ? 1 : Term.UNBOUNDED);
          }
          case '{' -> syntax.interval();
          default -> null;
        };
    if (interval == null) {
      return atom;
    }
    Term.Groups groups = new Term.Groups(firstGroup, nextGroup);
    return new Term.Repetition(atom, groups, interval.least(), interval.most(), !text.skip("?"));
  }

  private Term atom(int depth) throws InvalidPatternException {
    boolean multiline = has(RegExpFlag.MULTILINE);
    int c = text.next(has(RegExpFlag.UNICODE));
    return switch (c) {
      case '^' ->
          new Term.Assertion(
              multiline ? PatternOperation.AT_LINE_START : PatternOperation.AT_START);
      case '$' ->
          new Term.Assertion(multiline ? PatternOperation.AT_LINE_END : PatternOperation.AT_END);
      case '.' -> oneOf(sets.dot());
      case '[' -> oneOf(sets.characterClass());
      case '(' -> group(depth + 1);
      case '\\' -> escape();
      default -> oneOf(sets.character(c));
    };
  }

  private Term group(int depth) throws InvalidPatternException {
    Term group;
    if (text.skip("?:")) {
      group = disjunction(depth);
    } else if (text.isAt("?=") || text.isAt("?!") || text.isAt("?<=") || text.isAt("?<!")) {
      group = look(depth);
    } else {
      int number = nextGroup++;
      if (text.skip("?<")) {
        name(number, syntax.groupName());
      } else {
        supportOnlyIf(text.peek() != '?');
      }
      group = new Term.Group(disjunction(depth), number);
    }
    text.skip(")");
    return group;
  }

  private void name(int number, String name) throws InvalidPatternException {
    supportOnlyIf(!names.contains(name));
    names.add(name);
    namedGroups.add(new CompiledRegExp.NamedGroup(Strings.of(name), List.of(number)));
  }

  private Term look(int depth) throws InvalidPatternException {
    text.skip("?");
    boolean behind = text.skip("<");
    boolean negated = text.next(false) == '!';
    int firstGroup = nextGroup;
    lookbehinds += behind ? 1 : 0;
    Term body = disjunction(depth);
    lookbehinds -= behind ? 1 : 0;
    return new Term.Look(body, new Term.Groups(firstGroup, nextGroup), behind, negated);
  }

  private Term escape() throws InvalidPatternException {
    if (text.peek() == 'b' || text.peek() == 'B') {
      hasWordBoundaries = true;
      return new Term.Assertion(
          text.next(false) == 'b'
              ? PatternOperation.AT_WORD_BOUNDARY
              : PatternOperation.NOT_AT_WORD_BOUNDARY);
    }
    if (syntax.hasNamedGroups() && text.skip("k<")) {
      int index = names.indexOf(syntax.groupName());
      supportOnlyIf(index >= 0);
      return reference(namedGroups.get(index).numbers().get(0));
    }
    int start = text.position();
    int number = text.peek() == '0' ? PatternText.NONE : text.number(10);
    if (number != PatternText.NONE && number <= syntax.groupCount()) {
      return reference(number);
    }
    text.moveTo(start);
    return oneOf(sets.escape());
  }

  private Term reference(int number) throws InvalidPatternException {
    supportOnlyIf(lookbehinds == 0);
    hasReferences = true;
    return new Term.Reference(number, has(RegExpFlag.IGNORE_CASE));
  }
}
