package org.ellipsisjs.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;

/** Loads a script behind {@code bridge.mjs}, whose functions are exported beside the script's. */
final class Bridge {
  static final String FOLDER = "ellipsis-spark-bridge/";

  static final String KIND_OF = "spark:kindOf";
  static final String CALL = "spark:call";
  static final String CALL_WITH_MAPS = "spark:callWithMaps";
  static final String LOOP = "spark:loop";
  static final String FOLD = "spark:fold";
  static final String FINISH = "spark:finish";
  private static final String EXPORTS_NOTHING = "spark:exportsNothing";

  private static final String MAIN = FOLDER + "main.mjs";
  private static final List<String> PARTS =
      List.of(FOLDER + "bridge.mjs", FOLDER + "batch.mjs", FOLDER + "state.mjs");

  /** What an export is. A direct function needs no bridge. */
  enum Kind {
    DIRECT,
    BRIDGED,
    AGGREGATE,
    OTHER,
    ABSENT
  }

  private Bridge() {}

  /** Text that exports nothing as a module is taken for a global script. */
  static Script load(String entry, Map<String, String> files, Consumer<ScriptBuilder> settings) {
    // Encoding leaves no character that means something in a string or a URL.
    String url = "../" + URLEncoder.encode(entry, UTF_8).replace("+", "%20").replace("%2F", "/");
    ScriptBuilder module =
        builder("import * as script from '" + url + "'; export * from '" + url + "';", files);
    settings.accept(module);
    Script script = module.load();
    boolean kept = false;
    try {
      kept =
          entry.matches(".*\\.[cm][jt]s")
              || !Objects.requireNonNull(script.call(EXPORTS_NOTHING, Boolean.class));
    } finally {
      if (!kept) {
        script.close();
      }
    }
    if (kept) {
      return script;
    }
    ScriptBuilder global = builder("const script = null;", files);
    settings.accept(global);
    return global.preloadText(entry, Objects.requireNonNull(files.get(entry))).load();
  }

  private static ScriptBuilder builder(String head, Map<String, String> files) {
    String main =
        List.of(KIND_OF, CALL, CALL_WITH_MAPS, LOOP, FOLD, FINISH, EXPORTS_NOTHING).stream()
            .map(Bridge::export)
            .collect(
                Collectors.joining(
                    "",
                    head + "import { bridge } from './bridge.mjs'; const steps = bridge(script);",
                    ""));
    return Script.fromModule(
        MAIN,
        path -> path.equals(MAIN) ? main : PARTS.contains(path) ? read(path) : files.get(path));
  }

  private static String export(String name) {
    String step = name.substring(name.indexOf(':') + 1);
    return "const { " + step + " } = steps; export { " + step + " as '" + name + "' };";
  }

  private static String read(String part) throws IOException {
    try (InputStream in = Bridge.class.getResourceAsStream(part.substring(FOLDER.length()))) {
      return new String(Objects.requireNonNull(in, part).readAllBytes(), UTF_8);
    }
  }
}
