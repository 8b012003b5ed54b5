package org.ellipsisjs.web.clone;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;

/**
 * A value in a form that belongs to no context: how to make each of its objects, and what to put in
 * them. It is flat, so depth needs no stack. A slot is a primitive, a Java string or a reference.
 */
public final class SerializedValue {
  /** Makes an empty object in the current realm. It holds no JavaScript object. */
  interface Recipe {
    JsObject create(Reader reader);
  }

  /** The objects made so far, and the library's function that makes those of the host. */
  record Reader(List<JsObject> objects, Object revive) {}

  record Reference(int index) {}

  enum Role {
    PROPERTY,
    HIDDEN_PROPERTY,
    ENTRY
  }

  record Member(Reference owner, Role role, Object key, Object value) {}

  private final List<Recipe> recipes;
  private final List<Member> members;
  private final Object root;

  SerializedValue(List<Recipe> recipes, List<Member> members, Object root) {
    this.recipes = recipes;
    this.members = members;
    this.root = root;
  }

  /**
   * Detaches the buffers to transfer, unless it throws. {@code describe} gets each instance of a
   * class, and returns the data for {@code revive} if the class is the host's.
   */
  public static SerializedValue of(Object value, List<Object> transfer, Object describe) {
    return new Serializer(describe).serialize(value, transfer);
  }

  /** Only one call may follow a transfer, since the result owns the memory. */
  public Object deserialize(Object revive) {
    List<JsObject> objects = new ArrayList<>(recipes.size());
    Reader reader = new Reader(objects, revive);
    for (Recipe recipe : recipes) {
      objects.add(recipe.create(reader));
    }
    for (Member member : members) {
      JsObject owner = objects.get(member.owner.index);
      Object value = resolve(member.value, objects);
      if (member.role != Role.ENTRY) {
        Object key = member.key instanceof String name ? Keys.of(name) : member.key;
        int attributes = member.role == Role.PROPERTY ? Attributes.ALL : Attributes.NOT_ENUMERABLE;
        owner.defineOwnProperty(key, PropertyDescriptor.data(value, attributes));
      } else if (owner instanceof JsMap map) {
        map.table().put(resolve(member.key, objects), value);
      } else {
        ((JsSet) owner).add(value);
      }
    }
    return resolve(root, objects);
  }

  private static Object resolve(Object slot, List<JsObject> objects) {
    if (slot instanceof Reference reference) {
      return objects.get(reference.index);
    }
    return slot instanceof String text ? Strings.of(text) : slot;
  }
}
