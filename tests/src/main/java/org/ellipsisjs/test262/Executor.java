package org.ellipsisjs.test262;

import java.io.IOException;

/** Runs one file at a time, in each mode that it asks for. */
abstract class Executor {
  private static final String ASYNC_PASS = "Test262:AsyncTestComplete";
  private static final String ASYNC_FAILURE = "Test262:AsyncTestFailure:";

  final Suite suite;

  Executor(Suite suite) {
    this.suite = suite;
  }

  static Executor of(Suite suite, Settings settings) {
    return settings.binary().isPresent()
        ? new ProcessExecutor(suite, settings.binary().get(), settings.polyglotOptions())
        : new ContextExecutor(suite, settings.polyglotOptions());
  }

  final Outcome run(String path) throws IOException, InterruptedException {
    TestFile test = suite.load(path);
    if (!suite.isInScope(test)) {
      return Outcome.OUT_OF_SCOPE;
    }
    for (boolean strict : test.strictModes()) {
      Outcome outcome = run(test, strict);
      if (outcome.failed()) {
        return strict ? new Outcome(outcome.kind(), "(strict) " + outcome.detail()) : outcome;
      }
    }
    return Outcome.PASS;
  }

  abstract Outcome run(TestFile test, boolean strict) throws IOException, InterruptedException;

  /** Blocks until the test stops, which it may never do. */
  abstract void cancel();

  /** For a test that ended as it should: an async one must also have printed that it passed. */
  static Outcome judgePrinted(TestFile test, String printed) {
    if (!test.has("async") || test.negative().isPresent()) {
      return Outcome.PASS;
    }
    int failure = printed.indexOf(ASYNC_FAILURE);
    if (failure >= 0) {
      return Outcome.fail(printed.substring(failure + ASYNC_FAILURE.length()));
    }
    return printed.contains(ASYNC_PASS) ? Outcome.PASS : Outcome.fail("$DONE was never called");
  }
}
