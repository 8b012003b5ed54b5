package org.ellipsisjs.runtime.builtin;

import java.util.List;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** All {@link Builtin} annotations. The processor generates the implementation. */
public interface BuiltinRegistry {
  List<BuiltinDefinition> membersOf(Intrinsic owner);
}
