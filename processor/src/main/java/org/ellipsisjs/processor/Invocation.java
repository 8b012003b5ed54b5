package org.ellipsisjs.processor;

import static org.ellipsisjs.processor.RuntimeNames.ARGUMENTS;
import static org.ellipsisjs.processor.RuntimeNames.FRAME_LAYOUT;
import static org.ellipsisjs.processor.RuntimeNames.NUMBERS;
import static org.ellipsisjs.processor.RuntimeNames.STRINGS;
import static org.ellipsisjs.processor.RuntimeNames.UNDEFINED;

import java.util.StringJoiner;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** The calling convention: how a frame becomes Java arguments, and a Java result a value. */
final class Invocation {
  private Invocation() {}

  /** Statements that call {@code method} on {@code target} with {@code frame}, and return. */
  static String statements(String target, ExecutableElement method, boolean constructor)
      throws InvalidBuiltinException {
    if (method.getModifiers().contains(Modifier.PRIVATE)) {
      throw new InvalidBuiltinException("A built-in's method must not be private");
    }
    String call = target + "." + method.getSimpleName() + arguments(method, constructor);
    TypeMirror result = method.getReturnType();
    // A node picks its own number representation, where it can profile the choice.
    boolean narrowsDoubles = method.getModifiers().contains(Modifier.STATIC);
    return switch (result.getKind()) {
      case VOID -> call + ";\nreturn " + UNDEFINED + ".INSTANCE;";
      case BOOLEAN, INT, ARRAY, TYPEVAR, ERROR -> returning(call);
      case LONG -> returning(NUMBERS, call);
      case DOUBLE -> narrowsDoubles ? returning(NUMBERS, call) : returning(call);
      case DECLARED ->
          nameOf(result).equals("java.lang.String") ? returning(STRINGS, call) : returning(call);
      default ->
          throw new InvalidBuiltinException(
              "A built-in cannot return "
                  + result
                  + ": use a reference type, boolean, int, long, double or void");
    };
  }

  private static String arguments(ExecutableElement method, boolean constructor)
      throws InvalidBuiltinException {
    StringJoiner arguments = new StringJoiner(", ", "(", ")");
    int objects = 0;
    for (VariableElement parameter : method.getParameters()) {
      String type = nameOf(parameter.asType());
      if (type.equals(ARGUMENTS)) {
        arguments.add("new " + ARGUMENTS + "(frame)");
      } else if (type.equals("java.lang.Object")) {
        String first = constructor ? ".newTarget(frame)" : ".receiver(frame)";
        String later = ".argument(frame, " + (objects - 1) + ")";
        arguments.add(FRAME_LAYOUT + (objects == 0 ? first : later));
        objects++;
      } else {
        throw new InvalidBuiltinException(
            "Parameter " + parameter + " of a built-in must be Object or Arguments, not " + type);
      }
    }
    return arguments.toString();
  }

  private static String returning(String expression) {
    return "return " + expression + ";";
  }

  private static String returning(String converter, String expression) {
    return returning(converter + ".of(" + expression + ")");
  }

  /** Unlike {@code toString}, leaves type annotations out. */
  private static String nameOf(TypeMirror type) {
    return type instanceof DeclaredType declared && declared.asElement() instanceof TypeElement name
        ? name.getQualifiedName().toString()
        : type.toString();
  }
}
