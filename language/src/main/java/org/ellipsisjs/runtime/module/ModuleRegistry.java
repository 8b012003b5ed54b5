package org.ellipsisjs.runtime.module;

import com.oracle.truffle.api.source.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.module.SourceTextModule.Status;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.Services;
import org.ellipsisjs.syntax.tree.ModuleEntries.Request;

/** The modules of one realm. Each location is loaded once; a failed load is tried again. */
final class ModuleRegistry {

  private final ModuleHost loader;
  private final Map<String, ModuleRecord> modules = new HashMap<>();
  private final Map<String, ModuleRecord> jsonModules = new HashMap<>();
  private final Map<Source, JsObject> importMetas = new HashMap<>();

  private ModuleRegistry(Services services) {

    this.loader = services.moduleLoader();
  }

  static ModuleRegistry current() {
    Realm realm = Realm.current();
    return realm.state(
        ModuleRegistry.class,
        ModuleRegistry.class,
        () -> new ModuleRegistry(realm.agent().shared().services()));
  }

  /** The record for code that the embedder supplies. Imports of its location then lead to it. */
  SourceTextModule register(ModuleCode code) {
    String location = loader.locationOf(code.source());
    if (location == null) {
      return new SourceTextModule(code);
    }
    if (modules.get(location) instanceof SourceTextModule known
        && textOf(known.code).equals(textOf(code))) {
      return known;
    }
    SourceTextModule module = new SourceTextModule(code);
    modules.put(location, module);
    return module;
  }

  private static String textOf(ModuleCode code) {
    return code.source().getCharacters().toString();
  }

  /** https://tc39.es/ecma262/#sec-HostLoadImportedModule */
  ModuleRecord load(Source referrer, Request request) {
    String type = request.attributes().get("type");
    if (type != null && !type.equals("json")) {
      throw Errors.typeError("Import attribute \"type\" with value \"%s\" is not supported", type);
    }
    String location = loader.resolve(referrer, request);
    Map<String, ModuleRecord> known = type == null ? modules : jsonModules;
    ModuleRecord module = known.get(location);
    if (module == null) {
      module = recordOf(loader.read(location, type != null));
      known.put(location, module);
    }
    return module;
  }

  private static ModuleRecord recordOf(ModuleHost.Content content) {
    if (content instanceof ModuleHost.Exports exports) {
      ExportsModule module = new ExportsModule(exports.body());
      if (exports.effectFree()) {
        module.evaluate();
      }
      return module;
    }
    return content instanceof ModuleHost.Json json
        ? new JsonModule(json.value())
        : new SourceTextModule(((ModuleHost.Code) content).code());
  }

  /** https://tc39.es/ecma262/#sec-LoadRequestedModules */
  void loadRequestedModules(SourceTextModule root) {
    Set<SourceTextModule> visited = new HashSet<>();
    loadRequestedModules(root, visited);
    visited.forEach(module -> module.status = Status.UNLINKED);
  }

  private void loadRequestedModules(SourceTextModule module, Set<SourceTextModule> visited) {
    if (module.status != Status.NEW || !visited.add(module)) {
      return;
    }
    for (Request request : module.code.entries().requests()) {
      if (module.loadedModules.computeIfAbsent(request, key -> loadFor(module, key))
          instanceof SourceTextModule required) {
        loadRequestedModules(required, visited);
      }
    }
  }

  private ModuleRecord loadFor(SourceTextModule importer, Request request) {
    try {
      checkAttributes(request, Intrinsic.SYNTAX_ERROR_PROTOTYPE);
      return load(importer.code.source(), request);
    } catch (JsException failure) {
      throw importer.blame(request, failure);
    }
  }

  /** https://tc39.es/ecma262/#sec-AllImportAttributesSupported */
  static void checkAttributes(Request request, Intrinsic errorPrototype) {
    for (String key : request.attributes().keySet()) {
      if (!key.equals("type")) {
        throw Errors.create(errorPrototype, "Import attribute \"%s\" is not supported", key);
      }
    }
  }

  JsObject importMeta(Source module) {
    return importMetas.computeIfAbsent(
        module,
        source -> {
          JsObject meta = new PlainObject(null);
          loader.addImportMetaProperties(meta, source);
          return meta;
        });
  }
}
