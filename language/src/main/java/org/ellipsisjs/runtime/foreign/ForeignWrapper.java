package org.ellipsisjs.runtime.foreign;

import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript object that only stands for a value from elsewhere. A Java object gets a new one
 * each time that it crosses, which is far cheaper than a table of them, so they compare by {@link
 * #isSame}.
 */
public abstract class ForeignWrapper extends JsObject {
  ForeignWrapper(ObjectKind kind, JsObject prototype, boolean callable) {
    super(kind, prototype, callable);
  }

  public abstract Object foreign();

  /** Whether the other stands for the same value. It is not virtual, so that it can be compiled. */
  public final boolean isSame(@Nullable Object other) {
    if (this instanceof ForeignMethod method) {
      return other instanceof ForeignMethod second
          && method.member() == second.member()
          && method.owner().standsFor(second.owner());
    }
    return other instanceof ForeignObject second && ((ForeignObject) this).standsFor(second);
  }

  /** The object, or the object of the method. */
  abstract ForeignObject subject();

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ForeignWrapper && isSame(other);
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(subject().identity());
  }
}
