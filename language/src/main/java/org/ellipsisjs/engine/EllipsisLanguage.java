package org.ellipsisjs.engine;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.RootNode;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.host.module.SourceMaps;
import org.ellipsisjs.runtime.date.LocalZone;
import org.ellipsisjs.runtime.export.GlobalScope;
import org.ellipsisjs.runtime.export.LanguageView;
import org.ellipsisjs.runtime.limit.Limiter;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.DefaultLocale;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Language;
import org.ellipsisjs.runtime.realm.LateEntry;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.spi.Artifacts;
import org.ellipsisjs.spi.ConformanceHost;
import org.ellipsisjs.spi.Extensions;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;

/** The entry point that Truffle knows. One instance serves every context of an engine. */
@TruffleLanguage.Registration(
    id = EllipsisLanguage.ID,
    name = "Ellipsis",
    implementationName = "Ellipsis",
    version = "0.1.0",
    defaultMimeType = EllipsisLanguage.SCRIPT,
    characterMimeTypes = {
      EllipsisLanguage.SCRIPT,
      EllipsisLanguage.COMMON_JS,
      EllipsisLanguage.MODULE,
      EllipsisLanguage.LAUNCHER,
      EllipsisLanguage.JIT
    },
    contextPolicy = TruffleLanguage.ContextPolicy.SHARED,
    dependentLanguages = "regex")
@ProvidedTags({
  StandardTags.StatementTag.class,
  StandardTags.CallTag.class,
  StandardTags.RootTag.class,
  StandardTags.RootBodyTag.class,
  com.oracle.truffle.api.debug.DebuggerTags.AlwaysHalt.class
})
public final class EllipsisLanguage extends Language {
  static final String ID = "ellipsis";
  static final String SCRIPT = "text/javascript";
  static final String COMMON_JS = "application/x-commonjs";
  static final String MODULE = "text/javascript+module";

  /** Internal: a source of this type evaluates to the functions that the launcher calls. */
  static final String LAUNCHER = "application/x-ellipsis-launcher";

  /** Internal: a source of this type evaluates to the name of the JIT. */
  static final String JIT = "application/x-ellipsis-jit";

  private boolean severalContexts;
  private volatile boolean preparedForOverflow;

  @Override
  protected synchronized Agent createContext(Env env) {
    if (shared == null) {
      shared =
          new SharedState(
              this,
              new EngineServices(this),
              env.getOptions().get(EllipsisOptions.FAST_PATHS),
              EllipsisOptions.explains(env.getOptions()),
              EllipsisOptions.compileThreshold(env.getOptions()),
              env.getOptions().get(EllipsisOptions.FORCED_ESCAPES));
    }
    if (severalContexts) {
      shared.oneRealmPerEngine().invalidate();
    }
    Agent waiting = LateEntry.takeAdopted();
    return waiting == null ? new Agent(shared, env) : waiting.attach(env);
  }

  @Override
  protected synchronized void initializeMultipleContexts() {
    severalContexts = true;
  }

  @Override
  protected void initializeContext(Agent agent) {
    if (!preparedForOverflow) {
      prepareForStackOverflow(agent);
      preparedForOverflow = true;
    }
    if (agent.env().isPreInitialization()) {
      // Not the global object, which depends on the host access that the real context will have.
      shared.globalPresets();
      agent.realm(null).intrinsic(Intrinsic.CONSOLE).ensurePopulated();
      Library.parseAll();
    } else {
      applyOptions(agent);
    }
  }

  /** The native image starts from a context that was made while it was built. */
  @Override
  protected boolean patchContext(Agent agent, Env env) {
    if (!areOptionsCompatible(agent.env().getOptions(), env.getOptions())) {
      return false;
    }
    agent.restart(env);
    applyOptions(agent);
    return true;
  }

