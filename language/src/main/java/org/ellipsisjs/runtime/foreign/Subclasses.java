package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Dialect;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** The classes that Truffle generates, for a script to extend a class or implement an interface. */
public final class Subclasses {
  private Subclasses() {}

  /**
   * One whose methods are those of {@code overrides}, or else of its constructor's last argument.
   */
  public static ForeignObject extend(List<ForeignObject> types, @Nullable JsObject overrides) {
    TruffleLanguage.Env env = Agent.current().env();
    boolean isOpen = Agent.current().shared().scripting() != null;
    Object[] exported = new Object[types.size()];
    List<Class<?>> classes = new ArrayList<>();
    for (int i = 0; i < exported.length; i++) {
      Class<?> named = (Class<?>) Objects.requireNonNull(types.get(i).host());
      // Only the access of javax.script is known to allow a class that nobody has named.
      Class<?> base = isOpen && !isGenerated(named) ? ThreadBase.of(named) : named;
      exported[i] = base == named ? types.get(i).foreign() : env.asHostSymbol(base);
      if (classes.contains(named)) {
        throw Errors.typeError("Cannot extend %s twice", named.getName());
      }
      classes.add(named);
    }
    try {
      return (ForeignObject)
          ForeignValues.importValue(
              overrides == null
                  ? env.createHostAdapter(exported)
                  : env.createHostAdapterWithClassOverrides(
                      exported, delegateFor(overrides, classes)));
    } catch (IllegalArgumentException
        | SecurityException
        | UnsupportedOperationException
        | AbstractTruffleException refused) {
      throw Errors.typeError("Cannot extend a Java type: %s", String.valueOf(refused.getMessage()));
    }
  }

  public static boolean isGenerated(Class<?> type) {
    return type.getName().endsWith("$$Adapter");
  }

  /** The frame of a constructor's call, with the delegate that its class should get. */
  static Object[] withDelegate(Class<?> type, Object[] frame) {
    if (!isGenerated(type)
        || FrameLayout.count(frame) == 0
        || !(frame[frame.length - 1] instanceof JsObject last)
        || last instanceof ForeignWrapper
        || !Arrays.stream(type.getConstructors()).allMatch(Subclasses::takesDelegate)) {
      return frame;
    }
    List<Class<?>> types = new ArrayList<>(List.of(type.getInterfaces()));
    types.add(type.getSuperclass());
    Object[] passed = frame.clone();
    passed[frame.length - 1] = delegateFor(last, types);
    return passed;
  }

  private static boolean takesDelegate(Constructor<?> constructor) {
    int count = constructor.getParameterCount();
    return count > 0 && constructor.getParameterTypes()[count - 1] == Value.class;
  }

  private static JsObject delegateFor(JsObject implementation, List<Class<?>> types) {
    Dialect dialect = Agent.current().shared().dialect();
    return dialect == null ? implementation : dialect.linker().delegateFor(implementation, types);
  }
}
