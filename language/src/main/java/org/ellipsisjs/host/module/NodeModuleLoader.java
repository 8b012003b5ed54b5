package org.ellipsisjs.host.module;

import static org.ellipsisjs.host.module.FileSpecifier.urlOf;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.module.ModuleCode;
import org.ellipsisjs.runtime.module.ModuleHost;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.jspecify.annotations.Nullable;

/**
 * https://nodejs.org/api/esm.html. A location is a URL for a built-in or remote module. For a file
 * it is the real path, followed by the query and fragment of its URL.
 */
public final class NodeModuleLoader implements ModuleHost {
  /** Ends the path within a location; no path can contain it. */
  private static final char PATH_END = '\0';

  private static final String TEST_GLOBALS = "@jest/globals";

  private static final class Policy {
    boolean onlyEsModules;

    /** Null unless the context runs a test file. */
    @Nullable JsObject testGlobals;
  }

  private static Policy policy() {
    return Agent.current().state(Policy.class, Policy::new);
  }

  /** Tests that were written for Jest expect it to resolve their imports as it does a require. */
  static void importAsTests(JsObject globals) {
    policy().testGlobals = globals;
  }

  /** Makes every imported file an ES module, as it is on a host without CommonJS. */
  public static void importOnlyEsModules(Agent agent) {
    agent.state(Policy.class, Policy::new).onlyEsModules = true;
  }

  static String locationOf(String realPath) {
    return realPath + PATH_END;
  }

  @Override
  public @Nullable String locationOf(Source source) {
    // The embedder may have read a source that the context itself cannot reach.
    return source.getPath() == null || !Agent.current().env().isFileIOAllowed()
        ? null
        : locationOf(SourceFiles.realPath(SourceFiles.file(source.getPath())));
  }

  @Override
  public String resolve(Source referrer, ModuleEntries.Request request) {
    String location = resolve(referrer, request.specifier());
    String name = location.indexOf(PATH_END) < 0 ? location : pathOf(location);
    boolean wantsJson = request.attributes().containsKey("type");
    boolean mayOmitType =
        !wantsJson && !name.equals(location) && TypedFiles.isTyped(referrer.getName());
    if (!RemoteModules.isHttp(name)
        && !mayOmitType
        && name.matches("(?s)data:\\w+/json.*|(?!data:).*\\.json") != wantsJson) {
      throw wantsJson
          ? HostErrors.typeError(
              "ERR_IMPORT_ASSERTION_TYPE_FAILED", "Module \"%s\" is not of type \"json\"", name)
          : HostErrors.typeError(
              "ERR_IMPORT_ASSERTION_TYPE_MISSING",
              "Module \"%s\" needs an import attribute of \"type: json\"",
              name);
    }
    return location;
  }

  private static String resolve(Source referrer, String specifier) {
    String from = referrer.getPath() == null ? referrer.getName() : referrer.getPath();
    if (RemoteModules.isHttp(specifier) || RemoteModules.isHttp(from)) {
      return RemoteModules.resolve(specifier, from);
    }
    if (specifier.startsWith(BuiltinModules.PREFIX) || RemoteModules.isData(specifier)) {
      return specifier;
    }
    if (specifier.equals(TEST_GLOBALS) && policy().testGlobals != null) {
      return TEST_GLOBALS;
    }
    if (BuiltinModules.isBuiltin(specifier)) {
      return BuiltinModules.PREFIX + specifier;
    }
    if (specifier.matches("(?is)(?!file:)[a-z][a-z0-9+.-]+:.*")) {
      throw HostErrors.error(
          "ERR_UNSUPPORTED_ESM_URL_SCHEME",
          "Cannot import '%s': a URL's scheme must be file, data, node, http or https",
          specifier);
    }
    return resolveFile(referrer, specifier, from);
  }

