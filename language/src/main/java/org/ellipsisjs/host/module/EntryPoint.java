package org.ellipsisjs.host.module;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.host.process.ProcessState;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.module.ModuleCode;
import org.ellipsisjs.runtime.module.Modules;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.Services;
import org.ellipsisjs.runtime.realm.TaskRunner;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/** Runs a file as Node runs its main program. */
public final class EntryPoint {
  private static final class MainModule {
    String path = "";
  }

  private EntryPoint() {}

  /** Whether the file is the main program, and an ES module. */
  static boolean isEntry(String path) {
    return Agent.current().state(MainModule.class, MainModule::new).path.equals(path);
  }

  /** For the outermost {@link Agent#runFromHost}, which then runs the event loop. */
  public static void runFile(String path) {
    // As in Node, only code that is in no file has a global require.
    Realm.current().globalObject().delete(Keys.of("require"));
    Source source = sourceOf(path);
    ModuleFormats.Compiled compiled = compile(source);
    ModuleCode module = compiled.module();
    if (module == null) {
      JsFunction body = Objects.requireNonNull(compiled.commonJs());
      Agent.current().tasks().attempt(() -> CommonJs.runMain(body, source));
    } else {
      Agent.current().state(MainModule.class, MainModule::new).path = source.getName();
      runModule(module);
    }
  }

  /** Runs text as a global script, or as a module if it parses only as one, and gives its value. */
  public static Object runText(Source source, boolean onlyCheck) {
    Services services = Agent.current().shared().services();
    FunctionCode script;
    try {
      script = services.compileScript(source);
    } catch (JsException asScript) {
      ModuleCode module = ModuleFormats.moduleInstead(source, asScript);
      if (!onlyCheck) {
        runModule(module);
      }
      return Undefined.INSTANCE;
    }
    Object[] value = {Undefined.INSTANCE};
    if (!onlyCheck) {
      JsFunction body = Realm.current().createFunction(script);
      Agent.current().tasks().attempt(() -> value[0] = Calls.call(body, Undefined.INSTANCE));
    }
    return value[0];
  }

  private static void runModule(ModuleCode module) {
    TaskRunner tasks = Agent.current().tasks();
    tasks.attempt(() -> ProcessState.current().awaitEntry(Modules.startEntry(module)));
    tasks.finishPromiseJobs();
  }

  /** Throws the file's syntax error, if it has one. */
  public static void checkFile(String path) {
    compile(sourceOf(path));
  }

  /** The file that {@code require} would load for a path, if there is one. */
  public static @Nullable String find(String path) {
    TruffleFile file = SourceFiles.file(path);
    return Resolver.forRequire().resolve(file.getPath(), file, List.of());
  }

  private static Source sourceOf(String path) {
    String found = find(path);
    if (found == null) {
      throw HostErrors.error(
          "MODULE_NOT_FOUND", "Cannot find module '%s'", SourceFiles.file(path).getPath());
    }
    return SourceFiles.source(found, "", SourceFiles.read(found));
  }

  private static ModuleFormats.Compiled compile(Source source) {
    return ModuleFormats.compile(source, ModuleFormats.declared(source.getName()));
  }
}
