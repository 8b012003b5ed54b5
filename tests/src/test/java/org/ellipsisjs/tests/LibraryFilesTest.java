package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the direction of {@code require} between the JavaScript files of the library. */
class LibraryFilesTest {
  private static final Pattern REQUIRE = Pattern.compile("require\\('(\\.[^']+)'\\)");

  /** A declaration at the left margin runs as its file loads. */
  private static final Pattern AT_LOAD =
      Pattern.compile("^(?:const .*|\\}|module\\.exports) = " + REQUIRE, Pattern.MULTILINE);

  /** What each module may require: itself, the core, and what its POM names. */
  private static final Map<String, List<String>> SEES =
      Map.of(
          "host", List.of("host"),
          "web", List.of("web", "host"),
          "node", List.of("node", "web", "host"),
          "typescript", List.of("typescript", "host"),
          "testrunner", List.of("testrunner", "node", "web", "host"));

  private record File(String module, String text) {}

  private final Map<String, File> files = new TreeMap<>();

  @BeforeEach
  void readFiles() throws IOException {
    Pattern place =
        Pattern.compile(".*/src/main/resources/org/ellipsisjs/(\\w+)/library/(.*)\\.js");
    for (String folder : List.of("language", "extensions")) {
      try (Stream<Path> all = Files.walk(Checkout.ROOT.resolve(folder))) {
        for (Path path : all.toList()) {
          Matcher match = place.matcher(path.toString());
          if (match.matches()) {
            File file = new File(match.group(1), Files.readString(path));
            assertNull(files.put(match.group(2), file), "two modules have " + path);
          }
        }
      }
    }
  }

  @Test
  void aFileRequiresOnlyWhatItsModuleDependsOn() {
    List<String> beyond = new ArrayList<>();
    files.forEach(
        (name, file) -> {
          for (String required : required(name, REQUIRE)) {
            if (!SEES.get(file.module).contains(files.get(required).module)) {
              beyond.add(name + " -> " + required);
            }
          }
        });
    // Each of these runs only for a feature of the other module, and fails by naming its artifact.
    assertEquals(
        List.of(
            "internal/worker/thread -> internal/test/run-file",
            "node/module -> node/url",
            "web/structured-clone -> internal/crypto/key-object"),
        beyond);
  }

  @Test
  void noFilesRequireEachOtherAsTheyLoad() {
    Set<String> loaded = new HashSet<>();
    files.keySet().forEach(name -> load(name, new ArrayList<>(), loaded));
    assertEquals(files.keySet(), loaded);
  }

  private void load(String name, List<String> loading, Set<String> loaded) {
    assertFalse(loading.contains(name), () -> loading + " -> " + name);
    if (loaded.add(name)) {
      loading.add(name);
      required(name, AT_LOAD).forEach(next -> load(next, loading, loaded));
      loading.remove(name);
    }
  }

  private List<String> required(String name, Pattern form) {
    return form.matcher(files.get(name).text)
        .results()
        .map(match -> URI.create(name).resolve(match.group(1)).getPath())
        .distinct()
        .toList();
  }
}
