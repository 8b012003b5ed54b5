package org.ellipsisjs.typescript.declarations;

import java.util.List;
import java.util.stream.Stream;

/** A union of TypeScript's types. With no member, it is {@code never}. */
record TsType(List<String> members) {
  static final TsType NEVER = of();
  static final TsType UNKNOWN = of("unknown");
  static final TsType ANY = of("any");
  static final TsType STRING = of("string");
  static final TsType NUMBER = of("number");
  static final TsType NUMERIC = of("number", "bigint");

  static TsType of(String... members) {
    return new TsType(List.of(members));
  }

  static TsType union(Stream<TsType> types) {
    return types.reduce(NEVER, TsType::or);
  }

  static TsType applied(String name, TsType... arguments) {
    return applied(name, List.of(arguments));
  }

  static TsType applied(String name, List<TsType> arguments) {
    return of(name + TsText.angled(arguments.stream().map(TsType::toString).toList()));
  }

  TsType or(String... others) {
    return or(of(others));
  }

  TsType or(TsType other) {
    List<String> all = Stream.concat(members.stream(), other.members.stream()).distinct().toList();
    if (all.contains("any")) {
      return ANY;
    }
    return all.contains("unknown") ? UNKNOWN : new TsType(all);
  }

  /** For two that are no unions. */
  TsType and(TsType other) {
    return of(this + " & " + other);
  }

  TsType array() {
    return toString().contains(" ") ? of("(" + this + ")[]") : of(this + "[]");
  }

  @Override
  public String toString() {
    return members.isEmpty() ? "never" : String.join(" | ", members);
  }
}
