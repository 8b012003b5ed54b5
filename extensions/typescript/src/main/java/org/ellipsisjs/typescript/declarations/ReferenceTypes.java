package org.ellipsisjs.typescript.declarations;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;
import org.ellipsisjs.typescript.declarations.TypeTable.Aspect;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** What a script receives from a Java method or field: most objects then come by reference. */
final class ReferenceTypes {
  private final DeclarationFile file;

  ReferenceTypes(DeclarationFile file) {
    this.file = file;
  }

  TsType of(TypeUse use) {
    return CopiedTypes.received(use, present(use));
  }

  private TsType present(TypeUse use) {
    Class<?> raw = use.raw();
    TsType primitive = CopiedTypes.primitive(use.boxed());
    if (use.variable() != null) {
      return TsType.of(use.variable());
    } else if (primitive != null) {
      return raw == void.class ? TsType.of("void") : primitive;
    } else if (raw.isAssignableFrom(String.class) || raw == Value.class) {
      return use.origin() == TypeUse.Origin.UNKNOWN ? TsType.ANY : TsType.UNKNOWN;
    }
    return isAlwaysCopied(raw)
        ? file.copied.of(use.with(TypeUse.Origin.WRITTEN), false)
        : object(use);
  }

  private boolean isAlwaysCopied(Class<?> raw) {
    return file.granted.convertedTo(raw) != null
        || (!raw.isRecord() && file.granted.copyingOf(raw, false) != null)
        || (file.granted.temporal() && SupportTypes.hasTemporal(raw));
  }

  /** An object that is not copied: its granted members, and the protocols that its class has. */
  TsType object(TypeUse use) {
    Class<?> raw = use.raw();
    if (raw.isArray()) {
      return of(use.component()).array();
    } else if (raw.isHidden() || raw.isAnonymousClass() || Proxy.isProxyClass(raw)) {
      // Such a class has no lasting name.
      return use.parents().stream()
          .filter(parent -> !parent.raw().isAssignableFrom(String.class))
          .map(this::object)
          .reduce(TsType::and)
          .orElse(TsType.of("object"));
    } else if (file.visible.isBoundless(raw)) {
      return TsType.ANY;
    }
    TsType protocol = protocolOf(use);
    if (protocol != null && use.is(List.class) && file.visible.methodsOf(raw, false).isEmpty()) {
      return protocol.and(file.support.javaObject(raw));
    }
    String name = file.declareInterface(raw, Aspect.REFERENCE, this::instanceSide);
    TsType named = TsType.applied(name, use.arguments().stream().map(this::of).toList());
    return protocol == null ? named : named.and(protocol);
  }

  /** It is kept apart from the members, whose names may be the same with other types. */
  private @Nullable TsType protocolOf(TypeUse use) {
    if (use.is(List.class)) {
      return elementOf(use, List.class, 0).array();
    } else if (use.is(Map.Entry.class)) {
      return pairOf(use, Map.Entry.class);
    } else if (use.is(Map.class)) {
      TypeUse key = use.argumentOf(Map.class, 0);
      TsType value = elementOf(use, Map.class, 1);
      TsType pairs = TsType.applied("Iterable", pairOf(use, Map.class));
      if (key.raw() == Integer.class || key.raw() == Long.class) {
        return pairs.and(TsType.applied("Record", TsType.NUMBER, value));
      }
      return key.raw().isAssignableFrom(String.class)
          ? pairs.and(TsType.applied("Record", TsType.STRING, value))
          : pairs;
    }
    return use.is(Throwable.class) ? TsType.of("Error") : null;
  }

  private TsType pairOf(TypeUse use, Class<?> ancestor) {
    return TsType.of("[" + elementOf(use, ancestor, 0) + ", " + elementOf(use, ancestor, 1) + "]");
  }

  private TsType elementOf(TypeUse container, Class<?> ancestor, int index) {
    TypeUse element = container.argumentOf(ancestor, index);
    return element.origin() == TypeUse.Origin.LOWER_BOUND ? TsType.UNKNOWN : of(element);
  }

  private String instanceSide(TypeUse self) {
    Class<?> raw = self.raw();
    List<Class<?>> line = new ArrayList<>(VisibleMembers.lineOf(raw));
    line.removeIf(type -> type.isAssignableFrom(String.class));
    List<TsType> parents = new ArrayList<>(List.of(file.support.javaObject(line)));
    if (self.is(CompletionStage.class)) {
      parents.add(file.support.future(elementOf(self, CompletionStage.class, 0)));
    }
    MemberList members = new MemberList(file, self, false);
    for (Class<?> protocol : List.of(Iterable.class, Iterator.class)) {
      if (self.is(protocol) && !self.is(List.class) && !self.is(Map.class)) {
        members.add(
            "[Symbol.iterator](): " + TsType.applied("Iterator", elementOf(self, protocol, 0)));
      }
    }
    if (self.is(AutoCloseable.class) && members.hasMethod("close")) {
      members.add("[Symbol.dispose](): void");
    }
    members.addCalls();
    members.addNamed();
    return parents.stream().map(TsType::toString).collect(Collectors.joining(", ", "extends ", " "))
        + members.block();
  }

  /** What {@code Java.type} gives. */
  TsType staticSide(Class<?> type) {
    return TsType.of(
        file.table.declare(
            type,
            Aspect.STATICS,
            name -> {
              MemberList members = new MemberList(file, TypeUse.generic(type), true);
              members.addConstructors();
              if (!isAlwaysCopied(type)) {
                members.add(
                    "[Symbol.hasInstance](value: unknown): value is " + of(TypeUse.of(type)));
              }
              members.addNamed();
              return "interface " + name + " " + members.block();
            }));
  }
}
