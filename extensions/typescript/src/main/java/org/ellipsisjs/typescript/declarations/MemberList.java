package org.ellipsisjs.typescript.declarations;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.JavaMembers;
import org.jspecify.annotations.Nullable;

/** The members of one side of a class, as the core's {@code JavaMembers} arranges them. */
final class MemberList {
  private final DeclarationFile file;
  private final TypeUse self;
  private final boolean statics;
  private final SortedMap<String, List<Method>> methods;
  private final Set<String> lines = new LinkedHashSet<>();

  MemberList(DeclarationFile file, TypeUse self, boolean statics) {
    this.file = file;
    this.self = self;
    this.statics = statics;
    methods = CallSignature.byName(file.visible.methodsOf(self.raw(), statics).stream());
  }

  void add(String member) {
    lines.add(member + ";");
  }

  boolean hasMethod(String name) {
    return methods.containsKey(name);
  }

  String block() {
    return TsText.block(List.copyOf(lines));
  }

  void addConstructors() {
    String variables = file.table.parameters(self.arguments());
    for (Constructor<?> each : file.visible.constructorsOf(self.raw())) {
      TypeScope scope = TypeScope.of(self, each);
      add(
          "new "
              + CallSignature.of(each, scope, file.arguments::of, file.references.of(self))
                  .generic(variables));
    }
  }

  /** An object of a functional interface can be called. */
  void addCalls() {
    VisibleMembers.lineOf(self.raw()).stream()
        .filter(type -> type.isAnnotationPresent(FunctionalInterface.class))
        .flatMap(type -> Arrays.stream(type.getMethods()))
        .filter(JavaMembers::needsImplementing)
        .findFirst()
        .map(method -> methods.get(method.getName()))
        .ifPresent(overloads -> overloads.forEach(each -> add(signatureOf(each).toString())));
  }

  void addNamed() {
    Set<String> taken = new HashSet<>(methods.keySet());
    Map<String, List<Method>> plain = new TreeMap<>(methods);
    if (self.raw().isRecord() && !statics) {
      for (RecordComponent component : self.raw().getRecordComponents()) {
        if (plain.remove(component.getName()) != null) {
          addProperty(component.getName(), component.getAccessor(), null);
        }
      }
    }
    for (Field field : file.visible.fieldsOf(self.raw(), statics)) {
      if (taken.add(field.getName())) {
        addProperty(field.getName(), field, Modifier.isFinal(field.getModifiers()) ? null : field);
      }
    }
    if (statics || !(self.is(List.class) || self.is(Map.class))) {
      addBeanProperties(taken);
    }
    plain.forEach(
        (name, overloads) -> overloads.forEach(each -> add(TsText.key(name) + signatureOf(each))));
  }

  private void addBeanProperties(Set<String> taken) {
    for (ForeignMember member : JavaMembers.propertiesOf(self.raw(), statics)) {
      if (member.kind() == ForeignMember.Kind.PROPERTY && !taken.contains(member.name())) {
        addProperty(member.name(), find(member.getter(), 0), find(member.setter(), 1));
      }
    }
  }

  private @Nullable Method find(@Nullable ForeignMember accessor, int count) {
    return accessor == null
        ? null
        : methods.getOrDefault(accessor.name(), List.of()).stream()
            .filter(method -> method.getParameterCount() == count)
            .findFirst()
            .orElse(null);
  }

  private void addProperty(String name, @Nullable Member reader, @Nullable Member writer) {
    String key = TsText.key(name);
    TsType read = reader == null ? null : file.references.of(typeOf(reader));
    TsType written = writer == null ? null : file.arguments.of(typeOf(writer));
    if (read != null && (written == null || written.equals(read))) {
      add((written == null ? "readonly " : "") + key + ": " + read);
    } else if (written != null) {
      add("get " + key + "(): " + (read == null ? "undefined" : read));
      add("set " + key + "(value: " + written + ")");
    }
  }

  private TypeUse typeOf(Member member) {
    return TypeScope.of(self, member).valueOf(member);
  }

  private CallSignature signatureOf(Method method) {
    // A variable of the method must not hide one of the class that an inherited type names.
    List<TypeVariable<?>> own = new ArrayList<>(List.of(method.getTypeParameters()));
    own.removeIf(variable -> !statics && self.arguments().contains(TypeUse.named(variable)));
    TypeScope scope = TypeScope.of(self, method).keeping(own);
    return CallSignature.of(
            method, scope, file.arguments::of, file.references.of(scope.resultOf(method)))
        .generic(file.table.parameters(scope.own().values()));
  }
}
