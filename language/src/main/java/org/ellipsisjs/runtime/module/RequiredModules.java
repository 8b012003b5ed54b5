package org.ellipsisjs.runtime.module;

import java.util.HashSet;
import java.util.Set;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;

/** https://nodejs.org/api/modules.html#loading-ecmascript-modules-using-require */
final class RequiredModules {
  private static final String EXPORTS = "module.exports";

  private RequiredModules() {}

  static Object require(ModuleRegistry registry, SourceTextModule module) {
    registry.loadRequestedModules(module);
    checkSynchronous(module, module, new HashSet<>());
    JsPromise evaluation = Modules.run(registry, module);
    evaluation.markHandled();
    if (module.evaluationError != null) {
      throw module.evaluationError;
    }
    ModuleNamespace namespace = module.namespace();
    if (namespace.hasProperty(Keys.of(EXPORTS))) {
      return namespace.get(Keys.of(EXPORTS));
    }
    return namespace.hasProperty(Keys.of("default")) ? module.markedNamespace() : namespace;
  }

  private static void checkSynchronous(
      SourceTextModule root, SourceTextModule module, Set<SourceTextModule> visited) {
    if (!visited.add(module)) {
      return;
    }
    if (module.status == SourceTextModule.Status.LINKING
        || module.status == SourceTextModule.Status.EVALUATING) {
      throw refusal("ERR_REQUIRE_CYCLE_MODULE", "Cannot require() ES Module %s in a cycle.", root);
    }
    if (module.code.hasTopLevelAwait()) {
      throw refusal(
          "ERR_REQUIRE_ASYNC_MODULE",
          "Cannot require() ES Module %s, which uses top-level await. Use import() instead.",
          root);
    }
    module.dependencies().forEach(required -> checkSynchronous(root, required, visited));
  }

  private static JsException refusal(String code, String message, SourceTextModule module) {
    JsException error =
        Errors.create(Intrinsic.ERROR_PROTOTYPE, message, module.code.source().getName());
    ((JsObject) error.value()).define(Keys.of("code"), Strings.of(code), Attributes.ALL);
    return error;
  }
}
