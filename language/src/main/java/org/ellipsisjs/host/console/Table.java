package org.ellipsisjs.host.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.collection.JsCollectionIterator;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.jspecify.annotations.Nullable;

/** What {@code console.table} draws. */
final class Table {
  private static final String VALUES = "Values";

  /** An object with more properties than this is abbreviated in a cell. */
  private static final int MOST_PROPERTIES_IN_A_CELL = 2;

  private record Column(String heading, Map<Integer, String> cells) {
    Column(String heading) {
      this(heading, new HashMap<>());
    }

    String cell(int row) {
      return cells.getOrDefault(row, "");
    }

    int width() {
      return Math.max(
          TextWidth.of(heading), cells.values().stream().mapToInt(TextWidth::of).max().orElse(0));
    }
  }

  private final List<Column> columns = new ArrayList<>();
  private int rows;

  private final InspectOptions options;

  private Table(InspectOptions options) {
    this.options = options;
  }

  /** With {@code selected} keys, only those become columns. */
  static String of(JsObject data, @Nullable List<Object> selected, InspectOptions options) {
    Table table = new Table(options);
    if (data instanceof JsMap map) {
      table.addEntries(map.table().cursor(), true, false);
    } else if (data instanceof JsSet set) {
      table.addEntries(set.table().cursor(), false, false);
    } else if (data instanceof JsCollectionIterator iterator) {
      JsCollectionIterator.Kind kind = iterator.iterationKind();
      table.addEntries(
          iterator.cursor().copy(),
          kind == JsCollectionIterator.Kind.ENTRIES,
          kind == JsCollectionIterator.Kind.KEYS);
    } else {
      table.addRecords(data, selected);
    }
    return table.draw();
  }

  private void addEntries(OrderedTable.Cursor cursor, boolean pairs, boolean keysOnly) {
    Column index = new Column("(iteration index)");
    Column keys = new Column("Key");
    Column values = new Column(VALUES);
    for (; cursor.advance(); rows++) {
      index.cells.put(rows, Integer.toString(rows));
      if (pairs) {
        keys.cells.put(rows, cell(cursor.key()));
      }
      values.cells.put(rows, cell(keysOnly ? cursor.key() : cursor.value()));
    }
    columns.addAll(pairs ? List.of(index, keys, values) : List.of(index, values));
  }

  private void addRecords(JsObject data, @Nullable List<Object> selected) {
    Column index = new Column("(index)");
    Column values = new Column(VALUES);
    Map<Object, Column> byKey = new LinkedHashMap<>();
    for (Object rowKey : Operations.enumerableOwnKeys(data)) {
      index.cells.put(rows, rowKey.toString());
      Object item = data.get(rowKey);
      if (selected != null) {
        selected.forEach(key -> byKey.putIfAbsent(key, new Column(key.toString())));
      }
      if (item instanceof JsObject record) {
        for (Object key : selected != null ? selected : Operations.enumerableOwnKeys(record)) {
          Column column = byKey.computeIfAbsent(key, heading -> new Column(heading.toString()));
          if (Operations.hasOwnProperty(record, key)) {
            column.cells.put(rows, cell(record.get(key)));
          }
        }
      } else if (selected == null) {
        values.cells.put(rows, cell(item));
      }
      rows++;
    }
    columns.add(index);
    // As among an object's own keys, indices come first and in order.
    byKey.entrySet().stream()
        .sorted(
            Comparator.comparing(entry -> entry.getKey() instanceof Long i ? i : Long.MAX_VALUE))
        .forEach(entry -> columns.add(entry.getValue()));
    if (!values.cells.isEmpty()) {
      columns.add(values);
    }
  }

  private String cell(Object value) {
    boolean large =
        value instanceof JsObject object
            && !object.isCallable()
            && !(object instanceof JsArray || object instanceof JsTypedArray)
            && Operations.enumerableOwnKeys(object).size() > MOST_PROPERTIES_IN_A_CELL;
    return Inspector.inspect(
        value,
        options
            .with("breakLength", Integer.MAX_VALUE)
            .with("maxArrayLength", 3)
            .withDepth(large ? -1 : 0));
  }

  private String draw() {
    int[] widths = columns.stream().mapToInt(Column::width).toArray();
    StringJoiner lines = new StringJoiner("\n");
    lines.add(rule(widths, "┌", "┬", "┐"));
    lines.add(line(widths, Column::heading));
    lines.add(rule(widths, "├", "┼", "┤"));
    IntStream.range(0, rows).forEach(row -> lines.add(line(widths, column -> column.cell(row))));
    return lines.add(rule(widths, "└", "┴", "┘")).toString();
  }

  private static String rule(int[] widths, String left, String between, String right) {
    return Arrays.stream(widths)
        .mapToObj(width -> "─".repeat(width + 2))
        .collect(Collectors.joining(between, left, right));
  }

  private String line(int[] widths, Function<Column, String> content) {
    StringJoiner line = new StringJoiner(" │ ", "│ ", " │");
    for (int i = 0; i < widths.length; i++) {
      String text = content.apply(columns.get(i));
      line.add(text + " ".repeat(widths[i] - TextWidth.of(text)));
    }
    return line.toString();
  }
}
