package org.ellipsisjs.host.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;

/** Sets the many short entries of an array in aligned columns. */
final class Columns {
  private static final int FEWEST_ENTRIES = 7;
  private static final int MOST_COLUMNS = 15;
  private static final int COLUMNS_PER_LEVEL = 4;
  private static final int SEPARATOR = 2;

  /** A character is about this many times as tall as it is wide; the aim is a square block. */
  private static final double CHARACTER_ASPECT = 2.5;

  private Columns() {}

  /** The rows, or the entries as they are if they do not suit columns. */
  static List<String> arrange(
      List<String> entries, JsObject list, InspectOptions options, int indentation) {
    if (entries.size() < FEWEST_ENTRIES) {
      return entries;
    }
    // The note on what was left out gets a row of its own.
    int cells = entries.size() - (entries.size() > options.maxArrayLength() ? 1 : 0);
    int[] widths = entries.stream().limit(cells).mapToInt(TextWidth::of).toArray();
    int columns =
        (int)
            Math.min(
                count(widths, entries.size(), options.breakLength() - indentation),
                (long) options.levelsOnALine() * COLUMNS_PER_LEVEL);
    if (columns <= 1) {
      return entries;
    }
    int[] columnWidths = new int[columns];
    for (int i = 0; i < cells; i++) {
      columnWidths[i % columns] = Math.max(columnWidths[i % columns], widths[i]);
    }
    boolean alignRight = startsWithNumbers(list, entries.size());
    List<String> rows = new ArrayList<>();
    for (int first = 0; first < cells; first += columns) {
      int last = Math.min(first + columns, cells) - 1;
      StringBuilder row = new StringBuilder();
      for (int i = first; i <= last; i++) {
        String padding = " ".repeat(columnWidths[i - first] - widths[i]);
        row.append(alignRight ? padding : "").append(entries.get(i));
        if (i < last) {
          row.append(", ").append(alignRight ? "" : padding);
        }
      }
      rows.add(row.toString());
    }
    rows.addAll(entries.subList(cells, entries.size()));
    return rows;
  }

  private static int count(int[] widths, int entryCount, int room) {
    int widest = Arrays.stream(widths).max().orElse(0);
    double pitch = widest + SEPARATOR;
    double total = Arrays.stream(widths).mapToDouble(width -> width + SEPARATOR).sum();
    boolean alike = total / pitch > 5 || widest <= 6;
    if (pitch * 3 >= room || !alike) {
      return 1;
    }
    double unevenness = Math.sqrt(pitch - total / entryCount);
    double typical = Math.max(pitch - 3 - unevenness, 1);
    long square = Math.round(Math.sqrt(CHARACTER_ASPECT * typical * widths.length) / typical);
    return Math.min((int) Math.min(square, MOST_COLUMNS), (int) (room / pitch));
  }

  private static boolean startsWithNumbers(JsObject list, int count) {
    for (long index = 0; index < count; index++) {
      Object element = list.get(index);
      if (!JavaNumber.isAnyNumber(element) && !(element instanceof JsBigInt)) {
        return false;
      }
    }
    return true;
  }
}
