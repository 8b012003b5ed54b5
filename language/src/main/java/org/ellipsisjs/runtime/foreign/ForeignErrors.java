package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ellipsisjs.runtime.call.CallStack;
import org.ellipsisjs.runtime.call.Encapsulation;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Interruption;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Strings;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** Makes the failures of foreign code into errors that a program can catch, and back. */
public final class ForeignErrors {
  private static final TruffleString CAUSE = Strings.of("cause");

  /** The slot in which an error keeps the foreign exception that it stands for. */
  private static final PrivateName ORIGIN = new PrivateName("#origin");

  /** Some interop messages. */
  public interface Action<T> {
    T perform() throws InteropException;
  }

  private ForeignErrors() {}

  /** The verb and its object complete "Cannot ...". */
  public static <T> T guard(String verb, String what, Action<T> action) {
    try {
      return action.perform();
    } catch (InteropException | AbstractTruffleException failure) {
      throw translate(failure, verb, what, INTEROP);
    }
  }

  /** What to throw for an interop message that was refused, or whose receiver threw. */
  @TruffleBoundary
  public static RuntimeException translate(Exception failure, String verb, String what, Node site) {
    // Cancelling a context interrupts the Java call that it is in. No handler may see that.
    TruffleSafepoint.poll(null);
    if (failure instanceof JsException own) {
      return own;
    }
    if (Agent.current().vigil().isOn()) {
      if (isJava(failure, InterruptedException.class)) {
        return new Interruption();
      } else if (isJava(failure, OutOfMemoryError.class)) {
        throw (OutOfMemoryError) Agent.current().env().asHostException(failure);
      }
    }
    if (failure instanceof AbstractTruffleException thrown) {
      return isCatchable(thrown) ? new JsException(toError(thrown, site)).locate(site) : thrown;
    }
    String reason = Objects.requireNonNullElse(failure.getMessage(), "it is not supported");
    if (failure instanceof UnsupportedTypeException unfit) {
      // Its own message is full of the engine's class names.
      reason =
          Arrays.stream(unfit.getSuppliedValues())
              .map(value -> Mismatches.describe(ForeignValues.importValue(value)))
              .collect(Collectors.joining(", ", "it does not take (", ")"));
    }
    return Errors.typeError("Cannot %s %s: %s", verb, what, reason).locate(site);
  }

  /** The same for what Java threw in a direct call. */
  public static RuntimeException fromJava(Throwable thrown, Node site) {
    return translate(asInteropThrows(thrown, site), "call", "Java", site);
  }

  /** Only interop can make its own exception of a Java one, and knows those of its callbacks. */
  @TruffleBoundary
  public static Exception asInteropThrows(Throwable thrown, Node site) {
    ProxyExecutable thrower =
        arguments -> {
          throw ForeignErrors.<RuntimeException>disguised(thrown);
        };
    return at(
        site,
        () -> {
          try {
            INTEROP.execute(Agent.current().env().asGuestValue(thrower));
          } catch (InteropException | AbstractTruffleException failure) {
            return failure;
          }
          throw CompilerDirectives.shouldNotReachHere();
        });
  }

  /** Makes the site the place of the innermost frame, for a stack trace that the action takes. */
  private static <T> T at(Node site, Supplier<T> action) {
    // The reference belongs to the context.
    Agent.current().ensureEntered();
    Encapsulation inside =
        Encapsulation.enter(
            site.getRootNode() == null ? EncapsulatingNodeReference.getCurrent().get() : site);
    try {
      return action.get();
    } finally {
      inside.leave();
    }
  }

