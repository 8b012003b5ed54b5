package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.interop.InteropException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.SharedState;

/**
 * Lists the properties of a Java class. Reflection only tells which of the members that interop
 * shows are getters, setters and components; it never adds to them.
 */
public final class JavaMembers {
  private final Class<?> type;
  private final boolean statics;
  private final Map<String, ForeignMember> members = new LinkedHashMap<>();
  private final Map<String, ForeignMember> methods = new HashMap<>();
  private boolean hasContainerBeans;

  private JavaMembers(Class<?> type, boolean statics) {
    this.type = type;
    this.statics = statics;
  }

  /** By name, in the order of enumeration. */
  static Map<String, ForeignMember> of(Object sample, Class<?> type, boolean statics)
      throws InteropException {
    JavaMembers found = new JavaMembers(type, statics);
    SharedState shared = Agent.current().shared();
    found.hasContainerBeans =
        Map.class.isAssignableFrom(type) ? shared.isExact() : shared.dialect() != null;
    found.addVisible(sample);
    found.addMethodsOfObject(sample, shared);
    found.addComponents();
    found.addBeanProperties();
    return found.inDeclarationOrder();
  }

  /** Every public member but those of Object, whether or not a script may use it. */
  static Collection<ForeignMember> all(Class<?> type, boolean statics) {
    JavaMembers found = new JavaMembers(type, statics);
    for (Method method : type.getMethods()) {
      if (Modifier.isStatic(method.getModifiers()) == statics
          && method.getDeclaringClass() != Object.class) {
        found.addMethod(method.getName());
      }
    }
    for (Field field : type.getFields()) {
      if (Modifier.isStatic(field.getModifiers()) == statics) {
        found.members.put(field.getName(), ForeignMember.field(field.getName(), true));
      }
    }
    found.addComponents();
    found.addBeanProperties();
    return found.members.values();
  }

  /** The name of the one abstract method of the interfaces of a lambda or its like; or empty. */
  static String functionNameOf(Class<?> type) {
    Set<String> names = new HashSet<>();
    for (Class<?> implemented : type.getInterfaces()) {
      for (Method method : implemented.getMethods()) {
        if (needsImplementing(method)) {
          names.add(method.getName());
        }
      }
    }
    return names.size() == 1 && type.getSuperclass() == Object.class ? names.iterator().next() : "";
  }

  /** An interface may declare one of Object's methods again, which every class already has. */
  public static boolean needsImplementing(Method method) {
    return Modifier.isAbstract(method.getModifiers()) && !isOfObject(method);
  }

  public static boolean isOfObject(Method method) {
    return switch (method.getName()) {
      case "toString", "hashCode" -> method.getParameterCount() == 0;
      case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
      default -> false;
    };
  }

  /** The components, bean properties and public fields of a class, in the order of enumeration. */
  public static List<ForeignMember> propertiesOf(Class<?> type, boolean statics) {
    JavaMembers found = new JavaMembers(type, statics);
    all(type, statics).forEach(member -> found.members.put(member.name(), member));
    return found.inDeclarationOrder().values().stream()
        .filter(member -> !member.isMethod(false))
        .toList();
  }

  private void addMethod(String name) {
    members.put(name, methods.computeIfAbsent(name, ForeignMember::method));
  }

  private void addVisible(Object sample) throws InteropException {
    for (String name : ForeignValues.memberNames(sample)) {
      if (ForeignValues.INTEROP.isMemberInvocable(sample, name)) {
        addMethod(name);
      } else {
        boolean listed = !name.equals("class") && !name.equals("static");
        members.put(name, ForeignMember.field(name, listed));
      }
    }
  }

  /**
   * Interop does not list these, even where a class that is not public has its own. Those that it
   * leaves to Object are only for old scripts, and a map's entries keep the names of the monitor.
   */
  private void addMethodsOfObject(Object sample, SharedState shared) {
    boolean hasMonitor = shared.isExact() || !Map.class.isAssignableFrom(type);
    for (Method method : statics ? new Method[0] : type.getMethods()) {
      String name = method.getName();
      boolean wanted =
          method.getDeclaringClass() == Object.class
              ? shared.dialect() != null
                  && (hasMonitor || isOfObject(method) || name.equals("getClass"))
              : isOfObject(method);
      if (wanted
          && !members.containsKey(name)
          && ForeignValues.INTEROP.isMemberInvocable(sample, name)) {
        addMethod(name);
      }
    }
  }

  private void addComponents() {
    if (statics || !type.isRecord() || methods.isEmpty()) {
      return;
    }
    for (RecordComponent component : type.getRecordComponents()) {
      String name = component.getName();
      if (methods.containsKey(name)) {
        members.put(
            name,
            new ForeignMember(name, ForeignMember.Kind.COMPONENT, methods.get(name), null, true));
      }
    }
  }

  private void addBeanProperties() {
    // A map's properties are its entries, and each JDK gives lists other getters.
    boolean isContainer =
        !statics && (List.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type));
    if (isContainer && !hasContainerBeans) {
      return;
    }
    Map<String, String> getters = new HashMap<>();
    Map<String, String> setters = new HashMap<>();
    for (Method method : type.getMethods()) {
      if (!methods.containsKey(method.getName())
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
      boolean listed = getter != null && !name.equals("class") && !type.isRecord() && !isContainer;
      members.putIfAbsent(
          name,
          new ForeignMember(
              name,
              ForeignMember.Kind.PROPERTY,
              methods.get(getter),
              methods.get(setters.get(name)),
              listed));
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
