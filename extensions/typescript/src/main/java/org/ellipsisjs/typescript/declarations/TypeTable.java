package org.ellipsisjs.typescript.declarations;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The named types of one file. A name depends on which others there are, so until {@link #finish} a
 * mark stands in the text for it.
 */
final class TypeTable {
  /** What one of a class's declarations is for. The first that a class has gets the bare name. */
  enum Aspect {
    EXPORTS("Exports", "The exports that implement "),
    COPY("Copy", "A copy of "),
    NESTED_COPY("Nested", "Within a bean, a copy of "),
    REFERENCE("Ref", "A reference to "),
    INPUT("Input", "What a script may give as "),
    NESTED_INPUT("NestedInput", "Within a bean, what a script may give as "),
    STATICS("Class", "The class ");

    private final String suffix;
    private final String purpose;

    Aspect(String suffix, String purpose) {
      this.suffix = suffix;
      this.purpose = purpose;
    }
  }

  private record Key(Class<?> type, Aspect aspect) {}

  /** No text that {@link TsText} spells has this character. */
  private static final Pattern MARK = Pattern.compile("\0[^\0]+\0");

  private final Map<String, Key> marks = new HashMap<>();
  private final Map<Key, String> texts = new HashMap<>();
  private final Deque<Runnable> unwritten = new ArrayDeque<>();
  private final Set<String> variables = new HashSet<>();

  /** Gives the name. {@code declaration} later makes the text of it, once, so types may recurse. */
  String declare(Class<?> type, Aspect aspect, UnaryOperator<String> declaration) {
    Key key = new Key(type, aspect);
    // Unions are sorted with the marks in them, so a mark must not depend on what came before.
    String mark = "\0" + TsText.quoted(type.getName()) + aspect + "\0";
    if (marks.putIfAbsent(mark, key) == null) {
      unwritten.add(() -> texts.put(key, declaration.apply(mark)));
    }
    return mark;
  }

  /** A list of type parameters, which then hide no declaration. */
  String parameters(Collection<TypeUse> uses) {
    List<String> names = uses.stream().map(use -> Objects.requireNonNull(use.variable())).toList();
    variables.addAll(names);
    return TsText.angled(names);
  }

  /** The text, followed by all declarations in the order of their names. */
  String finish(String text) {
    while (!unwritten.isEmpty()) {
      unwritten.remove().run();
    }
    Map<Key, String> names = chooseNames();
    StringBuilder all = new StringBuilder(text);
    for (Key key : marks.values().stream().sorted(Comparator.comparing(names::get)).toList()) {
      all.append('\n').append(TsText.comment(key.aspect.purpose + key.type.getName()));
      all.append("export ").append(texts.get(key)).append('\n');
    }
    return MARK.matcher(all)
        .replaceAll(mark -> Matcher.quoteReplacement(names.get(marks.get(mark.group()))));
  }

  private Map<Key, String> chooseNames() {
    Map<Class<?>, String> stems =
        stemsOf(marks.values().stream().map(Key::type).distinct().toList());
    Set<String> taken = new HashSet<>(variables);
    Set<Class<?>> named = new HashSet<>();
    Map<Key, String> names = new HashMap<>();
    Comparator<Key> order =
        Comparator.comparing(Key::aspect).thenComparing(key -> key.type.getName());
    for (Key key : marks.values().stream().sorted(order).toList()) {
      boolean isBare = key.aspect.compareTo(Aspect.REFERENCE) <= 0 && named.add(key.type);
      String name = stems.get(key.type) + (isBare ? "" : key.aspect.suffix);
      name = TsText.isFreeForType(name) ? name : "Java" + name;
      while (!TsText.isFreeForType(name) || !taken.add(name)) {
        name += "_";
      }
      names.put(key, name);
    }
    return names;
  }

  /** The simple name; where that clashes, with the enclosing classes; and else with the package. */
  private static Map<Class<?>, String> stemsOf(List<Class<?>> types) {
    List<Function<Class<?>, String>> spellings =
        List.of(Class::getSimpleName, type -> type.getName().replaceFirst(".*\\.", ""));
    Map<Class<?>, String> stems = new HashMap<>();
    for (Function<Class<?>, String> spelling : spellings) {
      for (List<Class<?>> same : types.stream().collect(Collectors.groupingBy(spelling)).values()) {
        if (same.size() == 1) {
          stems.putIfAbsent(same.get(0), spelling.apply(same.get(0)));
        }
      }
    }
    types.forEach(type -> stems.putIfAbsent(type, type.getName()));
    stems.replaceAll((type, stem) -> TsText.identifier(stem.replace('$', '_')));
    return stems;
  }
}
