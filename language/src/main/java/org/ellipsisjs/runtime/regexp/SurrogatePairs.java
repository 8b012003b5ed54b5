package org.ellipsisjs.runtime.regexp;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.regexp.backtrack.PatternOperation;
import org.ellipsisjs.runtime.regexp.backtrack.Term;
import org.ellipsisjs.runtime.regexp.backtrack.UnitSet;

/** Terms over code units that match as code points do, and never split a pair. */
final class SurrogatePairs {
  private static final UnitSet LEADS =
      UnitSet.range(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE);
  private static final UnitSet TRAILS =
      UnitSet.range(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE);
  private static final UnitSet WHOLE_UNITS = UnitSet.UNITS.minus(LEADS).minus(TRAILS);

  private SurrogatePairs() {}

  /** One code point of the set. */
  static Term oneOf(UnitSet codePoints) {
    List<Term> ways = new ArrayList<>();
    ways.add(new Term.Unit(codePoints.intersection(WHOLE_UNITS)));
    UnitSet paired = codePoints.minus(UnitSet.UNITS);
    for (int i = 0; i < paired.rangeCount(); i++) {
      addPairs(paired.firstOf(i), paired.lastOf(i), ways);
    }
    if (codePoints.overlaps(LEADS)) {
      ways.add(both(new Term.Unit(codePoints.intersection(LEADS)), notInsidePair()));
    }
    if (codePoints.overlaps(TRAILS)) {
      ways.add(both(notInsidePair(), new Term.Unit(codePoints.intersection(TRAILS))));
    }
    return Term.Choice.of(ways);
  }

  /** The pattern, but only where a code point starts. */
  static Term fromCodePoint(Term pattern) {
    return both(notInsidePair(), pattern);
  }

  /** A range has a first lead and a last with some of their trails, and others with all. */
  private static void addPairs(int first, int last, List<Term> ways) {
    int firstLead = Character.highSurrogate(first);
    int lastLead = Character.highSurrogate(last);
    int firstTrail = Character.lowSurrogate(first);
    int lastTrail = Character.lowSurrogate(last);
    if (firstLead == lastLead) {
      ways.add(pair(UnitSet.of(firstLead), UnitSet.range(firstTrail, lastTrail)));
      return;
    }
    ways.add(pair(UnitSet.of(firstLead), UnitSet.range(firstTrail, Character.MAX_LOW_SURROGATE)));
    if (firstLead + 1 < lastLead) {
      ways.add(pair(UnitSet.range(firstLead + 1, lastLead - 1), TRAILS));
    }
    ways.add(pair(UnitSet.of(lastLead), UnitSet.range(Character.MIN_LOW_SURROGATE, lastTrail)));
  }

  private static Term pair(UnitSet leads, UnitSet trails) {
    return both(new Term.Unit(leads), new Term.Unit(trails));
  }

  private static Term notInsidePair() {
    return new Term.Assertion(PatternOperation.NOT_INSIDE_PAIR);
  }

  private static Term both(Term first, Term second) {
    return Term.Sequence.of(List.of(first, second));
  }
}
