package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.Node;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** Calls foreign functions, methods and constructors. */
public final class ForeignCalls {
  private ForeignCalls() {}

  static Object[] argumentsOf(Object[] frame) {
    Object[] arguments = new Arguments(frame).from(0);
    Arrays.setAll(arguments, index -> ForeignValues.export(arguments[index]));
    return arguments;
  }

  /**
   * Calls the member, or with none the object itself. The result is still to be imported.
   *
   * @param arguments those of the frame, exported
   */
  public static Object call(
      InteropLibrary interop,
      ForeignObject target,
      @Nullable ForeignMember member,
      Object[] frame,
      Object[] arguments) {
    try {
      return send(interop, target.foreign(), member, arguments);
    } catch (InteropException refusal) {
      // The copy keeps the frame from escaping where the call succeeds.
      return refused(refusal, target, member, frame.clone(), interop);
    } catch (AbstractTruffleException thrown) {
      throw failed(thrown, target, member, interop);
    }
  }

  private static Object send(
      InteropLibrary interop, Object foreign, @Nullable ForeignMember member, Object[] arguments)
      throws InteropException {
    return member == null
        ? interop.execute(foreign, arguments)
        : interop.invokeMember(foreign, member.name(), arguments);
  }

  /** Nothing has run yet, so the call may be tried in another way. */
  @TruffleBoundary
  private static Object refused(
      InteropException refusal,
      ForeignObject target,
      @Nullable ForeignMember member,
      Object[] frame,
      Node site) {
    if (member != null && member.kind() == ForeignMember.Kind.COMPONENT) {
      Object component = ForeignValues.importValue(member.read(INTEROP, target.foreign()));
      return Calls.call(component, target, new Arguments(frame).from(0));
    }
    if (member != null && SharedNames.hasInherited(target, member)) {
      return SharedNames.callInherited(target, member, frame);
    }
    if (refusal instanceof ArityException arity
        && arity.getExpectedMaxArity() >= 0
        && arity.getExpectedMaxArity() < FrameLayout.count(frame)
        && (member == null || FrameLayout.receiver(frame) != target)) {
      return callWithFewer(target, member, frame, arity.getExpectedMaxArity());
    }
    Object[] adapted = adapt(refusal, frame);
    try {
      if (adapted != null) {
        return send(INTEROP, target.foreign(), member, adapted);
      }
    } catch (InteropException | AbstractTruffleException failure) {
      throw failed(failure, target, member, site);
    }
    throw failed(refusal, target, member, site);
  }

  /** A callback ignores surplus arguments, such as the index that {@code map} passes. */
  private static Object callWithFewer(
      ForeignObject target, @Nullable ForeignMember member, Object[] frame, int count) {
    if (member == null && target.host() != null) {
      target.mostArguments = count;
    }
    Object[] fewer = Arrays.copyOf(frame, FrameLayout.FIRST_ARGUMENT + count);
    return call(INTEROP, target, member, fewer, argumentsOf(fewer));
  }

  /** The arguments with the conversions that interop lacks, or null if none applies. */
  private static Object @Nullable [] adapt(InteropException refusal, Object[] frame) {
    if (!(refusal instanceof UnsupportedTypeException)) {
      return null;
    }
    Object[] arguments = argumentsOf(frame);
    boolean changed = false;
    for (int i = 0; i < arguments.length; i++) {
      Object adapted = adapt(arguments[i]);
      if (adapted != null) {
        arguments[i] = adapted;
        changed = true;
      }
    }
    return changed ? arguments : null;
  }

  private static @Nullable Object adapt(Object argument) {
    if (argument instanceof JsPromise promise) {
      return Agent.current().env().asGuestValue(ForeignFutures.current().toFuture(promise));
    }
    return argument instanceof JsError ? ForeignErrors.originOf(argument) : null;
  }

  @TruffleBoundary
  private static RuntimeException failed(
      Exception failure, ForeignObject target, @Nullable ForeignMember member, Node site) {
    if (target instanceof ForeignList list && failure instanceof AbstractTruffleException) {
      return ForeignErrors.translateChange(failure, list.description(), site);
    }
    return ForeignErrors.translate(
        failure, "call", member == null ? "a foreign function" : member.name(), site);
  }

  /** An interface or an abstract class is implemented by the last argument. */
  static JsObject construct(ForeignObject type, Object[] frame) {
    boolean isAbstract =
        type.host() instanceof Class<?> named
            && Modifier.isAbstract(named.getModifiers())
            && !named.isArray();
    Object constructor = isAbstract ? extend(new Object[] {type.foreign()}, null) : type.foreign();
    Object created =
        ForeignErrors.guard(
            "construct",
            type.host() instanceof Class<?> named ? named.getName() : "a foreign object",
            () -> INTEROP.instantiate(constructor, argumentsOf(frame)));
    return Conversions.toObject(ForeignValues.importValue(created));
  }

  /**
   * A subclass whose methods are those of {@code overrides}, or of its constructor's last argument.
   */
  public static Object extend(Object[] types, @Nullable Object overrides) {
    TruffleLanguage.Env env = Agent.current().env();
    try {
      return overrides == null
          ? env.createHostAdapter(types)
          : env.createHostAdapterWithClassOverrides(types, overrides);
    } catch (IllegalArgumentException
        | SecurityException
        | UnsupportedOperationException
        | AbstractTruffleException refused) {
      throw Errors.typeError("Cannot extend a Java type: %s", String.valueOf(refused.getMessage()));
    }
  }
}
