package org.ellipsisjs.host.module;

import com.oracle.truffle.api.TruffleFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/**
 * One search for a module's file: https://nodejs.org/api/modules.html#all-together, or the stricter
 * one of {@code import}. It notes where it looked, for the error if it finds nothing.
 */
final class Resolver {
  private static final List<String> EXTENSIONS = List.of(".js", ".json", ".node");
  private static final Pattern PATH = Pattern.compile("\\.\\.?\\z|(\\.\\.?|[A-Za-z]:)?[/\\\\]");

  private final boolean forImport;
  private final List<String> extensions;
  private final Set<String> tried = new LinkedHashSet<>();

  /** Whether the importer is TypeScript or JSX. */
  private boolean isTyped;

  private Resolver(boolean forImport, List<String> extensions) {
    this.forImport = forImport;
    this.extensions = extensions;
  }

  static Resolver forImport() {
    return new Resolver(true, EXTENSIONS);
  }

  static Resolver forRequire() {
    return forRequire(EXTENSIONS);
  }

  static Resolver forRequire(List<String> extensions) {
    return new Resolver(false, extensions);
  }

  /** Makes it follow the rules of the file that imports. */
  Resolver from(String importer) {
    isTyped = TypedFiles.isTyped(importer);
    return this;
  }

  static boolean isPath(String specifier) {
    return PATH.matcher(specifier).lookingAt();
  }

  /** The {@code node_modules} folders that serve a folder, nearest first. */
  static List<String> packageFolders(TruffleFile folder) {
    List<String> folders = new ArrayList<>();
    for (TruffleFile at = folder; at != null; at = at.getParent()) {
      if (!PackageJson.NODE_MODULES.equals(at.getName())) {
        folders.add(at.resolve(PackageJson.NODE_MODULES).getPath());
      }
    }
    return folders;
  }

  /** Lines for the end of an error's message. */
  String places() {
    return tried.isEmpty() ? "" : "\nLooked for:\n- " + String.join("\n- ", tried);
  }

  /** A real path, the {@code node:} name that a package's imports lead to, or null. */
  @Nullable String resolve(String specifier, TruffleFile folder, List<String> packageFolders) {
    if (isPath(specifier)) {
      return relative(SourceFiles.resolve(folder, specifier), namesFolder(specifier));
    }
    if (isTyped) {
      for (TruffleFile alias : TypedFiles.aliases(specifier, folder)) {
        String found = noting(alias, TypedFiles.find(alias, false));
        if (found != null) {
          return found;
        }
      }
    }
    if (specifier.startsWith("#")) {
      PackageJson scope = PackageJson.governing(folder);
      String target = PackageTargets.imported(scope, specifier, condition());
      TruffleFile root = Objects.requireNonNull(scope).folder();
      if (BuiltinModules.isBuiltin(target)) {
        return BuiltinModules.PREFIX + target;
      }
      return target.startsWith("./")
          ? target(root, target)
          : inPackages(target, root, packageFolders(root));
    }
    return inPackages(specifier, folder, packageFolders);
  }

  private @Nullable String relative(TruffleFile sought, boolean folderOnly) {
    if (isTyped) {
      String found = TypedFiles.find(sought, folderOnly);
      return noting(sought, found != null ? found : fileOrFolder(sought, folderOnly));
    }
    String found = forImport && SourceFiles.isFolder(sought) ? null : path(sought, folderOnly);
    found = found != null ? found : TypedFiles.findOnlyTyped(sought, folderOnly);
    return found != null || !forImport ? found : exactly(sought);
  }

  private String condition() {
    return forImport ? "import" : "require";
  }

  private static boolean namesFolder(String specifier) {
    String last = specifier.substring(specifier.lastIndexOf('/') + 1);
    return last.isEmpty() || last.equals(".") || last.equals("..");
  }

  private @Nullable String inPackages(String specifier, TruffleFile folder, List<String> folders) {
    int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    String name = slash < 0 ? specifier : specifier.substring(0, slash);
    String subpath = "." + specifier.substring(name.length());
    PackageJson scope = PackageJson.governing(folder);
    if (scope != null && scope.text("name").equals(name) && scope.field("exports") != null) {
      return target(scope.folder(), PackageTargets.exported(scope, subpath, condition()));
    }
    for (String packages : folders) {
      TruffleFile root = SourceFiles.resolve(SourceFiles.file(packages), name);
      boolean installed = SourceFiles.isFolder(root);
      PackageJson manifest = installed ? PackageJson.in(root) : null;
      if (manifest != null && manifest.field("exports") != null) {
        return target(root, PackageTargets.exported(manifest, subpath, condition()));
      }
      if (forImport && installed) {
        return subpath.equals(".") ? noting(root, main(root)) : target(root, subpath);
      }
      TruffleFile sought = SourceFiles.resolve(root, subpath);
      String found = forImport ? noting(root, null) : path(sought, namesFolder(specifier));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** A package names its files as URLs, and exactly. */
  private @Nullable String target(TruffleFile root, String url) {
    return exactly(SourceFiles.resolve(root, FileSpecifier.parse(url, root.getPath()).path()));
  }

  private @Nullable String exactly(TruffleFile file) {
    if (isTyped && !SourceFiles.isFile(file)) {
      String found = fileOrFolder(file, false);
      return noting(file, found != null ? found : TypedFiles.find(file, false));
    }
    if (forImport && SourceFiles.isFolder(file)) {
      throw HostErrors.error(
          "ERR_UNSUPPORTED_DIR_IMPORT",
          "Directory import '%s' is not supported resolving ES modules",
          file.getPath());
    }
    return noting(file, SourceFiles.isFile(file) ? SourceFiles.realPath(file) : null);
  }

  private @Nullable String path(TruffleFile sought, boolean folderOnly) {
    return forImport ? exactly(sought) : fileOrFolder(sought, folderOnly);
  }

  @Nullable String fileOrFolder(TruffleFile sought, boolean folderOnly) {
    String found = folderOnly ? null : withExtension(sought);
    return noting(sought, found == null && SourceFiles.isFolder(sought) ? main(sought) : found);
  }

  private @Nullable String noting(TruffleFile sought, @Nullable String found) {
    tried.add(sought.getPath());
    return found;
  }

  private @Nullable String main(TruffleFile folder) {
    PackageJson manifest = PackageJson.in(folder);
    String found = null;
    if (manifest != null && !manifest.text("main").isEmpty()) {
      TruffleFile main = SourceFiles.resolve(folder, manifest.text("main"));
      found = noting(main, withExtension(main));
      found = found == null ? withExtension(main.resolve("index")) : found;
    }
    return found == null ? withExtension(folder.resolve("index")) : found;
  }

  private @Nullable String withExtension(TruffleFile sought) {
    if (SourceFiles.isFile(sought)) {
      return SourceFiles.realPath(sought);
    }
    for (String extension : extensions) {
      TruffleFile file = SourceFiles.file(sought.getPath() + extension);
      if (SourceFiles.isFile(file)) {
        return SourceFiles.realPath(file);
      }
    }
    return null;
  }
}
