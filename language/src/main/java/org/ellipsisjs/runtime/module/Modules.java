package org.ellipsisjs.runtime.module;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.Source;
import java.util.Objects;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.foreign.ForeignFutures;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** The ways into the module system. Each acts on the current realm. */
public final class Modules {
  private Modules() {}

  /** Loads, links and evaluates the module, waits for it, and gives its namespace object. */
  @TruffleBoundary
  public static Object evaluateEntry(ModuleCode code) {
    ModuleRegistry registry = ModuleRegistry.current();
    SourceTextModule module = registry.register(code);
    JsPromise evaluation = run(registry, module);
    evaluation.markHandled();
    if (evaluation.state() != JsPromise.State.REJECTED) {
      Agent.current().tasks().finishPromiseJobs();
      if (evaluation.state() == JsPromise.State.PENDING) {
        ForeignFutures.await(evaluation);
      }
    }
    return switch (evaluation.state()) {
      case FULFILLED -> module.namespace();
      case REJECTED ->
          throw Objects.requireNonNullElseGet(
              module.evaluationError, () -> new JsException(evaluation.result()));
      case PENDING ->
          throw Errors.create(
              Intrinsic.ERROR_PROTOTYPE,
              "Detected unsettled top-level await in %s",
              code.source().getName());
    };
  }

  /** Starts a main module. Its failure, now or later, is an uncaught error. */
  public static JsPromise startEntry(ModuleCode code) {
    ModuleRegistry registry = ModuleRegistry.current();
    SourceTextModule module = registry.register(code);
    JsPromise evaluation = run(registry, module);
    evaluation.react(
        (fulfilled, reason) -> {
          if (!fulfilled) {
            throw Objects.requireNonNullElseGet(
                module.evaluationError, () -> new JsException(reason));
          }
        });
    return evaluation;
  }

  /** What {@code require} gives for an ES module. */
  public static Object require(ModuleCode code) {
    ModuleRegistry registry = ModuleRegistry.current();
    return RequiredModules.require(registry, registry.register(code));
  }

  /** The promise that {@code import(specifier, options)} gives. */
  @TruffleBoundary
  public static JsObject importDynamically(Source referrer, Object specifier, Object options) {
    return new DynamicImport().start(referrer, specifier, options);
  }

  @TruffleBoundary
  public static JsObject importMeta(Source module) {
    return ModuleRegistry.current().importMeta(module);
  }

  /** Throws what loading or linking throws; the promise has the outcome of evaluation. */
  static JsPromise run(ModuleRegistry registry, SourceTextModule module) {
    registry.loadRequestedModules(module);
    ModuleLinker.link(module);
    return ModuleEvaluator.evaluate(module);
  }
}
