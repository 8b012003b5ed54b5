package org.ellipsisjs.typescript.declarations;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.ellipsisjs.spi.DeclarationWriter.AnyInstance;
import org.jspecify.annotations.Nullable;

/** The arguments of {@link TypesTool}. It throws an IllegalArgumentException for a bad one. */
final class TypesOptions {
  static final String HELP =
      """
      Usage: ellipsis types [options] [INTERFACES]

      Writes TypeScript's declarations for the Java interfaces that a script implements, and for
      what it is granted. Each option that grants may be given several times.

      Options:
        -cp, --class-path PATH    where the application's classes are; FOLDER/* is every jar there
        -o, --output FILE         write to FILE, and not to standard output
        --builder CLASS#METHOD    start from the ScriptBuilder that this static method returns
        --global NAME=CLASS       a global that is an instance of the class
        --allow CLASS             as ScriptBuilder.allow
        --data-class CLASS        as ScriptBuilder.dataClasses
        --data-package NAME       as ScriptBuilder.dataPackage
        --converter CLASS=DATA    a converter from the one class to the other
        --temporal                as ScriptBuilder.temporal
        --allow-all-access        as ScriptBuilder.allowAllAccess
        -h, --help                print this text
      """;

  private static final Map<String, String> SHORT =
      Map.of("-cp", "--class-path", "-o", "--output", "-h", "--help");
  private static final List<String> FLAGS = List.of("--temporal", "--allow-all-access", "--help");
  private static final List<String> SINGLE = List.of("--output", "--builder");
  private static final List<String> REPEATED =
      List.of(
          "--class-path", "--global", "--allow", "--data-class", "--data-package", "--converter");

  private final Map<String, List<String>> values = new HashMap<>();
  private final List<String> interfaces = new ArrayList<>();

  TypesOptions(List<String> words) {
    if (words.isEmpty()) {
      throw new IllegalArgumentException("name an interface or a grant (see --help)");
    }
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.startsWith("-")) {
        readOption(word, rest);
      } else {
        interfaces.add(word);
      }
    }
  }

  private void readOption(String word, Iterator<String> rest) {
    String[] parts = word.split("=", 2);
    String name = SHORT.getOrDefault(parts[0], parts[0]);
    List<String> given = values.computeIfAbsent(name, unused -> new ArrayList<>());
    if (FLAGS.contains(name) && parts.length == 1) {
      return;
    } else if (!SINGLE.contains(name) && !REPEATED.contains(name)) {
      throw new IllegalArgumentException("bad option: " + word + " (see --help)");
    } else if (SINGLE.contains(name) && !given.isEmpty()) {
      throw new IllegalArgumentException(name + " can be given only once");
    }
    String value =
        parts.length == 1 && rest.hasNext()
            ? rest.next()
            : word.substring(parts[0].length()).replaceFirst("=", "");
    if (value.isEmpty()) {
      throw new IllegalArgumentException(name + " requires a value");
    }
    given.add(value);
  }

  private List<String> all(String option) {
    return values.getOrDefault(option, List.of());
  }

  boolean wantsHelp() {
    return values.containsKey("--help");
  }

  @Nullable Path output() {
    return all("--output").stream().map(Path::of).findFirst().orElse(null);
  }

  URL[] classPath() throws IOException {
    List<URL> places = new ArrayList<>();
    for (String path : all("--class-path")) {
      for (String entry : path.split(File.pathSeparator, -1)) {
        for (Path place : placesOf(entry)) {
          places.add(place.toUri().toURL());
        }
      }
    }
    return places.toArray(new URL[0]);
  }

  private static List<Path> placesOf(String entry) throws IOException {
    if (!entry.endsWith("*")) {
      return List.of(Path.of(entry));
    }
    try (Stream<Path> files = Files.list(Path.of(entry.substring(0, entry.length() - 1)))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  Class<?>[] interfaces(ClassLoader loader) {
    return classes(interfaces, loader);
  }

  ScriptBuilder builder(ClassLoader loader) throws ReflectiveOperationException {
    ScriptBuilder builder =
        all("--builder").isEmpty() ? Script.fromText("") : made(all("--builder").get(0), loader);
    builder.allow(classes(all("--allow"), loader));
    builder.dataClasses(classes(all("--data-class"), loader));
    all("--data-package").forEach(builder::dataPackage);
    for (String global : all("--global")) {
      List<String> pair = split(global, '=', "--global NAME=CLASS");
      builder.global(pair.get(0), new AnyInstance(find(pair.get(1), loader)));
    }
    for (String converter : all("--converter")) {
      Class<?>[] pair = classes(split(converter, '=', "--converter CLASS=DATA"), loader);
      // No script runs, so neither function is called.
      builder.converter(pair[0], pair[1], value -> null, value -> null);
    }
    if (values.containsKey("--temporal")) {
      builder.temporal();
    }
    return values.containsKey("--allow-all-access") ? builder.allowAllAccess() : builder;
  }

  private static ScriptBuilder made(String name, ClassLoader loader)
      throws ReflectiveOperationException {
    List<String> pair = split(name, '#', "--builder CLASS#METHOD");
    for (Method method : find(pair.get(0), loader).getDeclaredMethods()) {
      if (method.getName().equals(pair.get(1))
          && method.getParameterCount() == 0
          && method.getReturnType() == ScriptBuilder.class
          && Modifier.isStatic(method.getModifiers())
          && method.trySetAccessible()
          && method.invoke(null) instanceof ScriptBuilder builder) {
        return builder;
      }
    }
    throw new IllegalArgumentException(
        name + " is not a static method without parameters that returns a ScriptBuilder");
  }

  private static List<String> split(String value, char sign, String form) {
    int at = value.lastIndexOf(sign);
    if (at <= 0 || at == value.length() - 1) {
      throw new IllegalArgumentException("expected " + form + ", not " + value);
    }
    return List.of(value.substring(0, at), value.substring(at + 1));
  }

  private static Class<?>[] classes(List<String> names, ClassLoader loader) {
    return names.stream().map(name -> find(name, loader)).toArray(Class<?>[]::new);
  }

  /** A nested class may be written with dots, as in source code. */
  private static Class<?> find(String name, ClassLoader loader) {
    for (String binary = name; ; ) {
      try {
        return Class.forName(binary, false, loader);
      } catch (ClassNotFoundException absent) {
        int dot = binary.lastIndexOf('.');
        if (dot < 0) {
          throw new IllegalArgumentException(name + " is not on the class path", absent);
        }
        binary = binary.substring(0, dot) + '$' + binary.substring(dot + 1);
      }
    }
  }
}
