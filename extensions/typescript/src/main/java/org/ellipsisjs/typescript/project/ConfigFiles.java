package org.ellipsisjs.typescript.project;

import com.oracle.truffle.api.TruffleFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ellipsisjs.host.module.SourceFiles;
import org.ellipsisjs.host.module.TypedFiles;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.syntax.tree.ParseError;
import org.jspecify.annotations.Nullable;

/** Reads the {@code compilerOptions} of a file, over those of the files that it extends. */
final class ConfigFiles {
  /** An option's value, and the file that gave it. A path in it is relative to that file. */
  record Setting(Object value, TruffleFile file) {}

  private final Set<String> reading = new HashSet<>();
  private final Map<String, Map<String, Setting>> known = new HashMap<>();

  private ConfigFiles() {}

  static Map<String, Setting> settingsOf(TruffleFile file) {
    return new ConfigFiles().read(file);
  }

  static JsException invalid(TruffleFile file, String problem) {
    return HostErrors.error("ERR_INVALID_TSCONFIG", "Invalid %s: %s", file.getPath(), problem);
  }

  private Map<String, Setting> read(TruffleFile file) {
    Map<String, Setting> earlier = known.get(file.getPath());
    if (earlier != null) {
      return earlier;
    } else if (!reading.add(file.getPath())) {
      throw invalid(file, "it extends itself");
    }
    Headroom.require();
    Map<String, Object> root = parse(file);
    Map<String, Setting> settings = new HashMap<>();
    Object bases = root.getOrDefault("extends", Jsonc.UNSET);
    for (Object base : bases instanceof List<?> list ? list : List.of(bases)) {
      settings.putAll(base == Jsonc.UNSET ? Map.of() : inherited(base, file));
    }
    if (!(root.getOrDefault("compilerOptions", Map.of()) instanceof Map<?, ?> options)) {
      throw invalid(file, "\"compilerOptions\" must be an object");
    }
    options.forEach((name, value) -> settings.put((String) name, new Setting(value, file)));
    known.put(file.getPath(), settings);
    return settings;
  }

  private static Map<String, Object> parse(TruffleFile file) {
    String text = SourceFiles.read(file.getPath());
    try {
      return Jsonc.parse(text);
    } catch (ParseError error) {
      long line = (text.substring(0, error.start()) + ".").lines().count();
      throw invalid(file, "line " + line + ": " + error.getMessage());
    }
  }

  private Map<String, Setting> inherited(Object base, TruffleFile file) {
    if (!(base instanceof String specifier)) {
      throw invalid(file, "\"extends\" must be a string, or an array of them");
    }
    for (String candidate : List.of(specifier, specifier + "/tsconfig.json")) {
      String found = find(candidate, SourceFiles.folderOf(file));
      if (found != null && found.endsWith(".json")) {
        return read(SourceFiles.file(found));
      }
    }
    // A package is often published without the settings that its repository shares.
    if (file.getPath().replace('\\', '/').contains("/node_modules/")) {
      return Map.of();
    }
    throw invalid(file, "cannot find or read '" + specifier + "', which it extends");
  }

  private static @Nullable String find(String specifier, TruffleFile folder) {
    try {
      return TypedFiles.findSettings(specifier, folder);
    } catch (JsException notExported) {
      return null;
    }
  }
}