  private static void applyOptions(Agent agent) {
    agent.shared().graalDelay().start(agent.env().getOptions().get(EllipsisOptions.GRAAL_DELAY));
    Limits limits = EllipsisOptions.limits(agent.env().getOptions());
    if (limits.isAnySet()) {
      Limiter.install(agent, limits);
    }
    agent.setCanBlock(agent.env().getOptions().get(EllipsisOptions.CAN_BLOCK));
    applyLocaleAndZone(agent, agent.env().getOptions());
    if (agent.env().getOptions().get(EllipsisOptions.SOURCE_MAPS)) {
      agent.setSourceMapping(new SourceMaps());
    }
    if (agent.env().getOptions().get(EllipsisOptions.TEST262)) {
      ConformanceHost host = Extensions.get().service(ConformanceHost.class);
      if (host == null) {
        throw new IllegalArgumentException(
            Artifacts.explain("The option ellipsis.test262", Artifacts.Part.FEATURE, "test262"));
      }
      host.install(agent.realm(null));
    }
  }

  private static void applyLocaleAndZone(Agent agent, OptionValues options) {
    String locale = options.get(EllipsisOptions.LOCALE);
    if (!locale.equals(DefaultLocale.US_ENGLISH)) {
      if (Extensions.get().global("Intl") == null) {
        throw new IllegalArgumentException(
            Artifacts.explain("The locale " + locale, Artifacts.Part.FEATURE, "locales"));
      }
      DefaultLocale.set(agent, locale);
    }
    if (options.hasBeenSet(EllipsisOptions.TZ)) {
      LocalZone.setVariable(agent, options.get(EllipsisOptions.TZ));
    }
  }

  /**
   * Runs once what endless recursion would otherwise first run with no stack left. A class whose
   * set-up is cut short there stays broken.
   */
  private static void prepareForStackOverflow(Agent agent) {
    RootNode.createConstantNode(true).getCallTarget().call();
    Realm realm = agent.realm(null);
    realm.intrinsic(Intrinsic.ERROR).ensurePopulated();
    realm.intrinsic(Intrinsic.ERROR_PROTOTYPE).ensurePopulated();
    realm.intrinsic(Intrinsic.RANGE_ERROR_PROTOTYPE).ensurePopulated();
  }

  @Override
  protected void finalizeContext(Agent agent) {
    shared.graalDelay().end();
    agent.close();
    if (shared.explains()) {
      ExplainOutput.write(agent);
    }
  }

  /** The agent's lock makes threads take turns. */
  @Override
  protected boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
    return true;
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    if (JIT.equals(request.getSource().getMimeType())) {
      String name =
          shared.compilesToBytecode() ? "BYTECODE" : SharedState.hasGraal() ? "GRAAL" : "NONE";
      return RootNode.createConstantNode(name).getCallTarget();
    }
    return new EntryRoot(this, request.getSource()).getCallTarget();
  }

  @Override
  protected ExecutableNode parse(InlineParsingRequest request) {
    return new FrameEvaluation(
        this, request.getLocation(), request.getSource().getCharacters().toString());
  }

  @Override
  protected Object getScope(Agent agent) {
    return new GlobalScope(agent.realm(null));
  }

  @Override
  protected Object getLanguageView(Agent agent, Object value) {
    return new LanguageView(value);
  }

  @Override
  protected OptionDescriptors getOptionDescriptors() {
    return new EllipsisOptionsOptionDescriptors();
  }

  @Override
  protected boolean areOptionsCompatible(OptionValues first, OptionValues second) {
    return first.get(EllipsisOptions.FAST_PATHS).equals(second.get(EllipsisOptions.FAST_PATHS))
        && EllipsisOptions.explains(first) == EllipsisOptions.explains(second)
        && first
            .get(EllipsisOptions.FORCED_ESCAPES)
            .equals(second.get(EllipsisOptions.FORCED_ESCAPES))
        && EllipsisOptions.compileThreshold(first) == EllipsisOptions.compileThreshold(second);
  }
}
