package org.ellipsisjs.test262;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.graalvm.polyglot.Source;

/** A checkout of test262, less what is out of scope. */
final class Suite {
  private final Path home;
  private final Set<String> outOfScope;
  private final Map<String, Source> harness = new ConcurrentHashMap<>();

  /** {@code outOfScope} holds features, and top folders with a slash at the end. */
  Suite(Path home, Set<String> outOfScope) {
    this.home = home;
    this.outOfScope = outOfScope;
  }

  static String nameOf(Path relative) {
    return relative.toString().replace(File.separatorChar, '/');
  }

  Path testFolder() {
    return home.resolve("test");
  }

  Set<String> list(List<String> filters) throws IOException {
    Set<String> paths = new TreeSet<>();
    for (String filter : filters.isEmpty() ? List.of("") : filters) {
      try (Stream<Path> files = Files.walk(testFolder().resolve(filter))) {
        files
            .map(file -> nameOf(testFolder().relativize(file)))
            .filter(path -> path.endsWith(".js") && !path.contains("_FIXTURE"))
            .filter(path -> !outOfScope.contains(path.substring(0, path.indexOf('/') + 1)))
            .forEach(paths::add);
      }
    }
    return paths;
  }

  TestFile load(String path) {
    Path file = testFolder().resolve(path);
    return TestFile.parse(file, read(file));
  }

  boolean isInScope(TestFile test) {
    return test.features().stream().noneMatch(outOfScope::contains);
  }

  /** Always the same object, so that an engine parses each harness file once. */
  Source harnessFile(String name) {
    return harness.computeIfAbsent(
        name,
        key ->
            Source.newBuilder(
                    ContextExecutor.LANGUAGE, read(home.resolve("harness").resolve(key)), key)
                .buildLiteral());
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
