package org.ellipsisjs.processor;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * A static method or node class, with the built-ins that it implements.
 *
 * @param statements the code that runs it on {@code frame}
 * @param node absent for a static method
 */
record Implementation(List<Declaration> declarations, String statements, Optional<Child> node) {

  /** A node's class, and the expression that makes an instance. */
  record Child(String type, String creation) {}

  static Implementation of(Element element, List<Declaration> declarations, Elements elements)
      throws InvalidBuiltinException {
    boolean constructor = declarations.get(0).isConstructor();
    if (declarations.stream().anyMatch(other -> other.isConstructor() != constructor)) {
      throw new InvalidBuiltinException(
          "A constructor takes new.target first, so it cannot also be another kind of built-in");
    }
    if (element instanceof ExecutableElement method
        && has(method, Modifier.STATIC)
        && method.getEnclosingElement() instanceof TypeElement owner) {
      String target = owner.getQualifiedName().toString();
      return new Implementation(
          declarations, Invocation.statements(target, method, constructor), Optional.empty());
    }
    if (element instanceof TypeElement type) {
      if (has(type, Modifier.PRIVATE)
          || (type.getNestingKind().isNested() && !has(type, Modifier.STATIC))) {
        throw new InvalidBuiltinException("A nested built-in node must be static and not private");
      }
      String name = type.getQualifiedName().toString();
      String creation =
          has(type, Modifier.ABSTRACT) ? dslClass(type, true) + ".create()" : "new " + name + "()";
      return new Implementation(
          declarations,
          Invocation.statements("node", executeMethod(type, elements), constructor),
          Optional.of(new Child(name, creation)));
    }
    throw new InvalidBuiltinException("@Builtin belongs on a static method or a node class");
  }

  private static ExecutableElement executeMethod(TypeElement type, Elements elements)
      throws InvalidBuiltinException {
    boolean isAbstract = has(type, Modifier.ABSTRACT);
    List<ExecutableElement> named =
        ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
            .filter(method -> method.getSimpleName().contentEquals("execute"))
            .toList();
    List<ExecutableElement> candidates =
        named.stream()
            .filter(method -> has(method, Modifier.ABSTRACT) == isAbstract)
            .filter(method -> named.stream().noneMatch(m -> elements.overrides(m, method, type)))
            .toList();
    if (candidates.size() != 1) {
      throw new InvalidBuiltinException(
          "A built-in node needs exactly one "
              + (isAbstract ? "abstract " : "")
              + "method named execute, but has "
              + candidates.size());
    }
    return candidates.get(0);
  }

  /** The class that Truffle's DSL generates for a node, or for a class that only holds nodes. */
  private static String dslClass(TypeElement type, boolean isNode) {
    String name =
        type.getEnclosingElement() instanceof TypeElement outer
            ? dslClass(outer, hasSpecializations(outer)) + "." + type.getSimpleName()
            : type.getQualifiedName().toString();
    return isNode ? name.replaceFirst("Node$", "") + "NodeGen" : name + "Factory";
  }

  private static boolean hasSpecializations(TypeElement type) {
    return type.getEnclosedElements().stream()
        .flatMap(member -> member.getAnnotationMirrors().stream())
        .map(annotation -> annotation.getAnnotationType().toString())
        .anyMatch("com.oracle.truffle.api.dsl.Specialization"::equals);
  }

  private static boolean has(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }
}
