package org.ellipsisjs.test262;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** How a file ended. The first line of the detail is its summary. */
record Outcome(Kind kind, String detail) {
  enum Kind {
    PASS,
    FAIL,
    /** A Java exception. */
    CRASH,
    HANG,
    OUT_OF_SCOPE
  }

  static final Outcome PASS = new Outcome(Kind.PASS, "");
  static final Outcome OUT_OF_SCOPE = new Outcome(Kind.OUT_OF_SCOPE, "");

  private static final int SUMMARY_LENGTH = 240;

  static Outcome fail(String detail) {
    return new Outcome(Kind.FAIL, detail);
  }

  static Outcome crash(Throwable fault) {
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    String place =
        Arrays.stream(fault.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.ellipsisjs."))
            .findFirst()
            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber() + ": ")
            .orElse("");
    return new Outcome(Kind.CRASH, place + trace);
  }

  boolean failed() {
    return kind != Kind.PASS && kind != Kind.OUT_OF_SCOPE;
  }

  /** One short line without control characters or lone surrogates, which tests are full of. */
  String summary() {
    String line = detail.lines().findFirst().orElse("");
    return line.substring(0, Math.min(line.length(), SUMMARY_LENGTH))
        .replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
  }
}
