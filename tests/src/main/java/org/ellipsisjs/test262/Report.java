package org.ellipsisjs.test262;

import java.io.PrintStream;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ellipsisjs.test262.Outcome.Kind;

/** Collects outcomes, and prints those that differ from the expected failures. */
final class Report {
  private final Settings settings;
  private final ListFile expected;
  private final PrintStream out;
  private final SortedMap<String, Outcome> outcomes = new TreeMap<>();
  private int differences;

  Report(Settings settings, ListFile expected, PrintStream out) {
    this.settings = settings;
    this.expected = expected;
    this.out = out;
  }

  synchronized void add(String path, Outcome outcome) {
    outcomes.put(path, outcome);
    boolean listed = expected.reasons().containsKey(path);
    // A Java exception or a hang is never expected.
    boolean differs = outcome.failed() ? !listed || outcome.kind() != Kind.FAIL : listed;
    if (differs) {
      differences++;
    }
    if (differs && !outcome.failed()) {
      out.println(outcome.kind() + " " + path + "  but is listed as an expected failure");
    } else if (differs || (outcome.failed() && settings.verbose())) {
      String detail = settings.verbose() ? outcome.detail().strip() : outcome.summary();
      out.println((differs ? outcome.kind() : "KNOWN") + " " + path + "  " + detail);
    }
  }

  synchronized String progress(int total) {
    return outcomes.size() + " of " + total + " files, " + differences + " unexpected";
  }

  /** Prints the table, and returns how many files differ from the list. */
  synchronized int finish() {
    for (String path : expected.reasons().keySet()) {
      if (settings.selects(path) && !outcomes.containsKey(path)) {
        differences++;
        out.println("MISSING " + path + "  but is listed as an expected failure");
      }
    }
    Map<String, List<Outcome>> byArea =
        outcomes.entrySet().stream()
            .collect(
                Collectors.groupingBy(
                    entry -> areaOf(entry.getKey()),
                    TreeMap::new,
                    Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    out.printf(
        "%n%-44s%7s%7s%7s%7s%7s%9s%n", "Area", "Files", "Pass", "Fail", "Crash", "Hang", "Rate");
    byArea.forEach(this::printRow);
    printRow("Total", outcomes.values());
    out.println(count(outcomes.values(), Kind.OUT_OF_SCOPE) + " more need an out-of-scope feature");
    return differences;
  }

  /** Makes the list agree with this run, within the folders that ran. */
  synchronized void updateExpected() {
    Map<String, String> causes = expected.reasons();
    causes
        .keySet()
        .removeIf(
            p -> settings.selects(p) && outcomes.getOrDefault(p, Outcome.PASS).kind() != Kind.FAIL);
    outcomes.forEach(
        (path, outcome) -> {
          if (outcome.kind() == Kind.FAIL) {
            causes.putIfAbsent(path, "unexplained: " + outcome.summary());
          }
        });
  }

  synchronized boolean hasCrashOrHang() {
    return count(outcomes.values(), Kind.CRASH) + count(outcomes.values(), Kind.HANG) > 0;
  }

  private void printRow(String area, Collection<Outcome> row) {
    long files = row.size() - count(row, Kind.OUT_OF_SCOPE);
    if (files > 0) {
      long passed = count(row, Kind.PASS);
      out.printf(
          Locale.ROOT,
          "%-44s%7d%7d%7d%7d%7d%8.2f%%%n",
          area,
          files,
          passed,
          count(row, Kind.FAIL),
          count(row, Kind.CRASH),
          count(row, Kind.HANG),
          Math.floor(10_000.0 * passed / files) / 100);
    }
  }

  private static long count(Collection<Outcome> row, Kind kind) {
    return row.stream().filter(outcome -> outcome.kind() == kind).count();
  }

  /** A path's first two folders. */
  private static String areaOf(String path) {
    return path.replaceFirst("^([^/]+(?:/[^/]+)?)/.*", "$1");
  }
}
