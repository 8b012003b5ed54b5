package org.ellipsisjs.testrunner.coverage;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.realm.Coverage;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;

/** The statements, functions and branches of one parse of a file, with their counters. */
final class FileCounts {
  /** A branch has a counter for each of its ways, and the others have one. */
  private record Place(int start, int end, String name, List<long[]> counters) {}

  final Coverage.Counters counters =
      new Coverage.Counters(new IdentityHashMap<>(), new IdentityHashMap<>());

  private final Source source;
  private final List<Place> statements = new ArrayList<>();
  private final List<Place> functions = new ArrayList<>();
  private final List<Place> branches = new ArrayList<>();

  FileCounts(Source source) {
    this.source = source;
  }

  /** The translator passes over the links of a long chain, but never over their tests. */
  long[] counterOf(Syntax syntax) {
    Syntax first = syntax instanceof Statement.If choice ? choice.test() : syntax;
    while (first instanceof Expression.Conditional choice) {
      first = choice.test();
    }
    return counters.entered().computeIfAbsent(first, unused -> new long[1]);
  }

  long[] counterOfSkipping(Statement.If choice) {
    return counters.skipped().computeIfAbsent(choice, unused -> new long[1]);
  }

  /** It is reported at {@code shown}, and has run whenever {@code counted} has. */
  void addStatement(Syntax shown, Syntax counted) {
    statements.add(new Place(shown.start(), shown.end(), "", List.of(counterOf(counted))));
  }

  void addFunction(FunctionSyntax function, int start) {
    String name = function.name() == null ? "" : function.name();
    functions.add(new Place(start, function.end(), name, List.of(counterOf(function))));
  }

  void addBranch(Syntax whole, List<long[]> ways) {
    if (!ways.isEmpty()) {
      branches.add(new Place(whole.start(), whole.end(), "", ways));
    }
  }

  /** As {@code coverage.d.ts} describes it. */
  Map<String, Object> toData() {
    return Map.of(
        "file", source.getPath(),
        "statements", toData(statements),
        "functions", toData(functions),
        "branches", toData(branches));
  }

  private List<Map<String, Object>> toData(List<Place> places) {
    return places.stream()
        .map(
            place ->
                Map.<String, Object>of(
                    "start", place.start,
                    "end", place.end,
                    "line", source.getLineNumber(place.start),
                    "name", place.name,
                    "counts", place.counters.stream().map(counter -> counter[0]).toList()))
        .toList();
  }
}
