package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.interop.InteropException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Lists the properties of a Java class. Reflection only tells which of the members that interop
 * shows are getters, setters and components; it never adds to them.
 */
final class JavaMembers {
  private final Class<?> type;
  private final boolean statics;
  private final Map<String, ForeignMember> members = new LinkedHashMap<>();
  private final Set<String> methods = new HashSet<>();

  private JavaMembers(Class<?> type, boolean statics) {
    this.type = type;
    this.statics = statics;
  }

  /** By name, in the order of enumeration. */
  static Map<String, ForeignMember> of(Object sample, Class<?> type, boolean statics)
      throws InteropException {
    JavaMembers found = new JavaMembers(type, statics);
    found.addVisible(sample);
    found.addComponents();
    found.addBeanProperties();
    return found.inDeclarationOrder();
  }

  private void addVisible(Object sample) throws InteropException {
    for (String name : ForeignValues.memberNames(sample)) {
      if (ForeignValues.INTEROP.isMemberInvocable(sample, name)) {
        methods.add(name);
        members.put(name, ForeignMember.method(name));
      } else {
        boolean listed = !name.equals("class") && !name.equals("static");
        members.put(name, new ForeignMember(name, ForeignMember.Kind.FIELD, null, null, listed));
      }
    }
  }

  private void addComponents() {
    if (statics || !type.isRecord() || methods.isEmpty()) {
      return;
    }
    for (RecordComponent component : type.getRecordComponents()) {
      String name = component.getName();
      if (methods.contains(name)) {
        members.put(name, new ForeignMember(name, ForeignMember.Kind.COMPONENT, name, null, true));
      }
    }
  }

  private void addBeanProperties() {
    // A map's properties are its entries, and each JDK gives lists other getters.
    if (!statics && (List.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))) {
      return;
    }
    Map<String, String> getters = new HashMap<>();
    Map<String, String> setters = new HashMap<>();
    for (Method method : type.getMethods()) {
      if (!methods.contains(method.getName())
          || Modifier.isStatic(method.getModifiers()) != statics) {
        continue;
      }
      Class<?> result = method.getReturnType();
      if (method.getParameterCount() == 1) {
        addAccessor(setters, "set", method);
      } else if (method.getParameterCount() == 0 && result != void.class) {
        addAccessor(getters, "get", method);
        if (result == boolean.class || result == Boolean.class) {
          addAccessor(getters, "is", method);
        }
      }
    }
    Set<String> names = new HashSet<>(getters.keySet());
    names.addAll(setters.keySet());
    for (String name : names) {
      String getter = getters.get(name);
      boolean listed = getter != null && !name.equals("class") && !type.isRecord();
      members.putIfAbsent(
          name,
          new ForeignMember(name, ForeignMember.Kind.PROPERTY, getter, setters.get(name), listed));
    }
  }

  private static void addAccessor(Map<String, String> accessors, String prefix, Method method) {
    String name = method.getName();
    int at = prefix.length();
    if (name.startsWith(prefix) && name.length() > at && Character.isUpperCase(name.charAt(at))) {
      boolean acronym = name.length() > at + 1 && Character.isUpperCase(name.charAt(at + 1));
      char first = acronym ? name.charAt(at) : Character.toLowerCase(name.charAt(at));
      // Of getOpen and isOpen, the second is the getter, whichever reflection lists first.
      accessors.merge(first + name.substring(at + 1), name, (a, b) -> a.startsWith("is") ? a : b);
    }
  }

  /** Reflection lists methods in no fixed order, so properties follow their fields, then names. */
  private Map<String, ForeignMember> inDeclarationOrder() {
    Deque<Class<?>> classes = new ArrayDeque<>();
    for (Class<?> above = type; above != null; above = above.getSuperclass()) {
      classes.addFirst(above);
    }
    Map<String, ForeignMember> ordered = new LinkedHashMap<>();
    for (Class<?> declaring : classes) {
      for (Field field : declaring.getDeclaredFields()) {
        ForeignMember member = members.get(field.getName());
        if (member != null) {
          ordered.put(member.name(), member);
        }
      }
    }
    new TreeMap<>(members).forEach(ordered::putIfAbsent);
    return ordered;
  }
}
