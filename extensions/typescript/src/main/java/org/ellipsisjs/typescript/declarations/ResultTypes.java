package org.ellipsisjs.typescript.declarations;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import org.ellipsisjs.embed.Scalars;
import org.ellipsisjs.spi.DeclarationWriter.Copying;
import org.ellipsisjs.spi.DeclarationWriter.Part;
import org.ellipsisjs.spi.DeclarationWriter.Writing;
import org.ellipsisjs.typescript.declarations.TypeTable.Aspect;

/** What a script may give where Java takes a copy. It follows the core's {@code Results}. */
final class ResultTypes {
  static final TsType BYTES = TsType.of("ArrayBufferView", "ArrayBufferLike");

  private final DeclarationFile file;

  ResultTypes(DeclarationFile file) {
    this.file = file;
  }

  /**
   * With no annotation null will do, but not undefined: that is how a forgotten result or a
   * misspelt property shows.
   */
  static TsType given(TypeUse use, TsType type) {
    if (use.raw().isPrimitive() || use.nullness() == Nullness.NOT_NULL) {
      return type;
    }
    return use.nullness() == Nullness.NULLABLE ? type.or("null", "undefined") : type.or("null");
  }

  TsType of(TypeUse use, boolean withinBean) {
    return use.origin() == TypeUse.Origin.LOWER_BOUND
        ? TsType.UNKNOWN
        : given(use, present(use, withinBean));
  }

  /** The same, less the null that annotations allow. */
  TsType present(TypeUse use, boolean withinBean) {
    if (use.variable() != null) {
      return TsType.of(use.variable());
    }
    Class<?> data = file.granted.convertedTo(use.boxed());
    return unconverted(data == null ? use : TypeUse.of(data), withinBean);
  }

  private TsType unconverted(TypeUse use, boolean withinBean) {
    Class<?> raw = use.raw();
    TsType primitive = CopiedTypes.primitive(use.boxed());
    if (primitive != null && use.boxed() != Void.class) {
      return Number.class.isAssignableFrom(use.boxed()) ? TsType.NUMERIC : primitive;
    } else if (primitive != null || raw.isAssignableFrom(String.class)) {
      return TsType.UNKNOWN;
    } else if (raw == Optional.class) {
      return of(use.arguments().get(0).with(Nullness.NULLABLE), withinBean);
    }
    Copying copying = file.granted.copyingOf(raw, withinBean);
    if (copying != null) {
      return copying.canBeMade()
          ? object(use.as(copying.type()), copying, withinBean)
          : TsType.NEVER;
    } else if (raw.isArray() || use.is(Iterable.class) || use.is(Map.class)) {
      return container(use, withinBean);
    }
    TsType plain = scalar(raw);
    TsType held = file.support.javaObject(raw);
    return plain.equals(TsType.NEVER) ? held : file.declareAlias(raw, Aspect.INPUT, plain.or(held));
  }

  private TsType scalar(Class<?> raw) {
    if (raw.isEnum()) {
      return file.copied.constants(raw);
    } else if (raw == ByteBuffer.class) {
      return BYTES;
    }
    TsType all = raw == BigDecimal.class ? TsType.NUMERIC : TsType.NEVER;
    all = Scalars.parses(raw) ? all.or("string") : all;
    return raw == Date.class || raw.isAssignableFrom(Instant.class)
        ? all.or("Date")
            .or(file.support.temporal(Instant.class))
            .or(file.support.temporal(ZonedDateTime.class))
        : all.or(file.support.temporal(raw));
  }

  /** Only the collections that {@code Results} makes can be given. */
  private TsType container(TypeUse use, boolean withinBean) {
    Class<?> raw = use.raw();
    if (raw.isArray()) {
      TsType elements = file.support.elements(of(use.component(), withinBean));
      return raw == byte[].class ? BYTES.or(elements) : elements;
    } else if (raw.isAssignableFrom(LinkedHashMap.class)) {
      TypeUse key = use.argumentOf(Map.class, 0);
      TsType value = of(use.argumentOf(Map.class, 1), withinBean);
      return TsType.applied("ReadonlyMap", of(key, withinBean), value)
          .or(byName(key, value))
          .or(file.support.javaObject(Map.class));
    }
    return raw.isAssignableFrom(ArrayList.class) || raw.isAssignableFrom(LinkedHashSet.class)
        ? file.support.elements(of(use.argumentOf(Iterable.class, 0), withinBean))
        : TsType.NEVER;
  }

  /** An object, if the names of its properties can become the keys. */
  private TsType byName(TypeUse key, TsType value) {
    Class<?> raw = key.raw();
    if (raw.isEnum()) {
      return file.copied.byConstant(raw, value);
    } else if (key.is(Number.class)) {
      return TsType.applied("Record", TsType.NUMBER, value);
    }
    boolean isText =
        raw.isAssignableFrom(String.class)
            || raw == Character.class
            || Scalars.parses(raw)
            || file.granted.convertedTo(raw) == String.class;
    return isText ? record(value) : TsType.NEVER;
  }

  /** A value whose type is an interface does not count as a {@code Record}. */
  static TsType record(TsType value) {
    return value.equals(TsType.UNKNOWN)
        ? TsType.of("object")
        : TsType.applied("Record", TsType.STRING, value);
  }

  private TsType object(TypeUse use, Copying copying, boolean withinBean) {
    Class<?> raw = copying.type();
    boolean differs = withinBean && file.copied.dependsOnBean(copying);
    boolean inner = differs || !raw.isRecord();
    String name =
        file.declareInterface(
            raw,
            differs ? Aspect.NESTED_INPUT : Aspect.INPUT,
            self ->
                TsText.block(
                    copying.parts().stream()
                        .filter(part -> part.writing() != Writing.NEVER)
                        .map(part -> property(self, part, inner))
                        .toList()));
    TsType object =
        TsType.applied(name, use.arguments().stream().map(each -> of(each, withinBean)).toList());
    // A Java method gives a record by reference, and the script may hand that back.
    return raw.isRecord() && file.granted.converts(raw)
        ? object.or(file.support.javaObject(raw))
        : object;
  }

  private String property(TypeUse owner, Part part, boolean withinBean) {
    TypeUse use = CopiedTypes.typeOf(owner, part);
    TsType type = of(use, withinBean);
    boolean isOptional =
        part.writing() == Writing.AFTERWARDS
            || use.nullness() == Nullness.NULLABLE
            || type.members().contains("undefined");
    return TsText.key(part.name()) + (isOptional ? "?: " : ": ") + type + ";";
  }
}