  @SuppressWarnings("unchecked") // A checked exception has to pass as it is.
  static <T extends Throwable> RuntimeException disguised(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** As {@link #translate}, where Java's way to say "read-only" is a TypeError. */
  @TruffleBoundary
  static RuntimeException translateChange(Exception failure, String what, Node site) {
    if (!isJava(failure, UnsupportedOperationException.class)) {
      return translate(failure, "change", what, site);
    }
    JsException error =
        Errors.typeError("Cannot change %s: it is read-only or of fixed size", what);
    ((JsObject) error.value())
        .define(CAUSE, ForeignValues.importValue(failure), Attributes.NOT_ENUMERABLE);
    return error.locate(site);
  }

  @TruffleBoundary
  static boolean isJava(Exception failure, Class<? extends Throwable> type) {
    TruffleLanguage.Env env = Agent.current().env();
    return env.isHostException(failure) && type.isInstance(env.asHostException(failure));
  }

  /** An exit or an interruption must pass every handler. */
  private static boolean isCatchable(AbstractTruffleException thrown) {
    try {
      ExceptionType type = INTEROP.getExceptionType(thrown);
      return type == ExceptionType.RUNTIME_ERROR || type == ExceptionType.PARSE_ERROR;
    } catch (UnsupportedMessageException e) {
      throw CompilerDirectives.shouldNotReachHere(e);
    }
  }

  private static JsObject toError(AbstractTruffleException thrown, Node site) {
    // If it goes back to Java, it is thrown from the entry, with these frames long gone.
    CallStack.fillIn(
        thrown, at(site, () -> Objects.requireNonNullElse(JsException.hiddenFrames(), List.of())));
    return Agent.current().shared().isExact() && isJava(thrown, Throwable.class)
        ? (JsObject) ForeignValues.importValue(thrown)
        : errorFor(thrown);
  }

  /** An Error that stands for a foreign exception, and has its methods too. */
  static JsObject errorFor(Object exception) {
    TruffleLanguage.Env env = Agent.current().env();
    String message =
        env.isHostObject(exception)
            ? env.asHostObject(exception).toString()
            : String.valueOf(((Throwable) exception).getMessage());
    JsObject error =
        (JsObject)
            Errors.create(
                    Intrinsic.ERROR_PROTOTYPE, "%s", Mismatches.withoutPolyglotDetail(message))
                .value();
    Object cause = ForeignValues.importValue(exception);
    error.define(CAUSE, cause, Attributes.NOT_ENUMERABLE);
    if (cause instanceof ForeignObject origin) {
      error.define(ORIGIN, origin, Attributes.NONE);
      boolean hasBeans = Agent.current().shared().dialect() != null;
      for (ForeignMember member : origin.type().members()) {
        Object key = Keys.of(member.name());
        if (member.isMethod(false) && !error.hasProperty(key)) {
          error.define(key, origin.method(member), Attributes.NOT_ENUMERABLE);
        } else if (hasBeans && !member.isMethod(false) && !error.hasProperty(key)) {
          Object getter = NativeClosure.create("", 0, call -> origin.get(key));
          error.defineOwnProperty(
              key, PropertyDescriptor.accessor(getter, null, Attributes.CONFIGURABLE));
        }
      }
    }
    return error;
  }

  /** The foreign exception that a value is or stands for, if there is one. */
  @TruffleBoundary
  public static @Nullable Object originOf(Object value) {
    Object origin = value;
    if (value instanceof JsError error && !error.isLazy()) {
      PropertyDescriptor slot = error.getPrivate(ORIGIN);
      origin = slot == null ? value : slot.valueOrUndefined();
    }
    return origin instanceof ForeignObject object && INTEROP.isException(object.foreign())
        ? object.foreign()
        : null;
  }

  /** What the outside sees thrown: a foreign exception leaves as itself. */
  @TruffleBoundary
  public static RuntimeException outward(JsException thrown) {
    Object origin = originOf(thrown.value());
    try {
      return origin == null ? thrown : INTEROP.throwException(origin);
    } catch (AbstractTruffleException foreign) {
      return foreign;
    } catch (UnsupportedMessageException e) {
      throw CompilerDirectives.shouldNotReachHere(e);
    }
  }
}
