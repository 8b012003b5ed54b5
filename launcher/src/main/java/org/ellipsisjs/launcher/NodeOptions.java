package org.ellipsisjs.launcher;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of Node's that the host library carries out before the program runs. */
final class NodeOptions {
  /** Holds the address of the parent, in a child of {@code fork}. */
  private static final String CHANNEL = "ELLIPSIS_CHANNEL";

  private static final List<String> WITH_VALUE =
      List.of(
          "-r",
          "--require",
          "--import",
          "--test-reporter",
          "--test-name-pattern",
          "--disable-warning",
          "--redirect-warnings",
          "--unhandled-rejections",
          "--env-file",
          "--title");
  private static final List<String> FLAGS =
      List.of(
          "--no-warnings",
          "--no-deprecation",
          "--throw-deprecation",
          "--trace-deprecation",
          "--pending-deprecation",
          "--trace-warnings",
          "--trace-exit",
          "--test-only");
  private static final List<String> REJECTION_MODES =
      List.of("throw", "strict", "warn", "warn-with-error-code", "none");
  private static final List<String> ONLY_ON_COMMAND_LINE =
      List.of(
          "- -- -e --eval -p --print -pe -c --check -i --interactive -h --help -v --version"
              .split(" ", -1));

  /** Each is a flag, or a long name and its value, as in {@code --require=NAME}. */
  private final List<String> steps = new ArrayList<>();

  private List<String> execArgv = List.of();

  /** Takes the word, and its value from the rest, if it is one of these options. */
  boolean take(String name, String word, Deque<String> rest) throws LaunchException {
    if (FLAGS.contains(word)) {
      steps.add(word);
      return true;
    } else if (!WITH_VALUE.contains(name)) {
      return false;
    }
    String value = name.equals(word) ? rest.pollFirst() : word.substring(name.length() + 1);
    if (value == null || value.isEmpty()) {
      throw LaunchException.usage(name + " requires an argument");
    }
    if (name.equals("--test-reporter") && !List.of("spec", "tap", "dot").contains(value)) {
      throw LaunchException.usage("--test-reporter takes spec, tap or dot, not " + value);
    }
    if (name.equals("--unhandled-rejections") && !REJECTION_MODES.contains(value)) {
      throw LaunchException.usage("invalid value for --unhandled-rejections");
    }
    steps.add((name.equals("-r") ? "--require" : name) + "=" + value);
    return true;
  }

  /** Notes which words were options, given how many are left for the program. */
  void endOptions(List<String> words, int left) {
    List<String> options = words.subList(0, words.size() - left);
    boolean marked = !options.isEmpty() && options.get(options.size() - 1).equals("--");
    execArgv = List.copyOf(marked ? options.subList(0, options.size() - 1) : options);
  }

  List<String> execArgv() {
    return execArgv;
  }

  List<String> steps() {
    return steps;
  }

  boolean imports() {
    return steps.stream().anyMatch(step -> step.startsWith("--import="));
  }

  /** Parses a command line as if the options in {@code NODE_OPTIONS} came first. */
  static CommandLine parse(List<String> words, boolean ownsProcess, PrintStream err)
      throws LaunchException {
    CommandLine command = CommandLine.parse(words);
    List<String> all = ownsProcess ? split(System.getenv("NODE_OPTIONS")) : List.of();
    if (!all.isEmpty()) {
      check(all, err);
      all.addAll(words);
      List<String> given = command.node().execArgv;
      command = CommandLine.parse(all);
      command.node().execArgv = given;
    }
    if (ownsProcess && System.getenv(CHANNEL) != null && !command.sandbox()) {
      command.node().steps.add("--channel");
    }
    return command;
  }

  /** Removes the options that only Node has: the variable may have been set for Node. */
  private static void check(List<String> words, PrintStream err) throws LaunchException {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (!word.startsWith("-") || ONLY_ON_COMMAND_LINE.contains(word.split("=", -1)[0])) {
        throw LaunchException.usage(word + " is not allowed in NODE_OPTIONS");
      }
      i += WITH_VALUE.contains(word) ? 1 : 0;
    }
    try {
      CommandLine.parse(words);
    } catch (LaunchException e) {
      String lacking =
          words.stream()
              .filter(e::isBadOption)
              .findFirst()
              .orElseThrow(() -> LaunchException.usage("in NODE_OPTIONS: " + e.reason()));
      err.println("Warning: " + lacking + " in NODE_OPTIONS has no effect in Ellipsis");
      words.remove(lacking);
      check(words, err);
    }
  }

  /** Spaces part words, except between double quotes, where a backslash escapes. */
  private static List<String> split(@Nullable String variable) throws LaunchException {
    String text = variable == null ? "" : variable + " ";
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '"') {
        quoted = !quoted;
      } else if (quoted || next != ' ') {
        word.append(quoted && next == '\\' ? text.charAt(++i) : next);
      } else if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    if (quoted) {
      throw LaunchException.usage("invalid value for NODE_OPTIONS (unterminated string)");
    }
    return words;
  }
}
