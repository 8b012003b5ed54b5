package org.ellipsisjs.embed;

import java.lang.reflect.Member;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.host.CoreExtension;
import org.ellipsisjs.spi.Artifacts;
import org.ellipsisjs.spi.DeclarationWriter;
import org.ellipsisjs.spi.DeclarationWriter.Copying;
import org.ellipsisjs.spi.DeclarationWriter.Writing;
import org.ellipsisjs.spi.Extensions;
import org.jspecify.annotations.Nullable;

/** Shows a builder's grants and data types to the {@link DeclarationWriter}. */
public record GrantsView(
    Grants grants,
    DataTypes types,
    Map<String, @Nullable Object> globals,
    List<Class<?>> classes,
    boolean everything,
    boolean temporal)
    implements DeclarationWriter.Granted {

  public String declare(List<Class<?>> interfaces) {
    DeclarationWriter writer =
        Extensions.load(new CoreExtension()).service(DeclarationWriter.class);
    if (writer == null) {
      throw new IllegalStateException(
          Artifacts.explain("declarations()", Artifacts.Part.FEATURE, "typescript"));
    }
    for (Object value : globals.values()) {
      if (value instanceof DeclarationWriter.AnyInstance any && !types.isData(any.type())) {
        grants.allowInstance(any.type());
      }
    }
    return writer.write(this, interfaces);
  }

  @Override
  public boolean allows(Member member) {
    return grants.members.contains(member);
  }

  @Override
  public boolean converts(Class<?> type) {
    return grants.converted.contains(type);
  }

  @Override
  public @Nullable Class<?> convertedTo(Class<?> type) {
    Converter converter = types.ruleFor(type).converter();
    return converter == null ? null : converter.as().raw();
  }

  @Override
  public @Nullable Copying copyingOf(Class<?> type, boolean withinBean) {
    Layout declared = type.isRecord() ? Layout.of(type) : types.ruleFor(type).layout();
    Layout layout =
        declared == null && withinBean && Layout.mayBeBean(type) && Layout.hasData(type)
            ? Layout.of(type)
            : declared;
    return layout == null
        ? null
        : new Copying(
            layout.type,
            layout.parts.stream().map(part -> describe(part, layout)).toList(),
            layout.constructor != null,
            layout.nested);
  }

  private static DeclarationWriter.Part describe(Layout.Part part, Layout layout) {
    Member accessor = part.getter() != null ? part.getter() : part.setter();
    Writing later = part.isWritable() ? Writing.AFTERWARDS : Writing.NEVER;
    return new DeclarationWriter.Part(
        part.name(),
        accessor != null ? accessor : Objects.requireNonNull(part.field()),
        part.isReadable(),
        layout.passed.contains(part) ? Writing.BY_CONSTRUCTOR : later);
  }
}
