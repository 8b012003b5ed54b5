package org.ellipsisjs.typescript.project;

import com.oracle.truffle.api.TruffleFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ellipsisjs.host.module.SourceFiles;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.typescript.project.CompilerOptions.JsxRuntime;
import org.ellipsisjs.typescript.project.ConfigFiles.Setting;
import org.jspecify.annotations.Nullable;

/** The settings of one project, read through the context's file system. */
public final class TsConfig {
  private static final String OWN_FOLDER = "${configDir}";

  private record Cache(Map<String, TsConfig> byFolder) {}

  private final TruffleFile folder;
  private final Map<String, Setting> settings;
  private final CompilerOptions options;

  private TsConfig(TruffleFile folder, Map<String, Setting> settings) {
    this.folder = folder;
    this.settings = settings;
    String target = text("target");
    boolean isModern = target == null || !target.matches("(?i)es([356]|201\\d|202[01])");
    boolean isStrict = flag("strict", false);
    options =
        new CompilerOptions(
            flag("useDefineForClassFields", isModern),
            flag("verbatimModuleSyntax", false),
            flag("alwaysStrict", isStrict),
            flag("strictNullChecks", isStrict),
            flag("experimentalDecorators", false),
            flag("emitDecoratorMetadata", false),
            new CompilerOptions.Jsx(
                jsxRuntime(), jsxFactory(), text("jsxFragmentFactory"), text("jsxImportSource")));
  }

  /** The nearest at or above the folder, short of a {@code node_modules}; else the defaults. */
  public static TsConfig governing(TruffleFile folder) {
    Cache cache = Agent.current().state(Cache.class, () -> new Cache(new HashMap<>()));
    TsConfig config = cache.byFolder.get(folder.getPath());
    if (config == null) {
      config = find(folder);
      cache.byFolder.put(folder.getPath(), config);
    }
    return config;
  }

  private static TsConfig find(TruffleFile folder) {
    for (String name : List.of("tsconfig.json", "jsconfig.json")) {
      if (SourceFiles.isFile(folder.resolve(name))) {
        return new TsConfig(folder, ConfigFiles.settingsOf(folder.resolve(name)));
      }
    }
    TruffleFile parent = folder.getParent();
    return parent == null || "node_modules".equals(parent.getName())
        ? new TsConfig(folder, Map.of())
        : governing(parent);
  }

  public CompilerOptions options() {
    return options;
  }

  /** https://www.typescriptlang.org/docs/handbook/modules/reference.html#paths */
  public List<TruffleFile> aliases(String specifier) {
    Setting baseUrl = setting("baseUrl", String.class, "a string");
    TruffleFile base =
        baseUrl == null
            ? null
            : resolve(SourceFiles.folderOf(baseUrl.file()), (String) baseUrl.value());
    Setting paths = setting("paths", Map.class, "an object");
    List<TruffleFile> files = new ArrayList<>();
    if (paths != null) {
      for (String target : targets(paths, specifier)) {
        files.add(resolve(base == null ? SourceFiles.folderOf(paths.file()) : base, target));
      }
    }
    if (base != null) {
      files.add(SourceFiles.resolve(base, specifier));
    }
    return files;
  }

  private TruffleFile resolve(TruffleFile from, String path) {
    return SourceFiles.resolve(from, path.replace(OWN_FOLDER, folder.getPath()));
  }

  /** An exact key wins, and then the pattern with the longest prefix. */
  private static List<String> targets(Setting paths, String specifier) {
    Map<?, ?> patterns = (Map<?, ?>) paths.value();
    String best = patterns.containsKey(specifier) ? specifier : bestPattern(patterns, specifier);
    if (best == null) {
      return List.of();
    }
    if (!(patterns.get(best) instanceof List<?> targets)
        || !targets.stream().allMatch(String.class::isInstance)) {
      throw ConfigFiles.invalid(
          paths.file(), "the paths of \"" + best + "\" must be an array of strings");
    }
    int star = best.indexOf('*');
    String filling =
        star < 0 ? "*" : specifier.substring(star, specifier.length() - (best.length() - star - 1));
    return targets.stream().map(target -> ((String) target).replace("*", filling)).toList();
  }

  private static @Nullable String bestPattern(Map<?, ?> patterns, String specifier) {
    String best = null;
    for (Object key : patterns.keySet()) {
      String pattern = (String) key;
      int star = pattern.indexOf('*');
      if (star > (best == null ? -1 : best.indexOf('*'))
          && specifier.length() >= pattern.length() - 1
          && specifier.startsWith(pattern.substring(0, star))
          && specifier.endsWith(pattern.substring(star + 1))) {
        best = pattern;
      }
    }
    return best;
  }

  private JsxRuntime jsxRuntime() {
    Setting jsx = setting("jsx", String.class, "a string");
    if (jsx == null) {
      return JsxRuntime.UNSET;
    }
    return switch (((String) jsx.value()).toLowerCase(Locale.ROOT)) {
      case "react" -> JsxRuntime.CLASSIC;
      case "react-jsx" -> JsxRuntime.AUTOMATIC;
      case "react-jsxdev" -> JsxRuntime.DEVELOPMENT;
      // These leave the elements to the next tool, and that is this one.
      case "preserve", "react-native" -> JsxRuntime.UNSET;
      default ->
          throw ConfigFiles.invalid(
              jsx.file(),
              "\"jsx\" must be react, react-jsx, react-jsxdev, preserve or react-native");
    };
  }

  private @Nullable String jsxFactory() {
    String factory = text("jsxFactory");
    String namespace = text("reactNamespace");
    return factory != null || namespace == null ? factory : namespace + ".createElement";
  }

  private boolean flag(String name, boolean otherwise) {
    Setting setting = setting(name, Boolean.class, "true or false");
    return setting == null ? otherwise : (Boolean) setting.value();
  }

  private @Nullable String text(String name) {
    Setting setting = setting(name, String.class, "a string");
    return setting == null ? null : (String) setting.value();
  }

  private @Nullable Setting setting(String name, Class<?> type, String what) {
    Setting setting = settings.get(name);
    if (setting == null || setting.value() == Jsonc.UNSET) {
      return null;
    } else if (!type.isInstance(setting.value())) {
      throw ConfigFiles.invalid(setting.file(), "\"" + name + "\" must be " + what);
    }
    return setting;
  }
}
