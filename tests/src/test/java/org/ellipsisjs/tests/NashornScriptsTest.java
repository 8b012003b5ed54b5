package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.SimpleBindings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the scripts in {@code tests/nashorn}, whose expected output is Nashorn 15.7's. */
class NashornScriptsTest {
  private static final Path FOLDER = Checkout.TESTS.resolve("nashorn");
  private static final Map<String, ScriptEngineFactory> FACTORIES = new HashMap<>();

  /** A threshold of -1 leaves Java to interop, and 2 mixes the tiers. */
  static Stream<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String folder : List.of("every-name", "nashorn-only")) {
      try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".js")).sorted().toList()) {
          for (int threshold : new int[] {-1, 0, 2}) {
            cases.add(Arguments.of(FOLDER.relativize(file), "nashorn", threshold));
            if (folder.equals("every-name")) {
              cases.add(Arguments.of(FOLDER.relativize(file), "js", threshold));
            }
          }
        }
      }
    }
    return cases.stream();
  }

  @ParameterizedTest(name = "{0} as {1} at {2}")
  @MethodSource("cases")
  void printsWhatNashornPrints(Path script, String name, int threshold) throws Exception {
    ScriptEngine engine =
        FACTORIES
            .computeIfAbsent(
                name + threshold, unused -> Crossing.engine(name, threshold).getFactory())
            .getScriptEngine();
    engine.setBindings(new SimpleBindings(), ScriptContext.GLOBAL_SCOPE);
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    engine.eval(Files.readString(FOLDER.resolve(script)));
    assertEquals(
        Files.readString(FOLDER.resolve(script.toString().replaceFirst("js$", "out"))),
        output.toString());
  }
}
