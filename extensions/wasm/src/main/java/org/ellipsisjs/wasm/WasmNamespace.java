package org.ellipsisjs.wasm;

import java.util.function.Function;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://webassembly.github.io/spec/js-api/#webassembly-namespace */
final class WasmNamespace {
  private static final String NAME = "WebAssembly";

  private WasmNamespace() {}

  @Builtin(of = NAME, name = "Module", kind = Builtin.Kind.VALUE)
  @Builtin(of = NAME, name = "Instance", kind = Builtin.Kind.VALUE)
  @Builtin(of = NAME, name = "Memory", kind = Builtin.Kind.VALUE)
  @Builtin(of = NAME, name = "Table", kind = Builtin.Kind.VALUE)
  @Builtin(of = NAME, name = "Global", kind = Builtin.Kind.VALUE)
  @Builtin(of = NAME, name = "Tag", kind = Builtin.Kind.VALUE)
  @Builtin(of = NAME, name = "Exception", kind = Builtin.Kind.VALUE)
  @Builtin(of = NAME, name = "CompileError", kind = Builtin.Kind.VALUE)
  @Builtin(of = NAME, name = "LinkError", kind = Builtin.Kind.VALUE)
  @Builtin(of = NAME, name = "RuntimeError", kind = Builtin.Kind.VALUE)
  static Object constructor(Arguments call) {
    String name = NAME + "." + call.callee().initialName();
    return name.endsWith("Error")
        ? WasmErrors.constructorNamed(name)
        : Realm.current().namedIntrinsic(name);
  }

  @Builtin(of = NAME, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }

  @Builtin(of = NAME, name = "validate", length = 1, attributes = Attributes.ALL)
  static boolean validate(Object receiver, Object source) {
    byte[] bytes = WebIdl.copyOfBytes(source);
    try {
      CheckedModule unused = CheckedModule.of(bytes);
      return true;
    } catch (JsException invalid) {
      return false;
    }
  }

  @Builtin(of = NAME, name = "compile", length = 1, attributes = Attributes.ALL)
  static Object compile(Object receiver, Object source) {
    return promising(() -> JsWasmModule.compile(Undefined.INSTANCE, source));
  }

  @Builtin(of = NAME, name = "instantiate", length = 1, attributes = Attributes.ALL)
  static Object instantiate(Object receiver, Object source, Object imports) {
    if (source instanceof JsWasmModule module) {
      return promising(() -> JsWasmInstance.instantiate(Undefined.INSTANCE, module, imports));
    }
    return after(
        promising(
            () -> {
              WasmLinker.requireImportObject(imports);
              return JsWasmModule.compile(Undefined.INSTANCE, source);
            }),
        module -> withInstance(module, imports));
  }

  /** https://webassembly.github.io/spec/web-api/#streaming-modules */
  @Builtin(of = NAME, name = "compileStreaming", length = 1, attributes = Attributes.ALL)
  static Object compileStreaming(Object receiver, Object source) {
    return after(
        after(source, WasmNamespace::bodyOf),
        body -> JsWasmModule.compile(Undefined.INSTANCE, body));
  }

  @Builtin(of = NAME, name = "instantiateStreaming", length = 1, attributes = Attributes.ALL)
  static Object instantiateStreaming(Object receiver, Object source, Object imports) {
    return after(compileStreaming(receiver, source), module -> withInstance(module, imports));
  }

  private static Object bodyOf(Object source) {
    JsObject response = WebIdl.cast(source, JsObject.class, "Response");
    JsObject headers =
        WebIdl.cast(response.get(Keys.of("headers")), JsObject.class, "Response's headers");
    String type =
        Conversions.toJavaString(Calls.invoke(headers, Keys.of("get"), Strings.of("content-type")));
    if (!type.strip().equalsIgnoreCase("application/wasm")) {
      throw Errors.typeError("WebAssembly response has unsupported MIME type '%s'", type);
    } else if (!Conversions.toBoolean(response.get(Keys.of("ok")))) {
      throw Errors.typeError(
          "WebAssembly response has status code %s", response.get(Keys.of("status")));
    }
    return Calls.invoke(response, Keys.of("arrayBuffer"));
  }

  private static Object withInstance(Object module, Object imports) {
    JsObject both = PlainObject.create();
    both.define(Keys.of("module"), module, Attributes.ALL);
    both.define(
        Keys.of("instance"),
        JsWasmInstance.instantiate(Undefined.INSTANCE, (JsWasmModule) module, imports),
        Attributes.ALL);
    return both;
  }

  private static JsPromise promising(Supplier<Object> work) {
    JsPromise promise = JsPromise.create();
    settle(promise, work);
    return promise;
  }

  private static JsPromise after(Object awaited, Function<Object, Object> step) {
    JsPromise promise = JsPromise.create();
    Promises.await(awaited, value -> settle(promise, () -> step.apply(value)), promise::reject);
    return promise;
  }

  private static void settle(JsPromise promise, Supplier<Object> work) {
    try {
      promise.resolve(work.get());
    } catch (JsException thrown) {
      promise.reject(thrown.value());
    }
  }
}
