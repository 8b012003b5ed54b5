package org.ellipsisjs.host.module;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.Artifacts;
import org.ellipsisjs.spi.Extensions;
import org.ellipsisjs.spi.SourceFormats;
import org.jspecify.annotations.Nullable;

/** Knows TypeScript and JSX files by their names, and finds them as {@code tsc} does. */
public final class TypedFiles {
  private static final List<String> ENDINGS = List.of(".ts", ".tsx", ".mts", ".cts", ".jsx");

  /** A path may be written with the ending that its file would have once it is compiled. */
  private static final List<List<String>> SOURCES =
      List.of(
          List.of(".js", ".ts", ".tsx", ".js", ".jsx", ".d.ts"),
          List.of(".jsx", ".tsx", ".ts"),
          List.of(".mjs", ".mts", ".mjs", ".d.mts"),
          List.of(".cjs", ".cts", ".cjs", ".d.cts"));

  private static final List<List<String>> IMPLIED =
      List.of(List.of(".ts", ".tsx", ".js", ".jsx", ".json"), List.of(".mts", ".cts", ".d.ts"));

  private TypedFiles() {}

  static boolean isTyped(String name) {
    for (String ending : ENDINGS) {
      if (name.endsWith(ending)) {
        return !RemoteModules.isData(name);
      }
    }
    return false;
  }

  /** Null for JavaScript, which is also what a program makes under any name. */
  public static SourceFormats.@Nullable Format formatOf(Source source) {
    String name = source.getName();
    if (!source.isCached() || !isTyped(name)) {
      return null;
    }
    SourceFormats formats = Extensions.get().service(SourceFormats.class);
    if (formats == null) {
      throw Artifacts.missing(name, Artifacts.Part.FEATURE, "typescript");
    }
    String path = source.getPath();
    return path == null || !Agent.current().env().isFileIOAllowed()
        ? formats.formatOf(name, null, ModuleFormats.declaredByName(name))
        : formats.formatOf(
            name, SourceFiles.folderOf(SourceFiles.file(path)), ModuleFormats.declared(name, path));
  }

  /** The real path of the file that an importer with types means, if there is one. */
  static @Nullable String find(TruffleFile sought, boolean folderOnly) {
    String path = sought.getPath();
    for (List<String> endings : SOURCES) {
      if (!folderOnly && path.endsWith(endings.get(0))) {
        String stem = path.substring(0, path.lastIndexOf('.'));
        for (String ending : endings.subList(1, endings.size())) {
          TruffleFile file = SourceFiles.file(stem + ending);
          if (SourceFiles.isFile(file)) {
            return SourceFiles.realPath(file);
          }
        }
      }
    }
    for (List<String> endings : IMPLIED) {
      String found = Resolver.forRequire(endings).fileOrFolder(sought, folderOnly);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The same for any other importer, which gets only what it would not have found itself. */
  static @Nullable String findOnlyTyped(TruffleFile sought, boolean folderOnly) {
    String found = find(sought, folderOnly);
    return found != null && isTyped(found) && !found.matches("(?s).*\\.d\\.[cm]?ts") ? found : null;
  }

  static List<TruffleFile> aliases(String specifier, TruffleFile folder) {
    SourceFormats formats = Extensions.get().service(SourceFormats.class);
    return formats == null ? List.of() : formats.aliases(specifier, folder);
  }

  /** For the settings that others extend: a JSON file that {@code require} would find. */
  public static @Nullable String findSettings(String specifier, TruffleFile folder) {
    return Resolver.forRequire(List.of(".json"))
        .resolve(specifier, folder, Resolver.packageFolders(folder));
  }
}
