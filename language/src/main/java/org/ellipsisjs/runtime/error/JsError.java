package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** An object with [[ErrorData]]. Its {@code stack} is formatted when a property is first needed. */
public final class JsError extends JsObject {
  private final @Nullable TruffleString message;
  private final CapturedStack stack;
  private final String header;

  public JsError(JsObject prototype, @Nullable TruffleString message, CapturedStack stack) {
    super(ObjectKind.DEFERRED, prototype);
    this.message = message;
    this.stack = stack;
    this.header =
        join(
            textOf(prototype, Keys.NAME, "Error"),
            message == null ? textOf(prototype, Keys.MESSAGE, "") : Strings.toJava(message));
  }

  public CapturedStack stack() {
    return stack;
  }

  /** "Name: message" as the object has them now, found without running any code. */
  @TruffleBoundary
  public String summary() {
    return isLazy() ? header : summaryOf(this);
  }

  public static String summaryOf(JsObject object) {
    return join(textOf(object, Keys.NAME, "Error"), textOf(object, Keys.MESSAGE, ""));
  }

  private static String join(String name, String message) {
    return name.isEmpty() || message.isEmpty() ? name + message : name + ": " + message;
  }

  private static String textOf(JsObject object, Object key, String absent) {
    return Operations.getWithoutEffects(object, key) instanceof TruffleString text
        ? Strings.toJava(text)
        : absent;
  }

  @Override
  protected void populate() {
    define(
        Keys.STACK,
        stack.isEnabled() ? Strings.of(stack.format(header)) : Undefined.INSTANCE,
        Attributes.NOT_ENUMERABLE);
    if (message != null) {
      define(Keys.MESSAGE, message, Attributes.NOT_ENUMERABLE);
    }
  }
}
