package org.ellipsisjs.typescript.declarations;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ellipsisjs.runtime.foreign.ForeignTypes;
import org.ellipsisjs.spi.DeclarationWriter.Copying;
import org.ellipsisjs.spi.DeclarationWriter.Part;
import org.ellipsisjs.typescript.declarations.TypeTable.Aspect;
import org.jspecify.annotations.Nullable;

/** What a script receives as an argument or a global. It follows the core's {@code JavaData}. */
final class CopiedTypes {
  private final DeclarationFile file;

  CopiedTypes(DeclarationFile file) {
    this.file = file;
  }

  /** Null unless Java's values of the class are JavaScript's primitives, however they cross. */
  static @Nullable TsType primitive(Class<?> box) {
    if (box == Boolean.class) {
      return TsType.of("boolean");
    } else if (box == String.class || box == Character.class || box == CharSequence.class) {
      return TsType.STRING;
    } else if (box == Long.class || box == Number.class) {
      return TsType.NUMERIC;
    } else if (box == BigInteger.class) {
      return TsType.of("bigint");
    } else if (box == Void.class) {
      return TsType.of("null");
    }
    return List.of(Integer.class, Double.class, Float.class, Short.class, Byte.class).contains(box)
        ? TsType.NUMBER
        : null;
  }

  /** Null comes only where an annotation says so. */
  static TsType received(TypeUse use, TsType type) {
    return use.nullness() == Nullness.NULLABLE && !use.raw().isPrimitive() ? type.or("null") : type;
  }

  TsType of(TypeUse use, boolean withinBean) {
    if (use.origin() == TypeUse.Origin.LOWER_BOUND) {
      return TsType.UNKNOWN;
    } else if (use.variable() != null) {
      return received(use, TsType.of(use.variable()));
    }
    Class<?> data = file.granted.convertedTo(use.boxed());
    return received(use, unconverted(data == null ? use : TypeUse.of(data), withinBean));
  }

  private TsType unconverted(TypeUse use, boolean withinBean) {
    Class<?> raw = use.raw();
    TsType primitive = primitive(use.boxed());
    if (primitive != null || raw.isAssignableFrom(String.class)) {
      return primitive != null ? primitive : TsType.UNKNOWN;
    }
    Copying copying = file.granted.copyingOf(raw, withinBean);
    if (copying != null) {
      return object(use.as(copying.type()), copying, withinBean);
    }
    TsType container = container(use, withinBean);
    return container != null ? container : single(use, withinBean);
  }

  private @Nullable TsType container(TypeUse use, boolean withinBean) {
    Class<?> raw = use.raw();
    if (raw.isArray()) {
      return raw == byte[].class
          ? TsType.of("Uint8Array")
          : of(use.component(), withinBean).array();
    } else if (raw == Optional.class) {
      return of(use.arguments().get(0), withinBean).or("null");
    } else if (use.is(Map.class)) {
      return map(
          use.argumentOf(Map.class, 0), of(use.argumentOf(Map.class, 1), withinBean), withinBean);
    } else if (raw != Iterable.class && !use.is(Collection.class)) {
      return null;
    }
    TsType element = of(use.argumentOf(Iterable.class, 0), withinBean);
    if (raw == Iterable.class) {
      return TsType.applied("Iterable", element);
    }
    TsType set = TsType.applied("Set", element);
    if (use.is(Set.class)) {
      return set;
    }
    return raw.isAssignableFrom(LinkedHashSet.class) ? element.array().or(set) : element.array();
  }

  private TsType map(TypeUse key, TsType value, boolean withinBean) {
    if (key.raw().isEnum()) {
      return byConstant(key.raw(), value);
    }
    TsType object = TsType.applied("Record", TsType.STRING, value);
    if (key.raw() == String.class || key.raw() == Enum.class) {
      return object;
    }
    TsType map = TsType.applied("Map", of(key, withinBean), value);
    return key.raw().isAssignableFrom(String.class) ? object.or(map) : map;
  }

  TsType byConstant(Class<?> type, TsType value) {
    return TsType.applied("Partial", TsType.applied("Record", constants(type), value));
  }

  private TsType single(TypeUse use, boolean withinBean) {
    Class<?> raw = use.raw();
    if (file.granted.temporal() && SupportTypes.hasTemporal(raw)) {
      return file.support.temporal(raw);
    } else if (raw == Instant.class || use.is(Date.class)) {
      return TsType.of("Date");
    } else if (use.is(BigDecimal.class)) {
      return TsType.NUMBER;
    } else if (raw.isEnum()) {
      return constants(raw);
    } else if (ForeignTypes.isTextual(raw)) {
      return TsType.STRING;
    } else if (raw.isSealed() && Modifier.isAbstract(raw.getModifiers())) {
      return TsType.union(
          Arrays.stream(raw.getPermittedSubclasses())
              .map(each -> of(below(use, each), withinBean)));
    }
    return file.references.object(use);
  }

  /** A subclass, with those arguments that it hands straight up to the parent. */
  private static TypeUse below(TypeUse parent, Class<?> child) {
    TypeUse self = TypeUse.generic(child);
    List<@Nullable String> handed = new ArrayList<>();
    self.as(parent.raw()).arguments().forEach(each -> handed.add(each.variable()));
    return self.withArguments(
        self.arguments().stream()
            .map(each -> handed.indexOf(each.variable()))
            .map(index -> index < 0 ? TypeUse.OBJECT : parent.arguments().get(index))
            .toList());
  }

  /** Reads the fields, so that the enum's initialiser does not run. */
  TsType constants(Class<?> type) {
    List<String> names =
        Arrays.stream(type.getDeclaredFields())
            .filter(Field::isEnumConstant)
            .map(field -> TsText.quoted(field.getName()))
            .toList();
    return file.declareAlias(type, Aspect.COPY, new TsType(names));
  }

  private TsType object(TypeUse use, Copying copying, boolean withinBean) {
    boolean differs = withinBean && dependsOnBean(copying);
    boolean inner = differs || !copying.type().isRecord();
    String name =
        file.declareInterface(
            copying.type(),
            differs ? Aspect.NESTED_COPY : Aspect.COPY,
            self ->
                TsText.block(
                    copying.parts().stream()
                        .filter(Part::isReadable)
                        .map(
                            part ->
                                TsText.key(part.name())
                                    + ": "
                                    + of(typeOf(self, part), inner)
                                    + ";")
                        .toList()));
    return TsType.applied(
        name, use.arguments().stream().map(each -> of(each, withinBean)).toList());
  }

  /** Whether it is a record that has classes which are copied only within a declared bean. */
  boolean dependsOnBean(Copying outermost) {
    Set<Class<?>> seen = new HashSet<>();
    Deque<Copying> open = new ArrayDeque<>(List.of(outermost));
    while (outermost.type().isRecord() && !open.isEmpty()) {
      for (Class<?> type : open.remove().nested()) {
        Copying within = file.granted.copyingOf(type, true);
        if (within != null && file.granted.copyingOf(type, false) == null) {
          return true;
        } else if (within != null && type.isRecord() && seen.add(type)) {
          open.add(within);
        }
      }
    }
    return false;
  }

  /** An annotation may be on the field alone. */
  static TypeUse typeOf(TypeUse owner, Part part) {
    TypeUse use = TypeScope.of(owner, part.member()).valueOf(part.member());
    for (Field field : part.member().getDeclaringClass().getDeclaredFields()) {
      if (field.getName().equals(part.name()) && use.nullness() == Nullness.UNSPECIFIED) {
        return use.with(TypeScope.of(owner, field).valueOf(field).nullness());
      }
    }
    return use;
  }
}
