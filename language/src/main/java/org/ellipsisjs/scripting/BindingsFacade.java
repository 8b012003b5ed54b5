package org.ellipsisjs.scripting;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.utilities.TriState;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.Bindings;
import org.ellipsisjs.runtime.foreign.ForeignErrors;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.foreign.Mirror;
import org.ellipsisjs.runtime.object.JsObject;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Makes a script's object both {@code Bindings} and something that {@code Value.asValue} sees
 * through, which it does only for Truffle's own proxies. Such a proxy calls the members of a guest
 * object. This one is the script's object, with the methods of the interface in front.
 */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "target")
final class BindingsFacade implements TruffleObject, Mirror {
  /** Not {@code Bindings} itself, for which interop would come back here. */
  public interface OfObject extends Bindings {}

  public interface OfFunction extends Bindings, Function<@Nullable Object, @Nullable Object> {}

  private static final Map<String, List<Method>> METHODS =
      Stream.of(OfFunction.class, Object.class)
          .flatMap(type -> Arrays.stream(type.getMethods()))
          .filter(method -> (method.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0)
          .collect(Collectors.groupingBy(Method::getName));

  final JsObject target;
  private final ObjectBindings bindings;

  private BindingsFacade(ObjectBindings bindings) {
    this.bindings = bindings;
    target = bindings.target();
  }

  static Bindings proxyFor(ObjectBindings bindings) {
    bindings.gate().agent().ensureEntered();
    Value facade = Value.asValue(new BindingsFacade(bindings));
    return bindings instanceof Function ? facade.as(OfFunction.class) : facade.as(OfObject.class);
  }

  @Override
  public Gate gate() {
    return bindings.gate();
  }

  @Override
  public JsObject target() {
    return target;
  }

  /** With a negative count, any will do. */
  @TruffleBoundary
  private @Nullable Method methodOf(String name, int count) {
    for (Method method : METHODS.getOrDefault(name, List.of())) {
      if ((count < 0 || method.getParameterCount() == count)
          && method.getDeclaringClass().isInstance(bindings)) {
        return method;
      }
    }
    return null;
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  boolean isMemberInsertable(String name, @CachedLibrary("this.target") InteropLibrary own) {
    return methodOf(name, -1) == null && own.isMemberInsertable(target, name);
  }

  /* Truffle wants these beside the next two, although they only delegate. */

  @ExportMessage
  Object getMembers(boolean internal, @CachedLibrary("this.target") InteropLibrary own)
      throws UnsupportedMessageException {
    return own.getMembers(target, internal);
  }

  @ExportMessage
  boolean isMemberModifiable(String name, @CachedLibrary("this.target") InteropLibrary own) {
    return own.isMemberModifiable(target, name);
  }

  @ExportMessage
  void writeMember(String name, Object value, @CachedLibrary("this.target") InteropLibrary own)
      throws UnsupportedMessageException, UnknownIdentifierException, UnsupportedTypeException {
    own.writeMember(target, name, value);
  }

  @ExportMessage
  boolean isMemberInvocable(String name, @CachedLibrary("this.target") InteropLibrary own) {
    return methodOf(name, -1) != null || own.isMemberInvocable(target, name);
  }

  @ExportMessage
  Object invokeMember(
      String name, Object[] arguments, @CachedLibrary("this.target") InteropLibrary own)
      throws UnsupportedMessageException,
          ArityException,
          UnknownIdentifierException,
          UnsupportedTypeException {
    Method method = methodOf(name, arguments.length);
    return method == null ? own.invokeMember(target, name, arguments) : invoke(method, arguments);
  }

  @TruffleBoundary
  private Object invoke(Method method, Object[] guests) throws UnsupportedMessageException {
    if (method.getName().equals("equals")) {
      return isIdenticalOrUndefined(guests[0]) == TriState.TRUE;
    }
    TruffleLanguage.Env env = gate().agent().env();
    @Nullable Object[] arguments = new Object[guests.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = Value.asValue(guests[i]).as(Object.class);
    }
    try {
      return env.asGuestValue(method.invoke(bindings, arguments));
    } catch (InvocationTargetException thrown) {
      if (thrown.getCause() instanceof UnsupportedOperationException) {
        throw UnsupportedMessageException.create();
      }
      throw (RuntimeException)
          ForeignErrors.asInteropThrows(
              Objects.requireNonNull(thrown.getCause()), InteropLibrary.getUncached());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  @ExportMessage
  TriState isIdenticalOrUndefined(Object other) {
    return TriState.valueOf(
        other == target || (other instanceof BindingsFacade facade && facade.target == target));
  }

  @ExportMessage
  @TruffleBoundary
  int identityHashCode() {
    return System.identityHashCode(target);
  }
}
