package org.ellipsisjs.runtime.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.runtime.regexp.backtrack.UnitSet;
import org.ellipsisjs.runtime.value.Strings;

/**
 * Finds what a letter or a property stands for in any case, by having TRegex try it on each code
 * unit. That takes milliseconds, but the two matchers can then never disagree about Unicode.
 */
final class UnicodeTables {
  private static final int MOST_FOR_A_PATTERN = 64;

  private final int flags;
  private final TruffleString everyUnit;
  private final Map<String, UnitSet> known = new HashMap<>();

  UnicodeTables(int patternFlags) {
    flags = patternFlags & (RegExpFlag.IGNORE_CASE.bit() | RegExpFlag.UNICODE.bit());
    char[] units = new char[Character.MAX_VALUE + 1];
    for (int unit = 0; unit < units.length; unit++) {
      // With the u flag, the set serves only inputs that have no surrogate.
      units[unit] = RegExpFlag.UNICODE.isIn(flags) && Strings.isSurrogate(unit) ? 0 : (char) unit;
    }
    everyUnit = Strings.of(new String(units));
  }

  /** The units that the source of one character, escape or class matches. */
  UnitSet membersOf(String atom) throws InvalidPatternException {
    UnitSet members = known.get(atom);
    if (members == null) {
      PatternParser.supportOnlyIf(known.size() < MOST_FOR_A_PATTERN);
      members = matchesOf(RegExpEngine.compile(Strings.of(atom.concat("+")), flags));
      known.put(atom, members);
    }
    return members;
  }

  private UnitSet matchesOf(CompiledRegExp run) {
    UnitSet members = UnitSet.NONE;
    for (RegExpMatch match = run.match(everyUnit, 0, CompiledRegExp.Detail.EXTENT);
        match != null;
        match = run.match(everyUnit, match.end(0), CompiledRegExp.Detail.EXTENT)) {
      members = members.union(UnitSet.range(match.start(0), match.end(0) - 1));
    }
    return members;
  }
}
