package org.ellipsisjs.temporal;

import org.ellipsisjs.runtime.builtin.Builtin;

/** https://tc39.es/proposal-temporal/#sec-temporal-objects */
final class TemporalNamespace {
  private TemporalNamespace() {}

  @Builtin(of = "Temporal", name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String tag(Object owner) {
    return "Temporal";
  }
}
