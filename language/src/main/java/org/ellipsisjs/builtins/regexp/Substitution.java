package org.ellipsisjs.builtins.regexp;

import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.regexp.RegExpMatch;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-getsubstitution. Capture 0 is the match, from start to end. */
record Substitution(
    String template, String text, int start, int end, Captures captures, Object groups) {
  sealed interface Captures {
    int count();

    void append(int number, String text, StringAccumulator out);
  }

  /** Each is a string or undefined. */
  record Values(Object[] values) implements Captures {
    @Override
    public int count() {
      return values.length;
    }

    @Override
    public void append(int number, String text, StringAccumulator out) {
      appendCapture(out, values[number]);
    }
  }

  /** Each is copied straight from the text. */
  record Ranges(RegExpMatch match) implements Captures {
    @Override
    public int count() {
      return match.groupCount();
    }

    @Override
    public void append(int number, String text, StringAccumulator out) {
      if (match.start(number) >= 0) {
        out.append(text, match.start(number), match.end(number));
      }
    }
  }

  void appendTo(StringAccumulator out) {
    int from = 0;
    for (int at = template.indexOf('$');
        at >= 0 && at + 1 < template.length();
        at = template.indexOf('$', from)) {
      out.append(template, from, at);
      from = appendReference(out, at + 1);
    }
    out.append(template, from, template.length());
  }

  /** Expands what follows a dollar sign, and returns where the template goes on. */
  private int appendReference(StringAccumulator out, int at) {
    switch (template.charAt(at)) {
      case '$' -> out.append('$');
      case '&' -> captures.append(0, text, out);
      case '`' -> out.append(text, 0, start);
      case '\'' -> out.append(text, end, text.length());
      case '<' -> {
        return appendNamed(out, at);
      }
      default -> {
        return appendNumbered(out, at);
      }
    }
    return at + 1;
  }

  private int appendNamed(StringAccumulator out, int at) {
    int close = groups == Undefined.INSTANCE ? -1 : template.indexOf('>', at);
    if (close < 0) {
      out.append('$');
      return at;
    }
    appendCapture(out, Operations.getV(groups, Keys.of(template.substring(at + 1, close))));
    return close + 1;
  }

  private int appendNumbered(StringAccumulator out, int at) {
    int first = digitAt(at);
    int second = first < 0 ? -1 : digitAt(at + 1);
    boolean twoDigits = second >= 0 && first * 10 + second < captures.count();
    int number = twoDigits ? first * 10 + second : first;
    if (number < 1 || number >= captures.count()) {
      out.append('$');
      return at;
    }
    captures.append(number, text, out);
    return at + (twoDigits ? 2 : 1);
  }

  private int digitAt(int at) {
    int digit = at < template.length() ? template.charAt(at) - '0' : -1;
    return digit <= 9 ? digit : -1;
  }

  private static void appendCapture(StringAccumulator out, Object capture) {
    if (capture != Undefined.INSTANCE) {
      out.append(Conversions.toString(capture));
    }
  }
}
