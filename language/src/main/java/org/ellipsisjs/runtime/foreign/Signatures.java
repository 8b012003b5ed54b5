package org.ellipsisjs.runtime.foreign;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** Keys such as {@code "append(char)"}, which pick one overload. */
final class Signatures {
  private Signatures() {}

  /**
   * As interop spells it, for a key that may have spaces and simple names. Null if there is none.
   */
  static @Nullable String find(ForeignObject owner, String key) {
    String written = key.replace(" ", "");
    if (ForeignValues.INTEROP.isMemberInvocable(owner.foreign(), written)) {
      return written;
    }
    Class<?> type = owner.type().javaClass;
    for (Method method : type == null ? new Method[0] : type.getMethods()) {
      if (written.startsWith(method.getName() + "(") && matches(method, written)) {
        String signature = Overload.signatureOf(method);
        if (ForeignValues.INTEROP.isMemberInvocable(owner.foreign(), signature)) {
          return signature;
        }
      }
    }
    return null;
  }

  /** The constructor that {@code "(int, int)"} names, as a function for {@code new}; or null. */
  static @Nullable JsObject constructor(ForeignObject type, String key) {
    if (!key.startsWith("(")
        || !type.type().statics
        || !type.isConstructor()
        || type.agent.shared().dialect() == null) {
      return null;
    }
    Class<?> named = Objects.requireNonNull(type.type().javaClass);
    for (Constructor<?> constructor : named.getConstructors()) {
      if (matches(constructor, key.replace(" ", ""))) {
        return new OneConstructor(type, Overloads.ofConstructors(named, List.of(constructor)));
      }
    }
    return null;
  }

  private static final class OneConstructor extends JsObject {
    private final ForeignObject type;
    private final Overloads only;

    OneConstructor(ForeignObject type, Overloads only) {
      super(type.agent.realm(null).intrinsic(Intrinsic.FUNCTION_PROTOTYPE));
      this.type = type;
      this.only = only;
      setCallable(true, true);
    }

    @Override
    public Object invoke(Object[] frame) {
      Object created = LenientCalls.attempt(type, only, frame, ForeignValues.INTEROP);
      if (created == null) {
        throw Mismatches.ofCall("construct", only, frame);
      }
      return created;
    }
  }

  private static boolean matches(Executable method, String written) {
    String list = written.substring(written.indexOf('(') + 1, written.length() - 1);
    String[] names = list.isEmpty() ? new String[0] : list.split(",", -1);
    Class<?>[] types = method.getParameterTypes();
    boolean all = names.length == types.length;
    for (int i = 0; all && i < names.length; i++) {
      all =
          names[i].equals(types[i].getSimpleName())
              || names[i].equals(types[i].getCanonicalName())
              || names[i].equals(types[i].getTypeName());
    }
    return all;
  }
}
