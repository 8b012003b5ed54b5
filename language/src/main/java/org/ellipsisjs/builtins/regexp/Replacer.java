package org.ellipsisjs.builtins.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.Objects;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.regexp.RegExpMatch;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Builds the result of a replacement from its matches, given from left to right. */
public final class Replacer {
  private final TruffleString string;
  private final Object replacement;

  /** Null when the replacement is a function. */
  private final @Nullable String template;

  private final boolean constant;
  private @Nullable StringAccumulator out;
  private @Nullable String text;
  private int copiedTo;

  /** Converts a replacement that is not a function. */
  public Replacer(TruffleString string, Object replacement) {
    this.string = string;
    this.replacement = replacement;
    this.template = Calls.isCallable(replacement) ? null : Conversions.toJavaString(replacement);
    constant = template != null && template.indexOf('$') < 0;
  }

  /** Whether every match is replaced by the same text, whatever its groups hold. */
  public boolean isConstant() {
    return constant;
  }

  /** Whether the replacement is not a function. */
  public boolean hasTemplate() {
    return template != null;
  }

  /** For a replacement that {@link #isConstant}. */
  public void replaceRange(int start, int end) {
    // A scanner may cut each token off the start of its input so, and must not copy the rest.
    if (out != null || start > copiedTo || !Objects.requireNonNull(template).isEmpty()) {
      copyUpTo(start).append(Objects.requireNonNull(template));
    }
    copiedTo = end;
    Safepoint.poll(null);
  }

  /** For a replacement that {@link #hasTemplate}, and a match that has no named groups. */
  public void substitute(RegExpMatch match) {
    new Substitution(
            Objects.requireNonNull(template),
            text(),
            match.start(0),
            match.end(0),
            new Substitution.Ranges(match),
            Undefined.INSTANCE)
        .appendTo(copyUpTo(match.start(0)));
    copiedTo = match.end(0);
    Safepoint.poll(null);
  }

  /**
   * Replaces one match.
   *
   * @param captures the matched string, and then a string or undefined for each group
   * @param groups the named captures, or undefined
   */
  public void replace(int position, Object[] captures, Object groups) {
    // An overridden exec can report matches that overlap. Those are evaluated, and then dropped.
    boolean overlaps = position < copiedTo;
    StringAccumulator target = overlaps ? new StringAccumulator() : copyUpTo(position);
    int end =
        Math.min(position + Strings.length((TruffleString) captures[0]), Strings.length(string));
    if (template == null) {
      target.append(callReplacement(position, captures, groups));
    } else {
      Object named = groups == Undefined.INSTANCE ? groups : Conversions.toObject(groups);
      new Substitution(template, text(), position, end, new Substitution.Values(captures), named)
          .appendTo(target);
    }
    if (!overlaps) {
      copiedTo = end;
    }
    Safepoint.poll(null);
  }

  public TruffleString finish() {
    if (out != null) {
      return copyUpTo(text().length()).build();
    }
    return copiedTo == 0 ? string : Strings.substring(string, copiedTo, Strings.length(string));
  }

  private StringAccumulator copyUpTo(int position) {
    if (out == null) {
      out = new StringAccumulator(text().length());
    }
    return out.append(text(), copiedTo, position);
  }

  private TruffleString callReplacement(int position, Object[] captures, Object groups) {
    Object[] arguments =
        Arrays.copyOf(captures, captures.length + (groups == Undefined.INSTANCE ? 2 : 3));
    arguments[captures.length] = position;
    arguments[captures.length + 1] = string;
    if (groups != Undefined.INSTANCE) {
      arguments[captures.length + 2] = groups;
    }
    return Conversions.toString(Calls.call(replacement, Undefined.INSTANCE, arguments));
  }

  /** Copied only once there is a match. */
  private String text() {
    if (text == null) {
      text = Strings.toJava(string);
    }
    return text;
  }
}
