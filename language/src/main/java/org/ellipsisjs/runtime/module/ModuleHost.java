package org.ellipsisjs.runtime.module;

import com.oracle.truffle.api.source.Source;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.jspecify.annotations.Nullable;

/**
 * The host's part of https://tc39.es/ecma262/#sec-HostLoadImportedModule. A location is a text that
 * names one module, however it was reached. Failures are JavaScript errors.
 */
public interface ModuleHost {
  /** What is at a location. */
  sealed interface Content {}

  /** An ES module. */
  record Code(ModuleCode code) implements Content {}

  /** A parsed JSON value. */
  record Json(Object value) implements Content {}

  /**
   * A CommonJS or built-in module, whose body gives its exports.
   *
   * @param effectFree whether it may run before its turn
   */
  record Exports(Supplier<Object> body, boolean effectFree) implements Content {}

  /** Null for code that no import can name. */
  @Nullable String locationOf(Source source);

  String resolve(Source referrer, ModuleEntries.Request request);

  Content read(String location, boolean asJson);

  /** https://tc39.es/ecma262/#sec-hostgetimportmetaproperties */
  void addImportMetaProperties(JsObject meta, Source module);
}
