package org.ellipsisjs.tests;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Language;

/**
 * Describes what a build offers to programs, a line for each thing. It uses only the API, so it
 * also runs on an earlier release.
 */
public final class Surface {
  private Surface() {}

  /** The argument is the jar of {@code ellipsis-core}, or its folder of classes. */
  public static void main(String[] arguments) throws Exception {
    describe(Path.of(arguments[0])).forEach(System.out::println);
  }

  static Set<String> describe(Path core) throws IOException, ClassNotFoundException {
    Set<String> lines = new TreeSet<>();
    try (FileSystem jar = Files.isDirectory(core) ? null : FileSystems.newFileSystem(core);
        Stream<Path> files =
            Files.list((jar == null ? core : jar.getPath("/")).resolve("org/ellipsisjs"))) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".class")) {
          addType(Class.forName("org.ellipsisjs." + name.replace(".class", "")), lines);
        }
      }
    }
    addOptions(lines);
    ScriptEngineFactory factory =
        new ScriptEngineManager().getEngineByName("ellipsis").getFactory();
    factory.getNames().forEach(name -> lines.add("engine name " + name));
    factory.getExtensions().forEach(name -> lines.add("engine extension " + name));
    factory.getMimeTypes().forEach(name -> lines.add("engine type " + name));
    return lines;
  }

  private static void addType(Class<?> type, Set<String> lines) {
    for (Class<?> at = type; at != null; at = at.getEnclosingClass()) {
      if (!Modifier.isPublic(at.getModifiers())) {
        return;
      }
    }
    lines.add(type.toGenericString() + " extends " + type.getGenericSuperclass());
    for (Type implemented : type.getGenericInterfaces()) {
      lines.add(type.getName() + " implements " + implemented.getTypeName());
    }
    Stream.of(type.getConstructors()).forEach(each -> lines.add(each.toGenericString()));
    Stream.of(type.getFields()).forEach(each -> lines.add(each.toGenericString()));
    Stream.of(type.getDeclaredMethods())
        .filter(each -> Modifier.isPublic(each.getModifiers()))
        .forEach(each -> lines.add(each.toGenericString()));
  }

  private static void addOptions(Set<String> lines) {
    try (Engine engine =
        Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build()) {
      Language language = engine.getLanguages().get("ellipsis");
      language.getMimeTypes().forEach(type -> lines.add("source type " + type));
      for (OptionDescriptor option : language.getOptions()) {
        lines.add(
            "option %s, %s, a %s, by default '%s'"
                .formatted(
                    option.getName(),
                    option.getStability(),
                    option.getKey().getType().getName(),
                    option.getKey().getDefaultValue()));
      }
    }
  }
}
