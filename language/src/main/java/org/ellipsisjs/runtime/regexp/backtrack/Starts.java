package org.ellipsisjs.runtime.regexp.backtrack;

/** Where in an input a match can start. */
public final class Starts {
  /** A search for a text cannot be interrupted, and may compare all of it at each position. */
  private static final int LONGEST_PREFIX = 16;

  private final boolean sticky;
  private final UnitSet atZero;
  private final UnitSet later;
  private final String prefix;
  private final UnitSet leadingRun;

  Starts(Term pattern, boolean hasReferences, boolean sticky) {
    this.sticky = sticky;
    atZero = pattern.first(UnitSet.ANYTHING);
    later = firstAfterZero(pattern, UnitSet.ANYTHING);
    StringBuilder text = new StringBuilder();
    appendPrefix(pattern, text);
    prefix =
        text.length() == 0 && later.soleUnit() >= 0
            ? String.valueOf((char) later.soleUnit())
            : text.toString();
    leadingRun = hasReferences ? UnitSet.NONE : leadingRunOf(pattern);
  }

  /** Whether only the first position is tried. */
  public boolean isSticky() {
    return sticky;
  }

  /** What can be next at a match at the start of the input. */
  public UnitSet atZero() {
    return atZero;
  }

  /** What can be next at any other match. */
  public UnitSet later() {
    return later;
  }

  /** The text that each of those other matches starts with. It may be empty. */
  public String prefix() {
    return prefix;
  }

  /**
   * The set of an unbounded repetition that the pattern starts with. An attempt has tried every end
   * that a later start in the same run could reach, so after it fails the search skips the run.
   */
  public UnitSet leadingRun() {
    return leadingRun;
  }

  private static UnitSet firstAfterZero(Term term, UnitSet follow) {
    if (term instanceof Term.Assertion assertion && assertion.test == PatternOperation.AT_START) {
      return UnitSet.NONE;
    }
    if (term instanceof Term.Group group) {
      return firstAfterZero(group.body, follow);
    }
    if (term instanceof Term.Choice choice) {
      UnitSet first = UnitSet.NONE;
      for (Term alternative : choice.alternatives) {
        first = first.union(firstAfterZero(alternative, follow));
      }
      return first;
    }
    if (term instanceof Term.Sequence sequence) {
      UnitSet first = follow;
      for (int i = sequence.terms.size() - 1; i >= 0; i--) {
        first = firstAfterZero(sequence.terms.get(i), first);
      }
      return first;
    }
    return term.first(follow);
  }

  /** Whether the term consumes nothing but what was appended. */
  private static boolean appendPrefix(Term term, StringBuilder text) {
    if (term instanceof Term.Group group) {
      return appendPrefix(group.body, text);
    }
    if (term instanceof Term.Sequence sequence) {
      for (Term part : sequence.terms) {
        if (!appendPrefix(part, text)) {
          return false;
        }
      }
      return true;
    }
    int unit = term instanceof Term.Unit ? term.consumed.soleUnit() : -1;
    if (unit >= 0 && text.length() < LONGEST_PREFIX) {
      text.append((char) unit);
      return true;
    }
    return term instanceof Term.Assertion || term instanceof Term.Look;
  }

  private static UnitSet leadingRunOf(Term term) {
    if (term instanceof Term.Group group) {
      return leadingRunOf(group.body);
    }
    if (term instanceof Term.Sequence sequence && !sequence.terms.isEmpty()) {
      return leadingRunOf(sequence.terms.get(0));
    }
    return term instanceof Term.Repetition repetition
            && repetition.body instanceof Term.Unit
            && repetition.most == Term.UNBOUNDED
        ? term.consumed
        : UnitSet.NONE;
  }
}
