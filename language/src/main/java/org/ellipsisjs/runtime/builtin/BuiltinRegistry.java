package org.ellipsisjs.runtime.builtin;

import java.util.List;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** A module's {@link Builtin} annotations. The processor generates the implementation. */
public interface BuiltinRegistry {
  List<BuiltinDefinition> membersOf(Intrinsic owner);

  /** Those with this {@link Builtin#of}. */
  List<BuiltinDefinition> membersOf(String owner);
}
