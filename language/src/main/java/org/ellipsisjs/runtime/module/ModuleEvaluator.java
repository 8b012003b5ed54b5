package org.ellipsisjs.runtime.module;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.ellipsisjs.runtime.coroutine.AsyncFunctions;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.module.SourceTextModule.Status;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.PromiseCapability;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-moduleevaluation, for all the modules of one agent. */
final class ModuleEvaluator {
  private long asyncCount;

  private ModuleEvaluator() {}

  static JsPromise evaluate(SourceTextModule entry) {
    SourceTextModule module = entry.cycleRoot;
    if (module.topLevelPromise != null) {
      return module.topLevelPromise;
    }
    JsPromise promise = JsPromise.create();
    module.topLevelPromise = promise;
    Deque<SourceTextModule> stack = new ArrayDeque<>();
    try {
      Agent.current().state(ModuleEvaluator.class, ModuleEvaluator::new).visit(module, stack, 0);
    } catch (JsException | StackOverflowError thrown) {
      JsException error = asException(thrown);
      for (SourceTextModule failed : stack) {
        failed.status = Status.EVALUATED;
        failed.evaluationError = error;
      }
      promise.reject(error.value());
      return promise;
    }
    if (module.status == Status.EVALUATED) {
      promise.resolve(Undefined.INSTANCE);
    }
    return promise;
  }

  private static JsException asException(Throwable thrown) {
    return thrown instanceof JsException exception ? exception : Errors.stackOverflow();
  }

  /** https://tc39.es/ecma262/#sec-innermoduleevaluation */
  private int visit(SourceTextModule module, Deque<SourceTextModule> stack, int index) {
    if (module.evaluationError != null) {
      throw module.evaluationError;
    }
    if (module.status != Status.LINKED) {
      return index;
    }
    stack.push(module);
    module.status = Status.EVALUATING;
    module.ancestorIndex = index;
    int nextIndex = index + 1;
    for (org.ellipsisjs.syntax.tree.ModuleEntries.Request request :
        module.code.entries().requests()) {
      if (module.imported(request) instanceof SourceTextModule required) {
        nextIndex = visit(required, stack, nextIndex);
        recordDependency(module, required);
      } else if (module.imported(request) instanceof ExportsModule commonJs) {
        commonJs.evaluate();
        ModuleLinker.checkImportsOf(module, request);
      }
    }
    if (module.pendingAsyncDependencies > 0 || module.code.hasTopLevelAwait()) {
      module.asyncOrder = ++asyncCount;
      if (module.pendingAsyncDependencies == 0) {
        executeAsync(module);
      }
    } else {
      execute(module);
    }
    while (module.ancestorIndex == index && module.status == Status.EVALUATING) {
      SourceTextModule member = stack.pop();
      member.status = member.asyncOrder > 0 ? Status.EVALUATING_ASYNC : Status.EVALUATED;
      member.cycleRoot = module;
    }
    return nextIndex;
  }

  private static void recordDependency(SourceTextModule module, SourceTextModule required) {
    SourceTextModule awaited = required;
    if (required.status == Status.EVALUATING) {
      module.ancestorIndex = Math.min(module.ancestorIndex, required.ancestorIndex);
    } else {
      awaited = required.cycleRoot;
      if (awaited.evaluationError != null) {
        throw awaited.evaluationError;
      }
    }
    if (awaited.asyncOrder > 0) {
      module.pendingAsyncDependencies++;
      awaited.asyncParents.add(module);
    }
  }

  private static void execute(SourceTextModule module) {
    module.code.start(module.environment).resume(Coroutine.Resumption.NEXT, Undefined.INSTANCE);
  }

  /** https://tc39.es/ecma262/#sec-execute-async-module */
  private static void executeAsync(SourceTextModule module) {
    JsPromise promise = JsPromise.create();
    Promises.performThen(
        promise, value -> fulfilled(module), reason -> rejected(module, new JsException(reason)));
    AsyncFunctions.start(
        module.code.start(module.environment), PromiseCapability.resolving(promise));
  }

  /** https://tc39.es/ecma262/#sec-async-module-execution-fulfilled */
  private static void fulfilled(SourceTextModule module) {
    if (module.status == Status.EVALUATED) {
      return;
    }
    finish(module);
    List<SourceTextModule> ready = new ArrayList<>();
    gatherAvailableAncestors(module, ready);
    ready.sort(Comparator.comparingLong(ancestor -> ancestor.asyncOrder));
    for (SourceTextModule ancestor : ready) {
      if (ancestor.status == Status.EVALUATED) {
        continue;
      }
      if (ancestor.code.hasTopLevelAwait()) {
        executeAsync(ancestor);
        continue;
      }
      try {
        execute(ancestor);
        finish(ancestor);
      } catch (JsException | StackOverflowError thrown) {
        rejected(ancestor, asException(thrown));
      }
    }
  }

  private static void finish(SourceTextModule module) {
    module.asyncOrder = 0;
    module.status = Status.EVALUATED;
    if (module.topLevelPromise != null) {
      module.topLevelPromise.resolve(Undefined.INSTANCE);
    }
  }

  /** https://tc39.es/ecma262/#sec-gather-available-ancestors */
  private static void gatherAvailableAncestors(
      SourceTextModule module, List<SourceTextModule> ready) {
    for (SourceTextModule parent : module.asyncParents) {
      if (parent.cycleRoot.evaluationError == null && --parent.pendingAsyncDependencies == 0) {
        ready.add(parent);
        if (!parent.code.hasTopLevelAwait()) {
          gatherAvailableAncestors(parent, ready);
        }
      }
    }
  }

  /** https://tc39.es/ecma262/#sec-async-module-execution-rejected */
  private static void rejected(SourceTextModule module, JsException error) {
    if (module.status == Status.EVALUATED) {
      return;
    }
    module.evaluationError = error;
    module.status = Status.EVALUATED;
    module.asyncOrder = 0;
    if (module.topLevelPromise != null) {
      module.topLevelPromise.reject(error.value());
    }
    for (SourceTextModule parent : module.asyncParents) {
      rejected(parent, error);
    }
  }
}
