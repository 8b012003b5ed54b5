package org.ellipsisjs.test262;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellipsisjs.test262.TestFile.Negative;

/**
 * Runs each test in a process of its own. The phase of an error is not seen, but a test that must
 * not be evaluated starts by throwing a string.
 */
final class ProcessExecutor extends Executor {
  private static final String THROWN = "Test262:Thrown:";
  private static final String ENDED = "Test262:Ended";

  /** It declares no global, and keeps what it needs from a test that replaces it. */
  private static final String DRIVER =
      """
      (async (print, evalScript) => {
        try {
          %s
          print('%s');
        } catch (error) {
          print(`%s${error?.constructor?.name}: ${error?.message}`);
        }
      })(print, $262.evalScript);
      """;

  private final List<String> command = new ArrayList<>();
  private volatile Optional<Process> running = Optional.empty();

  ProcessExecutor(Suite suite, Path binary, Map<String, String> polyglotOptions) {
    super(suite);
    command.addAll(List.of(binary.toString(), "--ellipsis.test262=true"));
    polyglotOptions.forEach((name, value) -> command.add("--" + name + "=" + value));
  }

  @Override
  void cancel() {
    running.ifPresent(Process::destroyForcibly);
  }

  @Override
  Outcome run(TestFile test, boolean strict) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(command);
    words.add("--ellipsis.can-block=" + !test.has("CanBlockIsFalse"));
    // A script's import() resolves from the working folder.
    Process process =
        new ProcessBuilder(words)
            .directory(test.file().toFile().getParentFile())
            .redirectErrorStream(true)
            .start();
    running = Optional.of(process);
    try (OutputStream input = process.getOutputStream()) {
      input.write(driver(test, strict).getBytes(UTF_8));
    }
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.waitFor();
    return status == 0
        ? judge(test, printed)
        : new Outcome(Outcome.Kind.CRASH, "exit status " + status + ": " + printed.strip());
  }

  private String driver(TestFile test, boolean strict) {
    StringBuilder steps = new StringBuilder();
    for (String name : test.harness()) {
      steps.append("evalScript(").append(literal(suite.harnessFile(name).getCharacters()));
      steps.append(");\n");
    }
    steps.append(
        test.has("module")
            ? "await import(" + literal(test.file().toUri().toString()) + ");"
            : "evalScript(" + literal(test.text(strict)) + ");");
    return DRIVER.formatted(steps, ENDED, THROWN);
  }

  private static Outcome judge(TestFile test, String printed) {
    int thrown = printed.indexOf(THROWN);
    Optional<String> expected = test.negative().map(Negative::type);
    if (thrown >= 0) {
      String error = printed.substring(thrown + THROWN.length());
      return expected.filter(type -> error.startsWith(type + ":")).isPresent()
          ? Outcome.PASS
          : Outcome.fail(error);
    }
    if (expected.isPresent()) {
      return Outcome.fail("expected a " + expected.get() + ", but none was thrown");
    }
    return printed.contains(ENDED) ? judgePrinted(test, printed) : Outcome.fail("it never ended");
  }

  private static String literal(CharSequence text) {
    return text.chars().mapToObj(ProcessExecutor::escaped).collect(joining("", "'", "'"));
  }

  private static String escaped(int unit) {
    boolean plain = unit >= ' ' && unit <= '~' && unit != '\'' && unit != '\\';
    return plain ? Character.toString(unit) : "\\u{" + Integer.toHexString(unit) + "}";
  }
}
