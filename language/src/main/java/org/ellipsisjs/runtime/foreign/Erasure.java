package org.ellipsisjs.runtime.foreign;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.foreign.JavaParameter.Role;
import org.ellipsisjs.runtime.foreign.JavaParameter.Sort;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.jspecify.annotations.Nullable;

/**
 * Gives a number the class that a generic parameter wants. Erasure leaves only Object, and an
 * Integer finds nothing in a {@code Map<Long, ...>}.
 */
final class Erasure {
  private static final Set<String> ADDING =
      Set.of(
          "add",
          "addFirst",
          "addLast",
          "addIfAbsent",
          "set",
          "offer",
          "offerFirst",
          "offerLast",
          "push",
          "put");

  private Erasure() {}

  static JavaParameter parameter(Class<?> owner, Executable method, int index, Type generic) {
    Class<?> type = method.getParameterTypes()[index];
    Role role = Role.NONE;
    Class<?> declared = null;
    if (type.isAssignableFrom(Long.class)
        && type != Long.class
        && method instanceof Method
        && !Modifier.isStatic(method.getModifiers())) {
      Class<?> resolved = JavaType.of(owner).resolve(method.getDeclaringClass(), generic).raw();
      declared = Sort.of(resolved).isNumber() ? resolved : null;
      role = declared != null ? Role.DECLARED : roleOf(owner, method.getName(), index);
    }
    return new JavaParameter(
        type, Sort.of(type), role, declared, Callback.of(type, generic, owner));
  }

  private static Role roleOf(Class<?> owner, String name, int index) {
    if (name.equals("equals")) {
      return Role.NONE;
    } else if (Map.class.isAssignableFrom(owner)) {
      if (name.equals("containsValue")) {
        return Role.SOUGHT_VALUE;
      }
      return index == 0 || name.equals("subMap") ? Role.KEY : Role.VALUE;
    } else if (Collection.class.isAssignableFrom(owner)) {
      return ADDING.contains(name) ? Role.ELEMENT : Role.SOUGHT_ELEMENT;
    }
    return owner.isHidden() ? Role.LEARNT : Role.NONE;
  }

  /** The frame with its numbers settled. It is a copy if any has changed. */
  static Object[] settle(ForeignObject owner, Overloads overloads, Object[] frame) {
    int count = FrameLayout.count(frame);
    List<Overload> candidates = overloads.taking(count).candidates;
    Object[] settled = frame;
    for (int i = 0; i < count; i++) {
      Object value = frame[FrameLayout.FIRST_ARGUMENT + i];
      JavaParameter parameter = Numbers.isNumber(value) ? commonAt(candidates, i) : null;
      Sort sort = parameter == null ? null : sortFor(owner, overloads, parameter, i, settled);
      Object boxed = sort == null ? value : as(sort, value);
      if (boxed != value) {
        settled = settled == frame ? frame.clone() : settled;
        settled[FrameLayout.FIRST_ARGUMENT + i] = boxed;
      }
    }
    return settled;
  }

  /** The number with that class, if the class holds it. */
  static Object as(Sort sort, Object number) {
    Number box =
        sort == Sort.FLOAT
            ? Narrowing.toFloat(number)
            : JavaParameter.box(sort, Numbers.doubleValue(JavaNumber.plain(number)));
    return box == null || (sort == Sort.INT && number instanceof Integer)
        ? number
        : JavaNumber.of(box);
  }

  /** Null unless all agree. With {@code remove(int)} beside it, a number stays an index. */
  private static @Nullable JavaParameter commonAt(List<Overload> candidates, int index) {
    JavaParameter common = null;
    for (int i = 0; i < candidates.size(); i++) {
      common = candidates.get(i).parameter(index, true);
      if (common.role() == Role.NONE) {
        return null;
      }
    }
    return common;
  }

  private static @Nullable Sort sortFor(
      ForeignObject owner,
      Overloads overloads,
      JavaParameter parameter,
      int index,
      Object[] frame) {
    if (parameter.declared() != null) {
      return Sort.of(parameter.declared());
    } else if (parameter.role() == Role.LEARNT) {
      @Nullable Sort[] learnt = overloads.learnt;
      return learnt == null || index >= learnt.length ? null : learnt[index];
    }
    double number = Numbers.doubleValue(frame[FrameLayout.FIRST_ARGUMENT + index]);
    try {
      if (owner.host() instanceof Map<?, ?> map && owner.type().isMap()) {
        return switch (parameter.role()) {
          case KEY -> sought(map.keySet(), number);
          case SOUGHT_VALUE -> sought(map.values(), number);
          default ->
              sortOf(
                  map.get(
                      JavaParameter.of(Object.class).convert(frame[FrameLayout.FIRST_ARGUMENT])));
        };
      }
      if (owner.host() instanceof Collection<?> elements
          && (owner.type().isList() || owner.type().has(Trait.ITERABLE))) {
        return parameter.role() == Role.ELEMENT && !(elements instanceof Set)
            ? added(elements)
            : sought(elements, number);
      }
    } catch (RuntimeException unhelpful) {
      // The call itself may well work, and if not it reports its own failure.
    }
    return null;
  }

  /** The class under which the number is there, or else that of the first element. */
  private static @Nullable Sort sought(Collection<?> elements, double number) {
    Iterator<?> iterator = elements.iterator();
    Sort first = iterator.hasNext() ? sortOf(iterator.next()) : null;
    if (elements instanceof SortedSet || holds(elements, first, number)) {
      return first;
    }
    for (Sort other : List.of(Sort.INT, Sort.LONG, Sort.DOUBLE)) {
      if (other != first && holds(elements, other, number)) {
        return other;
      }
    }
    return first;
  }

  private static boolean holds(Collection<?> elements, @Nullable Sort sort, double number) {
    Number box = sort == null ? null : JavaParameter.box(sort, number);
    try {
      return box != null && elements.contains(box);
    } catch (ClassCastException typed) {
      return false;
    }
  }

  /** As for a write by index, a list is followed only if both of its ends agree. */
  private static @Nullable Sort added(Collection<?> elements) {
    Sort first = elements.isEmpty() ? null : sortOf(elements.iterator().next());
    return first != null
            && elements instanceof List<?> list
            && sortOf(list.get(list.size() - 1)) != first
        ? null
        : first;
  }

  static @Nullable Sort sortOf(@Nullable Object element) {
    if (element instanceof Integer || element instanceof Long) {
      return element instanceof Long ? Sort.LONG : Sort.INT;
    }
    Sort sort = element instanceof Number ? Sort.of(element.getClass()) : Sort.OTHER;
    return sort.isNumber() ? sort : null;
  }
}
