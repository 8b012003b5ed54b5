package org.ellipsisjs.unicode;

import org.jspecify.annotations.Nullable;

/** https://www.unicode.org/reports/tr15/ */
public enum NormalForm {
  NFC,
  NFD,
  NFKC,
  NFKD;

  private static final CodePointMap CANONICAL = new CodePointMap("canonical");
  private static final CodePointMap COMPATIBLE = new CodePointMap("compatible");
  private static final CodePointMap COMBINING_CLASS = new CodePointMap("combining-class");

  /** For a starter, in turn: what may follow it, and what the two make. */
  private static final CodePointMap COMPOSITES = new CodePointMap("composites");

  private static final int CLASSES = 256;

  /** {@code step} runs for each code point of each pass, so that the caller can stop long work. */
  public String normalize(String text, Runnable step) {
    CodePointMap decompositions = this == NFC || this == NFD ? CANONICAL : COMPATIBLE;
    StringBuilder parts = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      step.run();
      int c = text.codePointAt(at);
      if (Hangul.isSyllable(c)) {
        Hangul.appendLetters(parts, c);
      } else {
        decompositions.appendMapped(parts, c);
      }
      at += Character.charCount(c);
    }
    orderMarks(parts, step);
    return this == NFC || this == NFKC ? compose(parts, step) : parts.toString();
  }

  private static int classOf(int c) {
    int[] row = COMBINING_CLASS.get(c);
    return row == null ? 0 : row[0];
  }

  /** Puts each run of marks in the order of their classes. */
  private static void orderMarks(StringBuilder text, Runnable step) {
    int start = 0;
    int previous = 0;
    boolean isOrdered = true;
    for (int at = 0; at <= text.length(); ) {
      step.run();
      int c = at < text.length() ? text.codePointAt(at) : 0;
      int current = classOf(c);
      if (current == 0) {
        if (!isOrdered) {
          String marks = sorted(text.substring(start, at));
          // Replacing a range would move all that follows it.
          for (int i = 0; i < marks.length(); i++) {
            text.setCharAt(start + i, marks.charAt(i));
          }
        }
        start = at + Character.charCount(c);
      }
      isOrdered = current == 0 || (isOrdered && previous <= current);
      previous = current;
      at += Character.charCount(c);
    }
  }

  /** It takes linear time, since a script decides how long a run is. */
  private static String sorted(String marks) {
    @Nullable StringBuilder[] byClass = new StringBuilder[CLASSES];
    for (int at = 0; at < marks.length(); ) {
      int c = marks.codePointAt(at);
      StringBuilder same = byClass[classOf(c)];
      byClass[classOf(c)] = (same == null ? new StringBuilder() : same).appendCodePoint(c);
      at += Character.charCount(c);
    }
    StringBuilder out = new StringBuilder(marks.length());
    for (StringBuilder same : byClass) {
      if (same != null) {
        out.append(same);
      }
    }
    return out.toString();
  }

  private static String compose(StringBuilder parts, Runnable step) {
    StringBuilder out = new StringBuilder(parts.length());
    // The last starter and the marks that it has not taken in are still to be written.
    int starter = -1;
    StringBuilder marks = new StringBuilder();
    int lastClass = -1;
    for (int at = 0; at < parts.length(); ) {
      step.run();
      int c = parts.codePointAt(at);
      at += Character.charCount(c);
      int current = classOf(c);
      int composite = starter >= 0 && lastClass < current ? compose(starter, c) : -1;
      if (composite >= 0) {
        starter = composite;
      } else if (current != 0) {
        marks.appendCodePoint(c);
        lastClass = current;
      } else {
        flush(out, starter, marks);
        starter = c;
        lastClass = -1;
      }
    }
    flush(out, starter, marks);
    return out.toString();
  }

  /** Negative if the two have no composite. */
  private static int compose(int first, int second) {
    int[] pairs = COMPOSITES.get(first);
    for (int i = 0; pairs != null && i < pairs.length; i += 2) {
      if (pairs[i] == second) {
        return pairs[i + 1];
      }
    }
    return Hangul.compose(first, second);
  }

  private static void flush(StringBuilder out, int starter, StringBuilder marks) {
    if (starter >= 0) {
      out.appendCodePoint(starter);
    }
    if (!marks.isEmpty()) {
      out.append(marks);
      marks.setLength(0);
    }
  }
}
