package org.ellipsisjs.host.module;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.module.ModuleCode;
import org.ellipsisjs.runtime.module.Modules;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;

/** {@code binding:modules} */
public final class ModulesBinding {
  private ModulesBinding() {}

  public static void install(HostBinding binding) {
    binding.value("builtinNames", BuiltinModules.NAMES);
    binding.function("hasSourceMaps", call -> Agent.current().sourceMapping() != null);
    binding.procedure(
        "setSourceMaps",
        call -> Agent.current().setSourceMapping(call.flag(0) ? new SourceMaps() : null));
    SourceMapsBinding.install(binding);
    binding.function("isBuiltin", call -> BuiltinModules.isBuiltin(call.string(0)));
    binding.function("loadBuiltin", call -> BuiltinModules.load(call.string(0)));
    binding.function("folderOf", call -> CommonJs.folderOf(call.string(0)));
    binding.function(
        "packageFolders",
        call ->
            Agent.current().env().isFileIOAllowed()
                ? Resolver.packageFolders(SourceFiles.file(call.string(0)))
                : List.of());
    binding.function("isEntry", call -> EntryPoint.isEntry(call.string(0)));
    binding.function("resolve", ModulesBinding::resolve);
    binding.function("read", call -> SourceFiles.read(call.string(0)));
    binding.function(
        "readJson",
        call -> SourceFiles.parseJson(SourceFiles.read(call.string(0)), call.string(0)));
    binding.function("compile", ModulesBinding::compile);
    binding.procedure("importAsTests", call -> NodeModuleLoader.importAsTests(call.object(0)));
    binding.function(
        "importFile",
        call ->
            Modules.importDynamically(
                Source.newBuilder("ellipsis", "", "[launcher]").build(),
                Strings.of(SourceFiles.file(call.string(0)).toUri().toString()),
                Undefined.INSTANCE));
  }

  private static Map<String, Object> resolve(BindingCall call) {
    SourceFiles.file(call.string(0));
    Resolver resolver = Resolver.forRequire(call.strings(3)).from(call.string(4));
    String found =
        resolver.resolve(call.string(0), SourceFiles.file(call.string(1)), call.strings(2));
    return found == null ? Map.of("places", resolver.places()) : Map.of("found", found);
  }

  private static Map<String, Object> compile(BindingCall call) {
    String path = call.string(1);
    // Tools that transpile on loading pass text of their own, whatever the package says.
    String format = call.flag(2) ? ModuleFormats.declared(path) : "";
    ModuleFormats.Compiled compiled =
        !call.flag(2) && TypedFiles.isTyped(path)
            ? compileTranspiled(path, call.string(0))
            : ModuleFormats.compile(SourceFiles.source(path, "", call.string(0)), format);
    ModuleCode module = compiled.module();
    return module == null
        ? Map.of("body", Objects.requireNonNull(compiled.commonJs()))
        : Map.of("namespace", Modules.require(module));
  }

  /** A tool may have left the types in. */
  private static ModuleFormats.Compiled compileTranspiled(String path, String text) {
    try {
      return ModuleFormats.compile(SourceFiles.made(path, text), "");
    } catch (JsException notJavaScript) {
      return ModuleFormats.compile(SourceFiles.source(path, "", text), "");
    }
  }
}
