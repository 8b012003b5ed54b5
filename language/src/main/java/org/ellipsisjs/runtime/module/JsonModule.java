package org.ellipsisjs.runtime.module;

import java.util.Set;
import org.ellipsisjs.runtime.call.Environment;

/** https://tc39.es/ecma262/#sec-create-default-export-synthetic-module */
final class JsonModule extends ModuleRecord {
  private static final String DEFAULT = "default";

  private final Environment.Indirection value;

  JsonModule(Object value) {
    this.value = constant(value);
  }

  @Override
  Set<String> exportedNames(Set<ModuleRecord> visited) {
    return Set.of(DEFAULT);
  }

  @Override
  Resolution resolveExport(String exportName, Set<Query> asked) {
    return exportName.equals(DEFAULT) ? new ResolvedBinding(this, DEFAULT) : Unresolved.MISSING;
  }

  @Override
  Environment.Indirection locate(String localName) {
    return value;
  }
}
