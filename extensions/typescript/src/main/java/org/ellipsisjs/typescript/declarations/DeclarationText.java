package org.ellipsisjs.typescript.declarations;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.ellipsisjs.runtime.foreign.JavaMembers;
import org.ellipsisjs.spi.DeclarationWriter;
import org.ellipsisjs.typescript.declarations.TypeTable.Aspect;

/** Puts a file together: the script's interfaces, its globals, and all that they lead to. */
public final class DeclarationText implements DeclarationWriter {
  @Override
  public String write(Granted granted, List<Class<?>> interfaces) {
    DeclarationFile file = new DeclarationFile(granted);
    for (Class<?> type : interfaces) {
      if (!type.isInterface()) {
        throw new IllegalArgumentException(type.getName() + " is not an interface");
      }
      file.table.declare(
          type, Aspect.EXPORTS, name -> "interface " + name + " " + exportsOf(type, file));
    }
    String types = file.table.finish(new GlobalTypes(file).declare());
    return TypesTool.HEADER + "\n\n" + types + file.support.declare() + "\nexport {};\n";
  }

  /** They are properties, since TypeScript checks the parameters of a method only loosely. */
  private static String exportsOf(Class<?> type, DeclarationFile file) {
    TypeUse self = TypeUse.of(type);
    List<String> lines = new ArrayList<>();
    Stream<Method> methods =
        Arrays.stream(type.getMethods())
            .filter(method -> !Modifier.isStatic(method.getModifiers()))
            .filter(method -> !method.isBridge() && !JavaMembers.isOfObject(method));
    CallSignature.byName(methods)
        .forEach(
            (name, overloads) ->
                lines.add(
                    TsText.key(name)
                        + (overloads.stream().allMatch(Method::isDefault) ? "?: " : ": ")
                        + CallSignature.functionType(
                            overloads.stream().map(each -> exportOf(self, each, file)).toList())
                        + ";"));
    return TsText.block(lines);
  }

  private static CallSignature exportOf(TypeUse self, Method method, DeclarationFile file) {
    TypeScope scope = TypeScope.of(self, method);
    TypeUse result = scope.resultOf(method);
    if (result.raw() != Object.class && result.raw().isAssignableFrom(CompletableFuture.class)) {
      result = result.arguments().get(0);
    }
    TsType given = file.results.of(result, false);
    return CallSignature.of(
        method,
        scope,
        use -> file.copied.of(use, false),
        result.boxed() == Void.class ? TsType.of("void") : file.support.awaitable(given));
  }
}
