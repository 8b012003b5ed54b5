package org.ellipsisjs.runtime.foreign;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Agent;

/**
 * Gives each Java object one lasting stand-in, for what hangs state on an object: weak collections
 * and private names. It lives as long as the Java object does.
 */
public final class Anchors {
  private final WeakIdentityTable<Map<Object, JsObject>> table = new WeakIdentityTable<>();

  private Anchors() {}

  /** Any value but a wrapper is its own anchor. */
  public static Object of(Object value) {
    if (!(value instanceof ForeignWrapper wrapper)) {
      return value;
    }
    ForeignObject subject = wrapper.subject();
    return subject
        .agent
        .state(Anchors.class, Anchors::new)
        .table
        .obtain(subject.identity(), () -> new HashMap<>(2))
        .computeIfAbsent(
            wrapper instanceof ForeignMethod method ? method.member().name() : "",
            name -> new PlainObject(null));
  }

  /** What a weak reference to the value has to watch. */
  public static Object referentOf(Object value) {
    return value instanceof ForeignWrapper wrapper ? wrapper.subject().identity() : value;
  }

  /** Makes the value again from its referent, without holding that. */
  public static UnaryOperator<Object> restorerOf(Object value) {
    if (!(value instanceof ForeignWrapper wrapper)) {
      return UnaryOperator.identity();
    }
    Agent agent = wrapper.subject().agent;
    ForeignType type = wrapper.subject().type();
    ForeignMember member = wrapper instanceof ForeignMethod method ? method.member() : null;
    return referent -> {
      ForeignObject object =
          referent instanceof ForeignObject own ? own : type.wrap(agent, referent, null);
      return member == null ? object : object.method(member);
    };
  }
}
