package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import java.util.Objects;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.SharedState;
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
    return call(interop, target, member, frame, arguments, false);
  }

  /** With {@code lends}, other threads may run the script meanwhile. */
  static Object call(
      InteropLibrary interop,
      ForeignObject target,
      @Nullable ForeignMember member,
      Object[] frame,
      Object[] arguments,
      boolean lends) {
    try {
      return member == null
              && target.host == null
              && FrameLayout.receiver(frame) instanceof JsObject self
              && isOfAnotherScript(target)
          ? sendWithReceiver(target, self, arguments)
          : send(interop, target, member, arguments, lends);
    } catch (InteropException refusal) {
      // The copy keeps the frame from escaping where the call succeeds.
      return refused(refusal, target, member, frame.clone(), interop);
    } catch (AbstractTruffleException thrown) {
      throw failed(thrown, target, member, interop);
    }
  }

  static Object send(
      InteropLibrary interop,
      ForeignObject target,
      @Nullable ForeignMember member,
      Object[] arguments,
      boolean lends)
      throws InteropException {
    return lends
        ? sendLending(target, member, arguments)
        : send(interop, target.foreign(), member, arguments);
  }

  private static Object send(
      InteropLibrary interop, Object foreign, @Nullable ForeignMember member, Object[] arguments)
      throws InteropException {
    return member == null
        ? interop.execute(foreign, arguments)
        : interop.invokeMember(foreign, member.name(), arguments);
  }

  @TruffleBoundary
  private static Object sendLending(
      ForeignObject target, @Nullable ForeignMember member, Object[] arguments) {
    Object foreign = target.foreign();
    return Objects.requireNonNull(
        Waiting.lend(target.agent, () -> send(INTEROP, foreign, member, arguments)));
  }

  @TruffleBoundary
  private static boolean isOfAnotherScript(ForeignObject function) {
    try {
      return INTEROP.hasLanguage(function.foreign())
          && INTEROP.getLanguage(function.foreign()) == SharedState.languageClass()
          && INTEROP.isMemberInvocable(function.foreign(), "call");
    } catch (UnsupportedMessageException none) {
      return false;
    }
  }

  /** Interop's own way to execute a function has no {@code this}. */
  @TruffleBoundary
  private static Object sendWithReceiver(ForeignObject function, JsObject self, Object[] arguments)
      throws InteropException {
    Object[] all = new Object[arguments.length + 1];
    all[0] = ForeignValues.export(self);
    System.arraycopy(arguments, 0, all, 1, arguments.length);
    return INTEROP.invokeMember(function.foreign(), "call", all);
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
      Object component = member.get(target, site);
      return Calls.call(component, target, new Arguments(frame).from(0));
    }
    if (member != null && SharedNames.hasInherited(target, member)) {
      Overloads ofClass = target.type().statics ? target.overloadsOf(member) : null;
      Object lenient = ofClass == null ? null : LenientCalls.attempt(target, ofClass, frame, site);
      return lenient != null ? lenient : SharedNames.callInherited(target, member, frame);
    }
    if (refusal instanceof ArityException arity
        && arity.getExpectedMaxArity() >= 0
        && arity.getExpectedMaxArity() < FrameLayout.count(frame)
        && (member == null || !target.isSame(FrameLayout.receiver(frame)))) {
      return callWithFewer(target, member, frame, arity.getExpectedMaxArity());
    }
    Overloads overloads = target.overloadsOf(member);
    if (overloads == null) {
      throw failed(refusal, target, member, site);
    }
    try {
      return retry(
          "call",
          target,
          overloads,
          frame,
          refusal,
          arguments -> send(INTEROP, target.foreign(), member, arguments));
    } catch (JsException failure) {
      throw failure.locate(site);
    } catch (InteropException | AbstractTruffleException failure) {
      throw failed(failure, target, member, site);
    }
  }

  /** An interop message that takes arguments. */
  private interface Message {
    Object send(Object[] arguments) throws InteropException;
  }

  /** Tries the arguments as each overload would want them narrowed, and else says what is wrong. */
  private static Object retry(
      String verb,
      ForeignObject target,
      Overloads overloads,
      Object[] frame,
      InteropException refusal,
      Message message)
      throws InteropException {
    if (overloads.all.isEmpty()
        || !(refusal instanceof UnsupportedTypeException || refusal instanceof ArityException)) {
      throw refusal;
    }
    int count = FrameLayout.count(frame);
    for (Overload overload : overloads.taking(count).candidates) {
      Object[] narrowed = frame.clone();
      boolean changed = false;
      for (int i = 0; i < count; i++) {
        Object value = FrameLayout.argument(frame, i);
        Object fitted =
            Narrowing.fit(
                value,
                overload
                    .parameter(
                        i, !(value instanceof JsArray) || count != overload.parameters.size())
                    .type());
        narrowed[FrameLayout.FIRST_ARGUMENT + i] = fitted;
        changed |= fitted != value;
      }
      try {
        if (changed) {
          return message.send(argumentsOf(narrowed));
        }
      } catch (UnsupportedTypeException stillUnfit) {
        // Another overload may take them.
      }
    }
    Object lenient = LenientCalls.attempt(target, overloads, frame, INTEROP);
    if (lenient == null) {
      throw Mismatches.ofCall(verb, overloads, frame);
    }
    overloads.noteRefused(frame);
    return lenient;
  }

  /** A callback ignores surplus arguments, such as the index that {@code map} passes. */
  private static Object callWithFewer(
      ForeignObject target, @Nullable ForeignMember member, Object[] frame, int count) {
    if (member == null && target.host() != null) {
      target.type().mostArguments = count;
    }
    return JavaCalls.invoke(
        target, member, Arrays.copyOf(frame, FrameLayout.FIRST_ARGUMENT + count), INTEROP);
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

  /** The JavaScript value of a new object of a concrete class. */
  static Object instantiate(ForeignObject owner, Overloads overloads, Object[] frame) {
    Object type = owner.foreign();
    return ForeignValues.importValue(
        ForeignErrors.guard(
            "construct",
            overloads.title,
            () -> {
              try {
                return INTEROP.instantiate(type, argumentsOf(frame));
              } catch (InteropException refusal) {
                return retry(
                    "construct",
                    owner,
                    overloads,
                    frame,
                    refusal,
                    arguments -> INTEROP.instantiate(type, arguments));
              }
            }));
  }
}
