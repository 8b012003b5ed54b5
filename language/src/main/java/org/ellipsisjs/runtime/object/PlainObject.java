package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/** What a literal or a constructor creates. Its first few properties are fields. */
public final class PlainObject extends JsObject {
  @Nullable Object reference0;
  @Nullable Object reference1;
  @Nullable Object reference2;
  @Nullable Object reference3;

  /** Each holds a double, or two ints. */
  long number0;

  long number1;

  public PlainObject(@Nullable JsObject prototype) {
    this(ObjectKind.PLAIN.root, prototype);
  }

  /** The root is one that {@link Shape#forInstances} made. */
  public PlainObject(Shape root, @Nullable JsObject prototype) {
    super(root, prototype, Elements.EMPTY);
  }

  /** An empty object of the current realm. */
  @TruffleBoundary
  public static PlainObject create() {
    return new PlainObject(Realm.current().intrinsic(Intrinsic.OBJECT_PROTOTYPE));
  }

  void clear() {
    reference0 = null;
    reference1 = null;
    reference2 = null;
    reference3 = null;
  }
}
