package org.ellipsisjs.runtime.module;

import com.oracle.truffle.api.source.Source;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.jspecify.annotations.Nullable;

/**
 * The host's part of https://tc39.es/ecma262/#sec-HostLoadImportedModule. A location is a text that
 * names one module, however it was reached. Failures are JavaScript errors.
 */
public interface ModuleLoader {
  /** Null for code that no import can name. */
  @Nullable String locationOf(Source source);

  String resolve(Source referrer, ModuleEntries.Request request);

  Source readModule(String location);

  /** The parsed value, in the current realm. */
  Object readJson(String location);

  /** https://tc39.es/ecma262/#sec-hostgetimportmetaproperties */
  void addImportMetaProperties(JsObject meta, Source module);
}
