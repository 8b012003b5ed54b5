package org.ellipsisjs;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ellipsisjs.interop.JavaData;
import org.ellipsisjs.interop.ScriptValues;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Copies a JavaScript value into a Java type. The copy does not need the context. */
final class Results {
  /** Says what does not fit. The path to it grows as this passes through each container. */
  static final class Mismatch extends ClassCastException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_PATH = 200;

    private String path = "";

    Mismatch(String problem) {
      super(problem);
    }

    Mismatch at(String step) {
      path = step + path.substring(0, Math.min(path.length(), LONGEST_PATH));
      return this;
    }

    @Override
    public String getMessage() {
      return "value" + path + " " + super.getMessage();
    }
  }

  private record Layout(List<RecordComponent> components, Constructor<?> constructor) {}

  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          List<RecordComponent> components = List.of(type.getRecordComponents());
          try {
            Constructor<?> constructor =
                type.getDeclaredConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.trySetAccessible();
            return new Layout(components, constructor);
          } catch (NoSuchMethodException e) {
            throw new IllegalStateException(type + " has no canonical constructor", e);
          }
        }
      };

  private static final Set<String> OPAQUE =
      Set.of(
          "ArrayBuffer", "SharedArrayBuffer", "DataView", "Date", "RegExp", "WeakMap", "WeakSet");

  private int depth;

  private Results() {}

  static @Nullable Object copy(Value value, JavaType type) {
    return new Results().convert(value, type);
  }

  private @Nullable Object convert(@Nullable Value value, JavaType type) {
    Class<?> raw = type.raw();
    boolean absent = value == null || value.isNull();
    if (raw == void.class || raw == Void.class) {
      return null;
    } else if (raw == Optional.class) {
      return Optional.ofNullable(absent ? null : convert(value, type.argument(0)));
    } else if (value == null || absent) {
      if (raw.isPrimitive()) {
        throw new Mismatch("is null or undefined, not " + raw);
      }
      return null;
    }
    if (value.isHostObject()
        && raw.isInstance(value.asHostObject())
        && !value.hasIterator()
        && !value.hasHashEntries()) {
      return value.asHostObject();
    }
    Object scalar = Scalars.convert(value, raw);
    Object result = scalar != null ? scalar : convertContainer(value, type);
    if (result == null) {
      throw new Mismatch(
          "is " + describe(value) + ", not " + (raw == Object.class ? "data" : raw.getTypeName()));
    }
    return result;
  }

  private @Nullable Object convertContainer(Value value, JavaType type) {
    Class<?> raw = type.raw();
    boolean opaque = value.isHostObject() && !value.hasIterator() && !value.hasHashEntries();
    if (opaque || !value.hasMembers() || value.canExecute() || ScriptValues.isPromise(value)) {
      return null;
    }
    boolean isSequence = !value.hasHashEntries() && value.hasIterator();
    if (raw.isRecord()) {
      return isSequence ? null : toRecord(value, type);
    } else if (!isSequence) {
      return raw.isAssignableFrom(LinkedHashMap.class) ? toMap(value, type) : null;
    } else if (raw.isArray()) {
      return toArray(value, type.component());
    } else if (raw.isAssignableFrom(ArrayList.class)) {
      return fill(new ArrayList<>(), value, type.argument(0));
    }
    return raw.isAssignableFrom(LinkedHashSet.class)
        ? fill(new LinkedHashSet<>(), value, type.argument(0))
        : null;
  }

  private @Nullable Object part(@Nullable Value value, JavaType type, Object step) {
    if (++depth > JavaData.MAX_DEPTH) {
      throw new Mismatch("contains itself, or is nested more than " + JavaData.MAX_DEPTH + " deep");
    }
    try {
      return convert(value, type);
    } catch (Mismatch mismatch) {
      throw mismatch.at(step instanceof String ? "." + step : "[" + step + "]");
    } finally {
      depth--;
    }
  }

  private <C extends Collection<@Nullable Object>> C fill(
      C target, Value source, JavaType element) {
    if (source.hasArrayElements()) {
      for (long index = 0, size = source.getArraySize(); index < size; index++) {
        target.add(part(source.getArrayElement(index), element, index));
      }
    } else {
      Value iterator = source.getIterator();
      for (long index = 0; iterator.hasIteratorNextElement(); index++) {
        target.add(part(iterator.getIteratorNextElement(), element, index));
      }
    }
    return target;
  }

  private Object toArray(Value value, JavaType component) {
    boolean bytes = component.raw() == byte.class;
    List<@Nullable Object> elements =
        fill(new ArrayList<>(), value, bytes ? JavaType.of(short.class) : component);
    Object array = Array.newInstance(component.raw(), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Object element = elements.get(i);
      if (bytes && element instanceof Short number) {
        // JavaScript's bytes are usually unsigned.
        if (number < Byte.MIN_VALUE || number > 0xff) {
          throw new Mismatch("is " + number + ", not byte").at("[" + i + "]");
        }
        element = number.byteValue();
      }
      Array.set(array, i, element);
    }
    return array;
  }

  private Object toMap(Value value, JavaType type) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    if (value.hasHashEntries()) {
      Value entries = value.getHashEntriesIterator();
      for (long index = 0; entries.hasIteratorNextElement(); index++) {
        Value entry = entries.getIteratorNextElement();
        map.put(
            part(entry.getArrayElement(0), type.argument(0), index),
            part(entry.getArrayElement(1), type.argument(1), index));
      }
    } else {
      for (String name : namesOf(value)) {
        map.put(key(name, type.argument(0)), part(value.getMember(name), type.argument(1), name));
      }
    }
    return map;
  }

  /** Some objects keep what matters where enumeration does not see it. */
  private static Set<String> namesOf(Value object) {
    Set<String> names =
        new LinkedHashSet<>(object.isException() ? List.of("name", "message") : List.of());
    names.addAll(object.getMemberKeys());
    Value type = names.isEmpty() ? object.getMetaObject() : null;
    if (type != null && OPAQUE.contains(type.getMetaSimpleName())) {
      throw new Mismatch("is a " + type.getMetaSimpleName() + " that cannot be copied");
    }
    return names;
  }

  /** A property name is a string, even where the script wrote a number. */
  private @Nullable Object key(String name, JavaType type) {
    boolean numeric = Number.class.isAssignableFrom(type.raw()) && name.matches("-?\\d{1,18}");
    return part(Value.asValue(numeric ? (Object) Long.parseLong(name) : name), type, name);
  }

  private Object toRecord(Value value, JavaType type) {
    Layout layout = LAYOUTS.get(type.raw());
    @Nullable Object[] fields = new Object[layout.components.size()];
    for (int i = 0; i < fields.length; i++) {
      RecordComponent component = layout.components.get(i);
      String name = component.getName();
      Value field = value.hasHashEntries() ? value.getHashValue(name) : value.getMember(name);
      fields[i] = part(field, type.resolve(component.getGenericType()), name);
    }
    try {
      return layout.constructor.newInstance(fields);
    } catch (InvocationTargetException e) {
      throw refusedBy(type, String.valueOf(e.getCause()), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw refusedBy(type, "its package is not open to org.ellipsisjs", e);
    }
  }

  private static Mismatch refusedBy(JavaType type, String reason, @Nullable Throwable cause) {
    Mismatch mismatch = new Mismatch("cannot become " + type.raw().getName() + ": " + reason);
    mismatch.initCause(cause);
    return mismatch;
  }

  private static String describe(Value value) {
    if (value.isString()) {
      return value.asString().length() > 40 ? "a long string" : '"' + value.asString() + '"';
    } else if (value.isNumber() || value.isBoolean()) {
      return value.toString();
    } else if (value.canExecute()) {
      return "a function";
    } else if (ScriptValues.isPromise(value)) {
      return "a promise";
    }
    return value.hasArrayElements() ? "an array" : value.hasMembers() ? "an object" : "a symbol";
  }
}
