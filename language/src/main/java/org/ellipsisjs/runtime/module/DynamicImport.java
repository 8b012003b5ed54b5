package org.ellipsisjs.runtime.module;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.tree.ModuleEntries.Request;

/** https://tc39.es/ecma262/#sec-evaluate-import-call */
final class DynamicImport {
  private static final TruffleString WITH = Strings.of("with");

  private final JsPromise promise = JsPromise.create();
  private final ModuleRegistry registry = ModuleRegistry.current();

  JsPromise start(Source referrer, Object specifier, Object options) {
    rejectOnError(
        () -> {
          Request request = new Request(Conversions.toJavaString(specifier), attributes(options));
          ModuleRegistry.checkAttributes(request, Intrinsic.TYPE_ERROR_PROTOTYPE);
          // A job, so that it never interrupts the evaluation of another module.
          Promises.resolved(Undefined.INSTANCE)
              .react((fulfilled, value) -> rejectOnError(() -> proceed(referrer, request)));
        });
    return promise;
  }

  private void rejectOnError(Runnable step) {
    try {
      step.run();
    } catch (JsException | StackOverflowError thrown) {
      promise.reject(Errors.thrownValue(thrown));
    }
  }

  private static Map<String, String> attributes(Object options) {
    if (options == Undefined.INSTANCE) {
      return Map.of();
    }
    if (!(options instanceof JsObject bag)) {
      throw Errors.typeError("The second argument of import() must be an object");
    }
    Object with = bag.get(WITH);
    if (with == Undefined.INSTANCE) {
      return Map.of();
    }
    if (!(with instanceof JsObject entries)) {
      throw Errors.typeError("The 'with' option must be an object");
    }
    Map<Object, Object> values = new LinkedHashMap<>();
    for (Object key : entries.ownPropertyKeys()) {
      if (!(key instanceof Symbol) && Operations.isOwnEnumerable(entries, key)) {
        values.put(key, entries.get(key));
      }
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    values.forEach(
        (key, value) -> {
          if (!(value instanceof TruffleString text)) {
            throw Errors.typeError("Import attribute value must be a string");
          }
          attributes.put(key.toString(), Strings.toJava(text));
        });
    return attributes;
  }

  /** https://tc39.es/ecma262/#sec-ContinueDynamicImport */
  private void proceed(Source referrer, Request request) {
    ModuleRecord module = registry.load(referrer, request);
    if (module instanceof ExportsModule commonJs) {
      commonJs.evaluate();
    }
    JsPromise evaluation =
        module instanceof SourceTextModule text
            ? Modules.run(registry, text)
            : Promises.resolved(Undefined.INSTANCE);
    Promises.performThen(evaluation, done -> promise.resolve(module.namespace()), promise::reject);
  }
}
