package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.nodes.Node;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The part of a Java call that only a {@link Dialect} has. */
public final class LenientCalls {
  private LenientCalls() {}

  /**
   * The frame, or a copy in which functions already implement the interface that takes them.
   * Interop would convert their results strictly, and would not keep their bindings alive.
   */
  @TruffleBoundary
  public static Object[] withCallbacks(Overloads overloads, Object[] frame, Agent agent) {
    List<Overload> candidates = overloads.taking(FrameLayout.count(frame)).candidates;
    Object[] passed = frame;
    for (int i = 0; i < FrameLayout.count(frame); i++) {
      if (!isScriptFunction(frame[FrameLayout.FIRST_ARGUMENT + i])) {
        continue;
      }
      Callback callback = soleCallback(candidates, i);
      if (callback == null) {
        // It goes as a mirror or as interop's proxy.
        if (!candidates.isEmpty()
            && !Callback.staysOnItsThread(candidates.get(0).declared.getDeclaringClass())) {
          agent.noteSharedCode();
        }
      } else {
        passed = passed == frame ? frame.clone() : passed;
        JsObject function = (JsObject) frame[FrameLayout.FIRST_ARGUMENT + i];
        passed[FrameLayout.FIRST_ARGUMENT + i] =
            ForeignValues.importByReference(callback.implement(function, agent));
      }
    }
    return passed;
  }

  public static boolean isScriptFunction(Object value) {
    return Calls.isCallable(value) && !(value instanceof ForeignWrapper);
  }

  private static @Nullable Callback soleCallback(List<Overload> candidates, int index) {
    Callback sole = null;
    for (Overload overload : candidates) {
      JavaParameter parameter = overload.parameter(index, true);
      Callback callback = parameter.callback();
      if (callback == null
          ? parameter.type().isAnnotationPresent(FunctionalInterface.class)
          : sole != null && sole.type() != callback.type()) {
        return null;
      }
      sole = callback == null ? sole : callback;
    }
    return sole;
  }

  /** Whether the dialect picks the overload before interop has tried. */
  static boolean goesFirst(Overloads overloads, Object[] frame, Agent agent) {
    OverloadChoice choice = overloads.taking(FrameLayout.count(frame));
    return (agent.shared().isExact() && (choice.candidates.size() > 1 || passesUndefined(frame)))
        || choice.wasRefused(frame)
        || (overloads.takesQueue && Arrays.stream(frame).anyMatch(JsArray.class::isInstance));
  }

  private static boolean passesUndefined(Object[] frame) {
    for (int i = FrameLayout.FIRST_ARGUMENT; i < frame.length; i++) {
      if (frame[i] == Undefined.INSTANCE) {
        return true;
      }
    }
    return false;
  }

  /** The JavaScript value of the call, or null if the dialect takes no overload either. */
  static @Nullable Object attempt(
      ForeignObject target, Overloads overloads, Object[] frame, Node site) {
    Dialect dialect = target.agent.shared().dialect();
    Linker.Linked linked =
        dialect == null
            ? null
            : dialect.linker().link(overloads.taking(FrameLayout.count(frame)).candidates, frame);
    if (linked == null) {
      return null;
    }
    Overload overload = linked.overload();
    @Nullable Object[] arguments = linked.arguments();
    if (overload.declared instanceof Constructor<?> constructor) {
      return construct(target, constructor, arguments, site);
    } else if (overload.isOpen() && !overloads.lends(target)) {
      return overload.invoke(target, arguments, site);
    }
    Object[] guests = new Object[arguments.length];
    Arrays.setAll(guests, index -> target.agent.env().asGuestValue(arguments[index]));
    ForeignMember member = target.type().overload(overload.signature);
    try {
      return ForeignValues.importValue(
          ForeignCalls.send(
              ForeignValues.INTEROP, target, member, guests, overloads.lends(target)));
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "call", overloads.title, site);
    }
  }

  private static @Nullable Object construct(
      ForeignObject type, Constructor<?> constructor, @Nullable Object[] arguments, Node site) {
    if (!Overload.isPublic(constructor.getDeclaringClass())) {
      return null;
    }
    type.agent.ensureEntered();
    try {
      return ForeignValues.importJava(constructor.newInstance(arguments), type.agent);
    } catch (InvocationTargetException thrown) {
      throw ForeignErrors.fromJava(Objects.requireNonNull(thrown.getCause()), site);
    } catch (ReflectiveOperationException | LinkageError thrown) {
      throw ForeignErrors.fromJava(thrown, site);
    }
  }
}
