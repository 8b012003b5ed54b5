package org.ellipsisjs.interop;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A name such as {@code java.util}. The JVM cannot list packages, so any property is a class if
 * there is one, and else another package. A script may store its own, as {@code com.acme = {}}
 * does.
 */
public final class JavaPackage extends JsObject {

  private final String name;
  private final Map<Object, Object> known = new HashMap<>(0);

  public JavaPackage(String name) {
    super(ObjectKind.EXOTIC, null);

    this.name = name;
    // So that a misspelt class gets a message that names it. Old scripts ask typeof for a class.
    if (Agent.current().shared().dialect() == null) {
      setCallable(true, true);
    }
  }

  public String name() {
    return name;
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    if (key == Symbol.TO_PRIMITIVE || Keys.equal(key, Keys.TO_STRING)) {
      return NativeClosure.create("toString", 0, call -> Strings.of("[JavaPackage " + name + "]"));
    }
    if (!(key instanceof TruffleString) || known.containsKey(key)) {
      return known.get(key);
    }
    int parameters = key.toString().indexOf('(');
    if (parameters > 0
        && get(Keys.of(key.toString().substring(0, parameters))) instanceof ForeignObject named) {
      // As in new java.awt["Point(int, int)"](1, 2).
      return named.get(Keys.of(key.toString().substring(parameters)));
    }
    String inner = name.isEmpty() ? key.toString() : name + "." + key;
    Object type = JavaObject.findType(inner);
    Object found = type != null ? type : new JavaPackage(inner);
    known.put(key, found);
    return found;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    Object value = known.get(key);
    return value == null ? null : PropertyDescriptor.data(value, Attributes.NOT_ENUMERABLE);
  }

  @Override
  public boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    Object value = descriptor.value();
    if (value != null) {
      known.put(key, value);
    }
    return value != null;
  }

  @Override
  public boolean delete(Object key) {
    known.remove(key);
    return true;
  }

  @Override
  public List<Object> ownPropertyKeys() {
    return new ArrayList<>();
  }

  @Override
  public boolean preventExtensions() {
    return false;
  }

  @Override
  public Object invoke(Object[] frame) {
    throw Errors.typeError("Java class %s does not exist, or access to it is not allowed", name);
  }
}
