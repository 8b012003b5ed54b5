package org.ellipsisjs.embed;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ellipsisjs.host.module.ModuleSnapshot;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.spi.Artifacts;
import org.ellipsisjs.spi.Extensions;
import org.ellipsisjs.spi.JavaTimeReader;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;
import org.jspecify.annotations.Nullable;

/**
 * All that a builder has said, from which each version of a script is loaded.
 *
 * @param poolSize zero if calls never wait
 * @param loadMilliseconds zero if no limit was set for loading
 */
public record Recipe(
    Origin script,
    ScriptText.@Nullable Goal goal,
    List<Origin> libraries,
    List<Consumer<FileGrants>> readable,
    boolean standsAmongModules,
    Map<String, @Nullable Object> globals,
    DataTypes types,
    Consumer<Context.Builder> access,
    List<Consumer<Context.Builder>> settings,
    boolean everything,
    boolean temporal,
    boolean isolated,
    int poolSize,
    long loadMilliseconds,
    Failures failures) {

  /** The idle contexts that are kept, and the threads for futures, if no pool size is set. */
  private static final int DEFAULT_POOL_SIZE = 64;

  /**
   * Until it is reloaded, an isolated script reads its imports for each call, and so follows edits
   * to them.
   */
  public LoadedScript loadFirst(LiveScript live) {
    return load(live, script, libraries, !isolated);
  }

  public LoadedScript load(LiveScript live) {
    return load(live, script, libraries, true);
  }

  public LoadedScript readAndLoad(LiveScript live) {
    List<Origin> fresh = libraries.stream().map(library -> library.again().get()).toList();
    return load(live, script.again().get(), fresh, true);
  }

  private LoadedScript load(
      LiveScript live, Origin main, List<Origin> before, boolean keepsImports) {
    Engine engine = Engines.create();
    boolean loaded = false;
    try {
      Pool pool = poolOn(engine, live.counters(), main, before, keepsImports);
      loaded = true;
      return new LoadedScript(live, main.name(), engine, pool, size(), failures);
    } catch (PolyglotException failure) {
      throw failures.of(failure);
    } finally {
      if (!loaded) {
        engine.close(true);
      }
    }
  }

  private int size() {
    return poolSize > 0 ? poolSize : DEFAULT_POOL_SIZE;
  }

  private Pool poolOn(
      Engine engine, Counters counters, Origin main, List<Origin> before, boolean keepsImports) {
    FileGrants files = new FileGrants();
    readable.forEach(grant -> grant.accept(files));
    Context first = newContext(engine, files);
    String name = main.name();
    Path place = standsAmongModules ? FileGrants.placeOfModule(name) : main.place().apply(files);
    ScriptText.Parsed parsed = new ScriptText(main.text(), name, place).parse(first, goal);
    List<Source> preloaded =
        before.stream()
            .map(library -> new ScriptText(library.text(), library.name(), null))
            .map(library -> library.parse(first, ScriptText.Goal.SCRIPT).source())
            .toList();
    prepare(first).setCompilationListener(function -> noteCompilation(counters, name, function));
    Instance.Program program =
        new Instance.Program(
            parsed,
            preloaded,
            globals,
            keepsImports ? new ModuleSnapshot() : null,
            loadMilliseconds);
    return new Pool(
        newInstance(() -> first, program, counters, name),
        () -> newInstance(() -> newContext(engine, files), program, counters, name),
        size(),
        poolSize > 0,
        !isolated,
        failures,
        counters);
  }

  private SharedState prepare(Context first) {
    SharedState shared = Gate.open(first, ScriptText.LANGUAGE).agent().shared();
    if (temporal && Extensions.get().service(JavaTimeReader.class) == null) {
      throw new IllegalStateException(
          Artifacts.explain("temporal()", Artifacts.Part.GLOBAL, "Temporal"));
    }
    shared
        .foreignTypes()
        .serveScript(
            type -> types.isAlwaysCopied(type) ? value -> JavaData.copyResult(value, types) : null);
    if (Grants.areInForce(first)) {
      shared.foreignTypes().bindDirectly(shared);
    }
    return shared;
  }

  private static void noteCompilation(Counters counters, String script, String function) {
    counters.compilations.incrementAndGet();
    if (FlightEvents.isOn()) {
      FlightEvents.Compilation.note(script, function);
    }
  }

  private Instance newInstance(
      Supplier<Context> context, Instance.Program program, Counters counters, String name) {
    FlightEvents.NewContext event = FlightEvents.isOn() ? new FlightEvents.NewContext() : null;
    if (event != null) {
      event.begin();
    }
    Instance instance = new Instance(context.get(), program, types, failures);
    counters.contextsCreated.incrementAndGet();
    if (event != null) {
      event.script = name;
      event.commit();
    }
    return instance;
  }

  private Context newContext(Engine engine, FileGrants files) {
    Context.Builder context =
        Context.newBuilder(ScriptText.LANGUAGE).engine(engine).allowAllAccess(everything);
    access.accept(context);
    if (!everything) {
      context.in(InputStream.nullInputStream());
    }
    IOAccess io = files.access(everything);
    if (io != null) {
      context.allowIO(io);
    }
    settings.forEach(setting -> setting.accept(context));
    return context.build();
  }
}
