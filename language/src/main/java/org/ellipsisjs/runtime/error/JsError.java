package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * An object with [[ErrorData]]. As in V8, {@code stack} becomes text when it is first read, so it
 * shows a name or message that was assigned later. Until then it holds the {@link CapturedStack}.
 */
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
    deferStack(stack);
    if (message != null) {
      define(Keys.MESSAGE, message, Attributes.NOT_ENUMERABLE);
    }
  }

  /** Replaces {@code stack}, with no checks. */
  public void deferStack(CapturedStack frames) {
    define(Keys.STACK, frames.isEnabled() ? frames : Undefined.INSTANCE, Attributes.NOT_ENUMERABLE);
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    Object stored = super.peekOwn(key);
    return stored instanceof CapturedStack frames ? formatStack(frames) : stored;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    PropertyDescriptor own = super.getOwnProperty(key);
    return own != null && own.value() instanceof CapturedStack frames
        ? own.withValue(formatStack(frames))
        : own;
  }

  private Object formatStack(CapturedStack frames) {
    TruffleString text = Strings.of(frames.format(summaryOf(this)));
    define(Keys.STACK, text, Attributes.NOT_ENUMERABLE);
    // The hook may read the ordinary text, and may even freeze the error.
    Object prepared = StackTraceHook.prepare(this, frames);
    return prepared != null
            && defineOwnProperty(
                Keys.STACK, PropertyDescriptor.data(prepared, Attributes.NOT_ENUMERABLE))
        ? prepared
        : text;
  }
}
