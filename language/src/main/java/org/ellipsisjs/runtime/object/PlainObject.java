package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.lang.invoke.MethodHandles;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/** What a literal or a constructor creates. Its first few properties are fields. */
@SuppressWarnings("unused") // The object model reaches the fields by offset.
public final class PlainObject extends JsObject {
  @DynamicField private @Nullable Object reference0;
  @DynamicField private @Nullable Object reference1;
  @DynamicField private @Nullable Object reference2;
  @DynamicField private @Nullable Object reference3;
  @DynamicField private long primitive0;
  @DynamicField private long primitive1;
  @DynamicField private long primitive2;

  public PlainObject(@Nullable JsObject prototype) {
    super(ObjectKind.PLAIN, prototype);
  }

  /** An empty object of the current realm. */
  @TruffleBoundary
  public static PlainObject create() {
    return new PlainObject(Realm.current().intrinsic(Intrinsic.OBJECT_PROTOTYPE));
  }

  static MethodHandles.Lookup lookup() {
    return MethodHandles.lookup();
  }
}
