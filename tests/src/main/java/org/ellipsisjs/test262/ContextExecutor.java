package org.ellipsisjs.test262;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ellipsisjs.test262.TestFile.Negative;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;

/** Runs one file at a time on an engine of its own, in a fresh context for each mode. */
final class ContextExecutor extends Executor {
  static final String LANGUAGE = "ellipsis";

  private static final String COMPILATION = "engine.Compilation";

  private final Engine engine;
  private volatile Optional<Context> running = Optional.empty();

  ContextExecutor(Suite suite, Map<String, String> polyglotOptions) {
    super(suite);
    Map<String, String> options = new HashMap<>(polyglotOptions);
    // Few tests run long enough to repay a compilation. A runtime without a JIT lacks the option.
    try (Engine probe = engineBuilder().build()) {
      if (probe.getOptions().get(COMPILATION) != null) {
        options.putIfAbsent(COMPILATION, "false");
      }
    }
    this.engine = engineBuilder().options(options).build();
  }

  private static Engine.Builder engineBuilder() {
    return Engine.newBuilder()
        .allowExperimentalOptions(true)
        .option("engine.WarnInterpreterOnly", "false");
  }

  @Override
  void cancel() {
    running.ifPresent(context -> context.close(true));
  }

  @Override
  Outcome run(TestFile test, boolean strict) throws IOException {
    Source source =
        Source.newBuilder(LANGUAGE, test.file().toFile())
            .content(test.text(strict))
            .mimeType(test.has("module") ? "text/javascript+module" : "text/javascript")
            .cached(false)
            .build();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Context context =
        Context.newBuilder()
            .engine(engine)
            .allowExperimentalOptions(true)
            .allowIO(IOAccess.ALL)
            .allowCreateThread(true)
            .out(printed)
            .err(printed)
            .option("ellipsis.test262", "true")
            .option("ellipsis.can-block", String.valueOf(!test.has("CanBlockIsFalse")))
            .build();
    running = Optional.of(context);
    try {
      Outcome outcome = evaluate(context, test, source);
      return outcome.failed() ? outcome : judgePrinted(test, printed.toString(UTF_8));
    } finally {
      // Cancels, because a test may leave agents waiting.
      context.close(true);
    }
  }

  private Outcome evaluate(Context context, TestFile test, Source source) {
    Optional<Negative> negative = test.negative();
    String phase = "harness";
    try {
      if (negative.isPresent()) {
        phase = "parse";
        context.parse(source);
        if (negative.get().phase().equals(phase)) {
          return Outcome.fail("expected an early " + negative.get().type() + ", but it parsed");
        }
      }
      phase = "harness";
      test.harness().forEach(name -> context.eval(suite.harnessFile(name)));
      // Linking and evaluating are one call. A resolution test throws a string if it is evaluated.
      phase = negative.map(Negative::phase).orElse("runtime");
      context.eval(source);
      return negative
          .map(expected -> Outcome.fail("expected a " + expected.type() + ", but none was thrown"))
          .orElse(Outcome.PASS);
    } catch (PolyglotException e) {
      if (e.isInternalError() || e.isHostException()) {
        return Outcome.crash(e);
      }
      if (negative.isEmpty()) {
        return Outcome.fail((phase.equals("harness") ? "in the harness: " : "") + describe(e));
      }
      return negative.get().equals(new Negative(phase, typeOf(e)))
          ? Outcome.PASS
          : Outcome.fail(
              "expected a %s at %s, but got at %s: %s"
                  .formatted(negative.get().type(), negative.get().phase(), phase, describe(e)));
    }
  }

  private static String typeOf(PolyglotException e) {
    Optional<Value> thrown = Optional.ofNullable(e.getGuestObject());
    return text(member(member(thrown, "constructor"), "name"))
        .orElse(e.isSyntaxError() ? "SyntaxError" : "");
  }

  /** Test262Error is no Error, so the exception's own message may say nothing. */
  private static String describe(PolyglotException e) {
    return text(member(Optional.ofNullable(e.getGuestObject()), "message"))
        .map(message -> typeOf(e) + ": " + message)
        .orElse(String.valueOf(e.getMessage()));
  }

  private static Optional<Value> member(Optional<Value> object, String name) {
    try {
      return object.filter(Value::hasMembers).map(value -> value.getMember(name));
    } catch (PolyglotException thrownByGetter) {
      return Optional.empty();
    }
  }

  private static Optional<String> text(Optional<Value> value) {
    return value.filter(Value::isString).map(Value::asString);
  }
}
