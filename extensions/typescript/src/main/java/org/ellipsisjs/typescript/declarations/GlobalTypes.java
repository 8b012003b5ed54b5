package org.ellipsisjs.typescript.declarations;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ellipsisjs.spi.DeclarationWriter.AnyInstance;
import org.jspecify.annotations.Nullable;

/** Declares the globals: those of the builder, the console, and the ways to Java's classes. */
final class GlobalTypes {
  /** A map with more keys is a table, and not an object with known properties. */
  private static final int MOST_PROPERTIES = 100;

  private static final int DEEPEST = 50;

  /** It merges with the declarations of the DOM and of Node. */
  private static final String CONSOLE =
      "interface Console "
          + TsText.block(
              Stream.of("debug", "error", "info", "log", "table", "trace", "warn")
                  .map(name -> name + "(...data: any[]): void;")
                  .toList());

  private static final String JAVA_FUNCTIONS =
      """
      from<T>(elements: Iterable<T>): T[];
      to(elements: object, type?: unknown): any;
      extend(...typesAndMethods: unknown[]): any;
      super(adapter: object): any;
      typeName(type: unknown): string | undefined;
      isType(value: unknown): boolean;
      isJavaObject(value: unknown): boolean;
      isJavaFunction(value: unknown): boolean;
      isScriptObject(value: unknown): boolean;
      isScriptFunction(value: unknown): boolean;
      asJSONCompatible(value: unknown): any;""";

  private final DeclarationFile file;

  /** The containers around the value in hand. */
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

  GlobalTypes(DeclarationFile file) {
    this.file = file;
  }

  String declare() {
    Map<String, String> types = new TreeMap<>(Map.of("console", "Console"));
    if (file.granted.everything() || !file.granted.classes().isEmpty()) {
      addJava(types);
    }
    file.granted.globals().forEach((name, value) -> types.put(name, typeOf(value).toString()));
    List<String> variables = new ArrayList<>(List.of(CONSOLE));
    List<String> others = new ArrayList<>();
    types.forEach(
        (name, type) -> {
          if (TsText.isVariable(name)) {
            variables.add("var " + name + ": " + type + ";");
          } else {
            others.add(TsText.quoted(name) + ": " + type + ";");
          }
        });
    String text = "declare global " + TsText.block(variables) + "\n";
    return others.isEmpty()
        ? text
        : text
            + "\n/** The properties of globalThis whose names no variable can have. */\n"
            + ("export interface Globals " + TsText.block(others) + "\n");
  }

  private void addJava(Map<String, String> types) {
    List<Class<?>> classes =
        file.granted.classes().stream()
            .distinct()
            .sorted(Comparator.comparing(Class::getName))
            .toList();
    List<String> functions = new ArrayList<>();
    for (Class<?> type : classes) {
      TsType names =
          TsType.union(
              Stream.of(type.getName(), type.getCanonicalName())
                  .filter(Objects::nonNull)
                  .map(name -> TsType.of(TsText.quoted(name))));
      functions.add("type(name: " + names + "): " + file.references.staticSide(type) + ";");
    }
    if (file.granted.everything()) {
      functions.add("type(name: string): any;");
    }
    functions.add(JAVA_FUNCTIONS);
    types.put("Java", TsText.block(functions));
    for (String root : List.of("java", "javax", "com", "org", "")) {
      String prefix = root.isEmpty() ? "" : root + ".";
      List<Class<?>> below =
          classes.stream().filter(each -> each.getName().startsWith(prefix)).toList();
      if (file.granted.everything() || !below.isEmpty()) {
        types.put(
            root.isEmpty() ? "Packages" : root,
            file.granted.everything() ? "any" : packageOf(below, root.isEmpty() ? 0 : 1));
      }
    }
  }

  /** For classes whose names have so many parts in common. */
  private String packageOf(List<Class<?>> classes, int depth) {
    Map<String, List<Class<?>>> byPart = new TreeMap<>();
    for (Class<?> type : classes) {
      byPart.computeIfAbsent(partsOf(type).get(depth), unused -> new ArrayList<>()).add(type);
    }
    List<String> members = new ArrayList<>();
    byPart.forEach(
        (part, below) ->
            members.add(
                TsText.key(part)
                    + ": "
                    + (partsOf(below.get(0)).size() == depth + 1
                        ? file.references.staticSide(below.get(0)).toString()
                        : packageOf(below, depth + 1))));
    return TsText.inline(members);
  }

  private static List<String> partsOf(Class<?> type) {
    return List.of(type.getName().split("\\.", -1));
  }

  /** A running collection has no type arguments, so its contents stand in for them. */
  private TsType typeOf(@Nullable Object value) {
    if (value == null) {
      return TsType.of("null");
    } else if (value instanceof AnyInstance any) {
      return file.copied.of(TypeUse.of(any.type()), false);
    } else if (open.size() > DEEPEST || !open.add(value)) {
      return TsType.UNKNOWN;
    }
    Class<?> type =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    boolean isDeclared =
        file.granted.convertedTo(type) != null || file.granted.copyingOf(type, false) != null;
    TsType contents = isDeclared ? null : byContents(value);
    open.remove(value);
    return contents != null ? contents : file.copied.of(TypeUse.of(type), false);
  }

  private @Nullable TsType byContents(Object value) {
    if (value instanceof Set<?> set) {
      return TsType.applied("Set", unionOf(set));
    } else if (value instanceof Collection<?> elements) {
      return unionOf(elements).array();
    } else if (value instanceof Optional<?> optional) {
      return optional.map(this::typeOf).orElse(TsType.UNKNOWN).or("null");
    }
    return value instanceof Map<?, ?> map ? mapOf(map) : null;
  }

  private TsType mapOf(Map<?, ?> map) {
    if (!map.keySet().stream().allMatch(key -> key instanceof String || key instanceof Enum)) {
      return TsType.applied("Map", unionOf(map.keySet()), unionOf(map.values()));
    } else if (map.isEmpty() || map.size() > MOST_PROPERTIES) {
      return TsType.applied("Record", TsType.STRING, unionOf(map.values()));
    }
    Map<String, String> properties = new TreeMap<>();
    map.forEach(
        (key, value) -> {
          String name = key instanceof Enum<?> constant ? constant.name() : (String) key;
          properties.put(name, TsText.key(name) + ": " + typeOf(value));
        });
    TsType object = TsType.of(TsText.inline(List.copyOf(properties.values())));
    return object.and(TsType.applied("Record", TsType.STRING, unionOf(map.values())));
  }

  /** The order of a hashed collection must not show. */
  private TsType unionOf(Collection<?> values) {
    if (values.isEmpty()) {
      return TsType.UNKNOWN;
    }
    List<String> members = TsType.union(values.stream().map(this::typeOf)).members();
    return new TsType(members.stream().sorted().toList());
  }
}
