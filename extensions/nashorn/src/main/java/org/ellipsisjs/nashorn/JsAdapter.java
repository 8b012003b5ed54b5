package org.ellipsisjs.nashorn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * {@code new JSAdapter([[prototype,] overrides,] adaptee)}: an object whose adaptee has its traps.
 */
final class JsAdapter extends JsObject {
  static final String NAME = "JSAdapter";

  private final JsObject adaptee;

  /** Properties that no trap sees. */
  private final JsObject overrides = new PlainObject(null);

  private Set<Object> listed = Set.of();

  private JsAdapter(JsObject prototype, JsObject adaptee) {
    super(ObjectKind.EXOTIC, prototype);
    this.adaptee = adaptee;
    if (trap("__new__") != null) {
      setCallable(true, true);
    }
  }

  @Builtin(of = NAME, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Arguments call) {
    int count = Math.min(call.count(), 3);
    if (count == 0 || !(call.get(count - 1) instanceof JsObject adaptee)) {
      throw Errors.typeError("JSAdapter expects an object with its traps");
    }
    JsAdapter adapter =
        new JsAdapter(
            count == 3 && call.get(0) instanceof JsObject prototype
                ? prototype
                : Realm.current().namedIntrinsic(NAME + ".prototype"),
            adaptee);
    if (count > 1 && call.get(count - 2) instanceof JsObject given) {
      for (Object key : Operations.enumerableOwnKeys(given)) {
        adapter.overrides.define(key, given.get(key), Attributes.ALL);
      }
    }
    return adapter;
  }

  private @Nullable Object trap(String name) {
    Object key = Keys.of(name);
    Object trap = adaptee.hasProperty(key) ? adaptee.get(key) : null;
    return trap != null && Calls.isCallable(trap) ? trap : null;
  }

  /** Null also for a key that is not the traps' business. */
  private @Nullable Object trap(String name, Object key) {
    return key instanceof Symbol || overrides.hasProperty(key) ? null : trap(name);
  }

  private static Object argumentOf(Object key) {
    return key instanceof Long index ? Numbers.of(index) : key;
  }

  /** Null if a call has to get the property. */
  @Nullable Object method(Object key) {
    Object trap = trap("__call__", key);
    return trap == null ? null : Hooks.withName(trap, this, key);
  }

  List<Object> values() {
    return listFrom(trap("__getValues__"));
  }

  private List<Object> listFrom(@Nullable Object trap) {
    Object list = trap == null ? Undefined.INSTANCE : Calls.call(trap, this);
    return list instanceof JsObject
        ? Arrays.asList(Operations.createListFromArrayLike(list))
        : List.of();
  }

  @Override
  public Object get(Object key, Object receiver) {
    Object trap = trap("__get__", key);
    if (trap != null) {
      return Calls.call(trap, this, argumentOf(key));
    } else if (key == Symbol.TO_PRIMITIVE && !overrides.hasProperty(Keys.TO_STRING)) {
      // Or the trap would be asked for toString.
      return NativeClosure.create("toString", 0, call -> Strings.of("[object JSAdapter]"));
    }
    return overrides.hasProperty(key) ? overrides.get(key, receiver) : super.get(key, receiver);
  }

  @Override
  public boolean set(Object key, Object value, Object receiver) {
    Object trap = trap("__put__", key);
    if (trap != null) {
      Calls.call(trap, this, argumentOf(key), value);
    } else if (key instanceof Symbol || overrides.hasProperty(key)) {
      overrides.define(key, value, Attributes.ALL);
    }
    return true;
  }

  @Override
  public boolean hasProperty(Object key) {
    Object trap = trap("__has__", key);
    return trap == null
        ? overrides.hasProperty(key)
        : Conversions.toBoolean(Calls.call(trap, this, argumentOf(key)));
  }

  @Override
  public boolean delete(Object key) {
    Object trap = trap("__delete__", key);
    return trap == null
        ? overrides.delete(key)
        : Conversions.toBoolean(Calls.call(trap, this, argumentOf(key)));
  }

  @Override
  public List<Object> ownPropertyKeys() {
    Object trap = trap("__getIds__");
    Set<Object> keys = new LinkedHashSet<>();
    listFrom(trap != null ? trap : trap("__getKeys__"))
        .forEach(id -> keys.add(Conversions.toPropertyKey(id)));
    listed = keys;
    return new ArrayList<>(keys);
  }

  /** A key that has been listed is an accessor, so that listing runs no other trap. */
  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    if (overrides.hasProperty(key) || !listed.contains(key)) {
      return overrides.getOwnProperty(key);
    }
    return PropertyDescriptor.accessor(
        NativeClosure.create("", 0, call -> get(key)),
        Undefined.INSTANCE,
        Attributes.ENUMERABLE | Attributes.CONFIGURABLE);
  }

  @Override
  public boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    return overrides.defineOwnProperty(key, descriptor);
  }

  @Override
  public boolean preventExtensions() {
    return false;
  }

  @Override
  public Object invoke(Object[] frame) {
    Object trap = FrameLayout.newTarget(frame) == Undefined.INSTANCE ? null : trap("__new__");
    if (trap == null) {
      throw Errors.typeError("A JSAdapter is not a function");
    }
    return Calls.call(trap, this, new Arguments(frame).from(0));
  }
}