  private static String resolveFile(Source referrer, String specifier, String from) {
    boolean isUrl = Resolver.isPath(specifier) || specifier.regionMatches(true, 0, "file:", 0, 5);
    FileSpecifier parsed =
        isUrl ? FileSpecifier.parse(specifier, from) : new FileSpecifier(specifier, "");
    SourceFiles.file(parsed.path());
    TruffleFile folder =
        referrer.getPath() == null
            ? SourceFiles.file(".")
            : SourceFiles.folderOf(SourceFiles.file(referrer.getPath()));
    Resolver resolver = Resolver.forImport().from(referrer.getName());
    String found = resolver.resolve(parsed.path(), folder, Resolver.packageFolders(folder));
    if (found != null) {
      return found.startsWith(BuiltinModules.PREFIX) ? found : locationOf(found) + parsed.suffix();
    }
    String code = "ERR_MODULE_NOT_FOUND";
    if (!isUrl) {
      throw HostErrors.error(
          code, "Cannot find package '%s' imported from %s%s", specifier, from, resolver.places());
    }
    String near = Resolver.forRequire().resolve(parsed.path(), folder, List.of());
    if (near != null && policy().testGlobals != null) {
      return locationOf(near) + parsed.suffix();
    }
    throw HostErrors.error(
        code,
        "Cannot find module '%s' imported from %s%s",
        SourceFiles.resolve(folder, parsed.path()).getPath(),
        from,
        near == null ? "" : "\nDid you mean to import " + near + "?");
  }

  @Override
  public Content read(String location, boolean asJson) {
    if (location.startsWith(BuiltinModules.PREFIX)) {
      return new Exports(() -> BuiltinModules.load(location), true);
    }
    if (location.equals(TEST_GLOBALS)) {
      return new Exports(() -> Objects.requireNonNull(policy().testGlobals), true);
    }
    boolean remote = location.indexOf(PATH_END) < 0;
    if (!remote && !asJson && pathOf(location).endsWith(".json")) {
      return new Exports(() -> CommonJs.load(pathOf(location)), false);
    }
    Source source = remote ? RemoteModules.read(location) : readFile(location);
    if (asJson) {
      return new Json(SourceFiles.parseJson(source.getCharacters().toString(), source.getName()));
    }
    String format =
        remote || policy().onlyEsModules ? "module" : ModuleFormats.declared(pathOf(location));
    ModuleCode code = ModuleFormats.compile(source, format).module();
    return code != null
        ? new Code(code)
        : new Exports(() -> CommonJs.load(pathOf(location)), false);
  }

  private static Source readFile(String location) {
    String path = pathOf(location);
    return SourceFiles.source(path, location.substring(path.length() + 1), SourceFiles.read(path));
  }

  @Override
  public void addImportMetaProperties(JsObject meta, Source module) {
    String path = module.getPath();
    if (path != null) {
      define(meta, "dirname", CommonJs.folderOf(path));
      define(meta, "filename", path);
    }
    define(
        meta,
        "resolve",
        NativeClosure.create(
            "resolve",
            1,
            call -> Strings.of(resolveToUrl(module, new BindingCall(call).string(0)))));
    boolean remote =
        RemoteModules.isHttp(module.getName()) || RemoteModules.isData(module.getName());
    define(meta, "url", remote ? module.getName() : urlOf(module.getURI()));
  }

  /** A path need not exist. */
  private static String resolveToUrl(Source module, String specifier) {
    if (module.getPath() != null && Resolver.isPath(specifier)) {
      FileSpecifier parsed = FileSpecifier.parse(specifier, module.getPath());
      TruffleFile folder = SourceFiles.folderOf(SourceFiles.file(module.getPath()));
      return urlOf(SourceFiles.resolve(folder, parsed.path()).toUri()) + parsed.suffix();
    }
    String location = resolve(module, specifier);
    return location.indexOf(PATH_END) < 0
        ? location
        : urlOf(SourceFiles.file(pathOf(location)).toUri())
            + location.substring(location.indexOf(PATH_END) + 1);
  }

  private static void define(JsObject meta, String name, Object value) {
    meta.define(Keys.of(name), HostValues.of(value), Attributes.ALL);
  }

  private static String pathOf(String location) {
    return location.substring(0, location.indexOf(PATH_END));
  }
}
