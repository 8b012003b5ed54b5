package org.ellipsisjs.runtime.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * A successful match, with at least as many groups as were asked for. Group 0 is the whole match.
 */
public final class RegExpMatch {
  private final CompiledRegExp pattern;
  private final List<CompiledRegExp.NamedGroup> namedGroups;
  private final TruffleString input;

  /** The input again, if the matcher had it in this form. */
  private final @Nullable String text;

  private final int searchedFrom;
  private final int[] bounds;

  RegExpMatch(
      CompiledRegExp pattern,
      List<CompiledRegExp.NamedGroup> namedGroups,
      TruffleString input,
      @Nullable String text,
      int searchedFrom,
      int[] bounds) {
    this.pattern = pattern;
    this.namedGroups = namedGroups;
    this.input = input;
    this.text = text;
    this.searchedFrom = searchedFrom;
    this.bounds = bounds;
  }

  /** The same match with every group, found by matching again if need be. */
  public RegExpMatch withCaptures() {
    if (pattern instanceof BacktrackingRegExp) {
      return this;
    }
    return Objects.requireNonNull(
        pattern.match(input, searchedFrom, CompiledRegExp.Detail.CAPTURES));
  }

  /** In the order of the source. */
  public List<CompiledRegExp.NamedGroup> namedGroups() {
    return namedGroups;
  }

  public TruffleString input() {
    return input;
  }

  public int groupCount() {
    return bounds.length / 2;
  }

  /** Negative for a group that took no part. */
  public int start(int group) {
    return bounds[2 * group];
  }

  public int end(int group) {
    return bounds[2 * group + 1];
  }

  public TruffleString matched() {
    return part(start(0), end(0));
  }

  /** Any part of the input. */
  public TruffleString part(int from, int to) {
    return text != null ? Strings.partOf(text, from, to) : Strings.substring(input, from, to);
  }

  /** The group's text, or undefined. */
  public Object capture(int group) {
    return start(group) < 0 ? Undefined.INSTANCE : part(start(group), end(group));
  }

  public Object[] captures() {
    Object[] captures = new Object[groupCount()];
    for (int group = 0; group < captures.length; group++) {
      captures[group] = capture(group);
    }
    return captures;
  }
}
