package org.ellipsisjs.host.module;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.module.ModuleCode;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Services;
import org.jspecify.annotations.Nullable;

/** Decides whether a file is CommonJS or an ES module, and compiles it as that. */
final class ModuleFormats {

  /** Of the two, exactly one is present. */
  record Compiled(@Nullable JsFunction commonJs, @Nullable ModuleCode module) {}

  private ModuleFormats() {}

  /** "module", "commonjs", or empty if neither the name nor the package says. */
  static String declared(String path) {
    return declared(path, path);
  }

  static String declaredByName(String name) {
    if (name.endsWith(".mjs") || name.endsWith(".mts")) {
      return "module";
    }
    return name.endsWith(".cjs") || name.endsWith(".cts") ? "commonjs" : "";
  }

  static String declared(String name, String path) {
    String byName = declaredByName(name);
    if (!byName.isEmpty()) {
      return byName;
    }
    PackageJson scope = PackageJson.governing(SourceFiles.folderOf(SourceFiles.file(path)));
    return scope == null ? "" : scope.text("type");
  }

  /** With no declared format, text that parses only as a module is one. */
  static Compiled compile(Source source, String format) {
    Services services = Agent.current().shared().services();
    if (format.equals("module")) {
      return new Compiled(null, services.compileModule(source));
    }
    try {
      return new Compiled(services.compileFunction(source, CommonJs.PARAMETERS), null);
    } catch (JsException asCommonJs) {
      // TypeScript writes import and export whichever it is to be compiled to.
      if (format.equals("commonjs") && !TypedFiles.isTyped(source.getName())) {
        throw asCommonJs;
      }
      return new Compiled(null, moduleInstead(source, asCommonJs));
    }
  }

  /** If it is no module either, the error is that of the reading that got further. */
  static ModuleCode moduleInstead(Source source, JsException otherwise) {
    try {
      return Agent.current().shared().services().compileModule(source);
    } catch (JsException asModule) {
      throw offsetOf(asModule) > offsetOf(otherwise) ? asModule : otherwise;
    }
  }

  private static int offsetOf(JsException error) {
    SourceSection site = error.site();
    return site == null ? 0 : site.getCharIndex();
  }
}
