package org.ellipsisjs.engine;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ellipsisjs.bytecode.Toolchain;
import org.ellipsisjs.bytecode.WarmFunction;
import org.ellipsisjs.bytecode.emit.JvmBackend;
import org.ellipsisjs.host.CoreExtension;
import org.ellipsisjs.host.console.Inspector;
import org.ellipsisjs.host.library.HostGlobals;
import org.ellipsisjs.host.module.NodeModuleLoader;
import org.ellipsisjs.host.module.TypedFiles;
import org.ellipsisjs.interop.JavaGlobals;
import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.Tiers;
import org.ellipsisjs.runtime.date.Zone;
import org.ellipsisjs.runtime.module.ModuleCode;
import org.ellipsisjs.runtime.module.ModuleHost;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.Services;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.spi.Extensions;
import org.ellipsisjs.spi.SourceFormats;
import org.ellipsisjs.spi.ZoneNames;
import org.ellipsisjs.syntax.Parser;
import org.ellipsisjs.translate.TranslationUnit;
import org.jspecify.annotations.Nullable;

/** Gives the runtime the parser, the built-ins and the host, which it may not import. */
final class EngineServices implements Services {
  private final EllipsisLanguage language;
  private final Extensions extensions = Extensions.load(new CoreExtension());
  private final SourceCache files = new SourceCache();
  private final Map<String, TranslationUnit> library = new ConcurrentHashMap<>();

  private volatile @Nullable JavaGlobals javaGlobals;

  EngineServices(EllipsisLanguage language) {
    this.language = language;
  }

  @Override
  public BuiltinRegistry builtins() {
    return extensions;
  }

  @Override
  public Object evaluateScript(String text, String name) {
    return TranslationUnit.run(
        parse(TranslationUnit.synthetic(text, name), Parser::parseScript).asScript(),
        Environment.NONE);
  }

  @Override
  public Object indirectEval(String text) {
    return TranslationUnit.evaluate(language.shared(), text, null, null, Environment.NONE);
  }

  @Override
  public JsFunction createDynamicFunction(String prefix, String parameters, String body) {
    Realm.current().ensureCanCompileStrings();
    String head = prefix + " anonymous(" + parameters + "\n";
    Source source = TranslationUnit.synthetic(head + ") {\n" + body + "\n}", "eval");
    return TranslationUnit.parse(
            language.shared(),
            source,
            TranslationUnit.referrerOf(source),
            (text, options) -> Parser.parseDynamicFunction(text, head.length(), options))
        .asFunction("anonymous");
  }

  @Override
  public ModuleCode compileModule(Source source) {
    return parseFile(source, ModuleCode.class, Parser::parseModule).asModule();
  }

  @Override
  public FunctionCode compileScript(Source source) {
    return parse(source, Parser::parseScript).asScript();
  }

  @Override
  public JsFunction compileFunction(Source source, List<String> parameters) {
    return parseFile(source, parameters, bodyWith(parameters)).asFunction("");
  }

  static TranslationUnit.Goal bodyWith(List<String> parameters) {
    return (text, options) -> Parser.parseFunctionBody(text, parameters, options);
  }

  private TranslationUnit parseFile(Source source, Object kind, TranslationUnit.Goal goal) {
    SourceFormats.Format format = TypedFiles.formatOf(source);
    return files.get(
        source, format == null ? kind : List.of(kind, format), () -> parse(source, goal));
  }

  @Override
  public boolean allowsNetworkImports() {
    return Agent.current().env().getOptions().get(EllipsisOptions.NETWORK_IMPORTS);
  }

  private TranslationUnit parse(Source source, TranslationUnit.Goal goal) {
    return parse(language.shared(), source, goal);
  }

  /** The source's name says whether it is TypeScript or JSX. */
  static TranslationUnit parse(SharedState shared, Source source, TranslationUnit.Goal goal) {
    SourceFormats.Format format = source.isInternal() ? null : TypedFiles.formatOf(source);
    return TranslationUnit.parse(
        shared, source, source, goal, format == null ? null : format.superset());
  }

  @Override
  public String inspect(Object value) {
    return Inspector.inspect(value);
  }

  @Override
  public ModuleHost moduleLoader() {
    return new NodeModuleLoader();
  }

  @Override
  public Map<Object, CellObject.Preset> withJavaGlobals(
      TruffleLanguage.Env env, Map<Object, CellObject.Preset> standard) {
    JavaGlobals globals = javaGlobals;
    if (globals == null) {
      globals = new JavaGlobals(env, standard);
      javaGlobals = globals;
    }
    return globals.presetsFor(env);
  }

  @Override
  public Map<Object, CellObject.Preset> hostGlobals() {
    return HostGlobals.presets();
  }

  @Override
  public @Nullable String nameOfZone(Zone zone, long time, boolean isSummer) {
    ZoneNames names = Extensions.get().service(ZoneNames.class);
    return names == null ? null : names.nameOf(zone, time, isSummer);
  }

  @Override
  public boolean isOnlyOfFirstRealm(Object global) {
    return HostGlobals.isOnlyOfFirstRealm(global);
  }

  @Override
  public @Nullable String artifactOfGlobal(String name) {
    return extensions.artifactOfGlobal(name);
  }

  @Override
  public JsFunction libraryFunction(String path, Supplier<Source> read, List<String> parameters) {
    return library
        .computeIfAbsent(path, unused -> parse(read.get(), bodyWith(parameters)))
        .asFunction("");
  }

  @Override
  public Tiers.@Nullable Warm warmUp(FunctionRoot root, Tiers tiers) {
    return TruffleOptions.AOT
        ? null
        : WarmFunction.of(root, new Toolchain(language.shared(), tiers, new JvmBackend()));
  }
}
