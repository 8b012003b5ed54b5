package org.ellipsisjs.runtime.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The two forms in which a ledger is printed. */
public final class Report {
  private static final String NOTE =
      "This is what the nodes did; the compiler may still remove a list that they build or copy.";
  private static final int SHOWN_COUNTS = 10;

  private Report() {}

  public static String text(Ledger ledger) {
    List<Tally> tallies = ledger.sorted();
    StringBuilder out = new StringBuilder();
    int costly = 0;
    for (Tally tally : tallies) {
      Site site = tally.site;
      line(out, site.file() + ":" + site.line() + ":" + site.column() + ": " + site.kind().label);
      line(out, "  | " + site.excerpt().replace('\t', ' '));
      line(out, "  ran " + times(tally.runs()) + counts(tally));
      tally
          .outcomes()
          .forEach(
              (outcome, n) ->
                  line(
                      out,
                      "  " + outcome.action().label + " " + times(n) + ": " + outcome.reason()));
      line(out, "");
      costly += tally.times(Outcome.Action.BUILT) + tally.times(Outcome.Action.COPIED) > 0 ? 1 : 0;
    }
    line(out, "Variadic sites: " + tallies.size() + " ran, " + costly + " built or copied a list.");
    line(out, NOTE);
    return out.toString();
  }

  private static void line(StringBuilder out, String text) {
    out.append(Excerpt.escape(text)).append('\n');
  }

  private static String times(long n) {
    return n == 1 ? "once" : n + " times";
  }

  private static String counts(Tally tally) {
    List<String> shown = new ArrayList<>();
    for (Map.Entry<Integer, Long> count : tally.counts.entrySet()) {
      if (shown.size() == SHOWN_COUNTS) {
        shown.add(
            "and "
                + (tally.counts.size() - SHOWN_COUNTS)
                + " more up to "
                + tally.counts.lastKey());
        break;
      }
      shown.add(count.getKey() + " (" + times(count.getValue()) + ")");
    }
    return shown.isEmpty() ? "" : "; argument counts: " + String.join(", ", shown);
  }

  /** One object, with each site on a line of its own. */
  public static String json(Ledger ledger) {
    List<String> sites = new ArrayList<>();
    for (Tally tally : ledger.sorted()) {
      sites.add("\n  " + json(tally));
    }
    return "{\"note\": " + quote(NOTE) + ", \"sites\": [" + String.join(",", sites) + "\n]}\n";
  }

  private static String json(Tally tally) {
    List<String> counts = new ArrayList<>();
    tally.counts.forEach((count, n) -> counts.add(object("count", count, "times", n)));
    List<String> outcomes = new ArrayList<>();
    tally
        .outcomes()
        .forEach(
            (outcome, n) ->
                outcomes.add(
                    object(
                        "action", quote(outcome.action().label),
                        "reason", quote(outcome.reason()),
                        "times", n)));
    Site site = tally.site;
    return object(
        "kind", quote(site.kind().label),
        "file", quote(site.file()),
        "line", site.line(),
        "column", site.column(),
        "source", quote(site.excerpt()),
        "runs", tally.runs(),
        "built", tally.times(Outcome.Action.BUILT),
        "copied", tally.times(Outcome.Action.COPIED),
        "counts", counts,
        "outcomes", outcomes);
  }

  /** Names alternate with values that already print as JSON. */
  private static String object(Object... members) {
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < members.length; i += 2) {
      pairs.add("\"" + members[i] + "\": " + members[i + 1]);
    }
    return "{" + String.join(", ", pairs) + "}";
  }

  private static String quote(String text) {
    return "\"" + Excerpt.escape(text.replace("\\", "\\\\").replace("\"", "\\\"")) + "\"";
  }
}
