package org.ellipsisjs.runtime.regexp.backtrack;

import java.util.List;

/**
 * A part of a pattern, with the flags already applied.
 *
 * <p>Each term knows what the next unit of the input can be where it matches forwards. For {@code
 * a*$} that is an {@code a}, which it consumes, or the end, which it passes.
 */
public abstract sealed class Term {
  /** The most repetitions of a quantifier that has no limit. No string is that long. */
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  /** What can be next when the term matches some text. */
  final UnitSet consumed;

  /** What can be next when it matches the empty string. */
  final UnitSet passed;

  private Term(UnitSet consumed, UnitSet passed) {
    this.consumed = consumed;
    this.passed = passed;
  }

  /** What can be next where this term matches, given what can be next after it. */
  final UnitSet first(UnitSet follow) {
    return consumed.union(passed.intersection(follow));
  }

  /** One code unit of a set. */
  public static final class Unit extends Term {
    public Unit(UnitSet set) {
      super(set, UnitSet.NONE);
    }
  }

  /** A test of the position alone. */
  public static final class Assertion extends Term {
    final PatternOperation test;

    public Assertion(PatternOperation test) {
      super(
          UnitSet.NONE,
          switch (test) {
            case AT_END -> UnitSet.of(UnitSet.END);
            case AT_LINE_END -> UnitSet.of(UnitSet.END).union(UnitSet.LINE_TERMINATORS);
            default -> UnitSet.ANYTHING;
          });
      this.test = test;
    }
  }

  /** Terms in a row. */
  public static final class Sequence extends Term {
    final List<Term> terms;

    private Sequence(List<Term> terms, UnitSet consumed, UnitSet passed) {
      super(consumed, passed);
      this.terms = terms;
    }

    public static Term of(List<Term> terms) {
      if (terms.size() == 1) {
        return terms.get(0);
      }
      UnitSet consumed = UnitSet.NONE;
      UnitSet passed = UnitSet.ANYTHING;
      for (Term term : terms) {
        consumed = consumed.union(passed.intersection(term.consumed));
        passed = passed.intersection(term.passed);
      }
      return new Sequence(terms, consumed, passed);
    }
  }

  /** Alternatives, in order of preference. */
  public static final class Choice extends Term {
    final List<Term> alternatives;

    private Choice(List<Term> alternatives, UnitSet consumed, UnitSet passed) {
      super(consumed, passed);
      this.alternatives = alternatives;
    }

    public static Term of(List<Term> alternatives) {
      if (alternatives.size() == 1) {
        return alternatives.get(0);
      }
      UnitSet consumed = UnitSet.NONE;
      UnitSet passed = UnitSet.NONE;
      boolean onlyUnits = true;
      for (Term alternative : alternatives) {
        consumed = consumed.union(alternative.consumed);
        passed = passed.union(alternative.passed);
        onlyUnits &= alternative instanceof Unit;
      }
      return onlyUnits ? new Unit(consumed) : new Choice(alternatives, consumed, passed);
    }
  }

  /** A capturing group. */
  public static final class Group extends Term {
    final Term body;
    final int number;

    public Group(Term body, int number) {
      super(body.consumed, body.passed);
      this.body = body;
      this.number = number;
    }
  }

  /** The numbers of the groups inside a term: from the first, and below the limit. */
  public record Groups(int first, int limit) {}

  /** A term with a quantifier. */
  public static final class Repetition extends Term {
    final Term body;
    final Groups groups;
    final int least;
    final int most;
    final boolean greedy;

    public Repetition(Term body, Groups groups, int least, int most, boolean greedy) {
      super(body.consumed, least == 0 ? UnitSet.ANYTHING : body.passed);
      this.body = body;
      this.groups = groups;
      this.least = least;
      this.most = most;
      this.greedy = greedy;
    }
  }

  /** A lookahead or a lookbehind. */
  public static final class Look extends Term {
    final Term body;
    final Groups groups;
    final boolean behind;
    final boolean negated;

    public Look(Term body, Groups groups, boolean behind, boolean negated) {
      super(UnitSet.NONE, behind || negated ? UnitSet.ANYTHING : body.first(UnitSet.ANYTHING));
      this.body = body;
      this.groups = groups;
      this.behind = behind;
      this.negated = negated;
    }
  }

  /** The text that a group captured. Never inside a lookbehind. */
  public static final class Reference extends Term {
    final int number;
    final boolean ignoresAsciiCase;

    public Reference(int number, boolean ignoresAsciiCase) {
      super(UnitSet.UNITS, UnitSet.ANYTHING);
      this.number = number;
      this.ignoresAsciiCase = ignoresAsciiCase;
    }
  }
}
