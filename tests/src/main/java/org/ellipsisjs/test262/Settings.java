package org.ellipsisjs.test262;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the command line asks for. Filters are paths below the suite's {@code test} folder. */
record Settings(
    List<String> filters,
    boolean update,
    boolean verbose,
    int threads,
    Duration timeout,
    Optional<Path> binary,
    Map<String, String> polyglotOptions) {

  static final String USAGE =
      """
      Usage: tests/test262 [options] [FOLDER | FILE]...

      Runs test262 from $TEST262_HOME, or from the folder test262 beside the repository.
      Folders and files are named from its test folder down, as in built-ins/Array.

        --update              rewrite the expected failures of the files that ran, keeping causes
        --verbose             print expected failures too, and Java stack traces
        --threads N           default: one for each processor
        --timeout SECONDS     for each file; default: 60
        --binary=PATH         run each test in a process of this executable
        --GROUP.NAME[=VALUE]  a polyglot option; --engine.Compilation switches Graal on
      """;

  static Settings parse(List<String> words, Path testFolder) {
    List<String> filters = new ArrayList<>();
    Map<String, String> polyglotOptions = new HashMap<>();
    boolean update = false;
    boolean verbose = false;
    int threads = Runtime.getRuntime().availableProcessors();
    int seconds = 60;
    Optional<Path> binary = Optional.empty();
    for (Deque<String> rest = new ArrayDeque<>(words); !rest.isEmpty(); ) {
      String word = rest.removeFirst();
      String[] parts = word.split("=", 2);
      switch (parts[0]) {
        case "--update" -> update = true;
        case "--verbose" -> verbose = true;
        case "--threads" -> threads = count(parts, rest);
        case "--timeout" -> seconds = count(parts, rest);
        case "--binary" -> binary = Optional.of(executable(parts));
        default -> {
          if (!word.startsWith("-")) {
            filters.add(filter(word, testFolder));
          } else if (word.startsWith("--") && parts[0].contains(".")) {
            polyglotOptions.put(parts[0].substring(2), parts.length > 1 ? parts[1] : "true");
          } else {
            throw new IllegalArgumentException("bad option: " + word + " (see --help)");
          }
        }
      }
    }
    return new Settings(
        filters, update, verbose, threads, Duration.ofSeconds(seconds), binary, polyglotOptions);
  }

  boolean selects(String path) {
    return filters.isEmpty() || filters.stream().anyMatch(filter -> covers(filter, path));
  }

  static boolean covers(String folderOrFile, String path) {
    return folderOrFile.isEmpty() || (path + "/").startsWith(folderOrFile + "/");
  }

  private static String filter(String word, Path testFolder) {
    Path path = testFolder.resolve(word.replaceFirst("^test/", "")).normalize();
    if (!path.startsWith(testFolder) || !path.toFile().exists()) {
      throw new IllegalArgumentException(word + " is not in " + testFolder);
    }
    return Suite.nameOf(testFolder.relativize(path));
  }

  private static Path executable(String[] option) {
    if (option.length < 2 || !Files.isExecutable(Path.of(option[1]))) {
      throw new IllegalArgumentException("--binary=PATH needs an executable");
    }
    return Path.of(option[1]).toAbsolutePath();
  }

  private static int count(String[] option, Deque<String> rest) {
    String text = option.length > 1 ? option[1] : rest.pollFirst();
    if (text == null || !text.matches("[1-9][0-9]{0,5}")) {
      throw new IllegalArgumentException(option[0] + " needs a positive number");
    }
    return Integer.parseInt(text);
  }
}
