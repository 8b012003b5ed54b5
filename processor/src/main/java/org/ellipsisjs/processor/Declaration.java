package org.ellipsisjs.processor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;

/**
 * One {@code @Builtin} annotation. The kind is the name of an enum constant. So is the owner,
 * unless it is a string literal.
 */
record Declaration(String owner, String name, int length, String kind, int attributes) {

  static List<Declaration> allOn(Element element, Elements elements)
      throws InvalidBuiltinException {
    List<Declaration> declarations = new ArrayList<>();
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      String type = annotation.getAnnotationType().toString();
      if (type.equals(RuntimeNames.BUILTIN)) {
        declarations.add(read(annotation, elements));
      } else if (type.equals(RuntimeNames.BUILTIN_LIST)) {
        for (Object repeated : member(valuesOf(annotation, elements), "value", List.class)) {
          if (!(repeated instanceof AnnotationMirror mirror)) {
            throw unresolved("value");
          }
          declarations.add(read(mirror, elements));
        }
      }
    }
    return declarations;
  }

  boolean isConstructor() {
    return kind.equals("CONSTRUCTOR");
  }

  /** What no two declarations may share. */
  String identity() {
    return kind + " \"" + name + "\" of " + owner;
  }

  private static Declaration read(AnnotationMirror annotation, Elements elements)
      throws InvalidBuiltinException {
    Map<String, Object> values = valuesOf(annotation, elements);
    String owner = member(values, "owner", VariableElement.class).getSimpleName().toString();
    String named = member(values, "of", String.class);
    if (owner.equals("NAMED") == named.isEmpty()) {
      throw new InvalidBuiltinException("A @Builtin needs exactly one of owner and of");
    }
    return new Declaration(
        named.isEmpty() ? owner : elements.getConstantExpression(named),
        member(values, "name", String.class),
        member(values, "length", Integer.class),
        member(values, "kind", VariableElement.class).getSimpleName().toString(),
        member(values, "attributes", Integer.class));
  }

  private static Map<String, Object> valuesOf(AnnotationMirror annotation, Elements elements) {
    Map<String, Object> values = new HashMap<>();
    elements
        .getElementValuesWithDefaults(annotation)
        .forEach((key, value) -> values.put(key.getSimpleName().toString(), value.getValue()));
    return values;
  }

  private static <T> T member(Map<String, Object> values, String name, Class<T> type)
      throws InvalidBuiltinException {
    Object value = values.get(name);
    if (!type.isInstance(value)) {
      throw unresolved(name);
    }
    return type.cast(value);
  }

  private static InvalidBuiltinException unresolved(String name) {
    return new InvalidBuiltinException("The " + name + " of this @Builtin cannot be resolved");
  }
}
