package org.ellipsisjs.host.module;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The decoded mappings of one https://tc39.es/ecma426/ source map, by generated position. */
final class SourceMapIndex {
  /** Lines and columns count from zero. It has no file where the code stands for no source. */
  record Segment(@Nullable OriginalFile file, int line, int column, @Nullable String name) {}

  /** The text is null if the map lacks it. */
  record OriginalFile(String url, @Nullable String text) {}

  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int CONTINUES = 32;
  private static final int MOST_FIELDS = 5;
  private static final Segment UNMAPPED = new Segment(null, 0, 0, null);

  private final TreeMap<Long, Segment> segments = new TreeMap<>();

  /** Throws an IllegalArgumentException for what is no source map. */
  SourceMapIndex(Object map) {
    List<Object> sections = listIn(map, "sections");
    if (sections.isEmpty()) {
      add(map, 0, 0);
    }
    for (Object section : sections) {
      Object offset = member(section, "offset");
      add(member(section, "map"), numberIn(offset, "line"), numberIn(offset, "column"));
    }
  }

  /** The last that starts at or before a place. */
  Segment at(int line, int column) {
    Map.Entry<Long, Segment> found = entryAt(line, column);
    return found == null ? UNMAPPED : found.getValue();
  }

  /** The same with its start, which has the line in its upper half. */
  Map.@Nullable Entry<Long, Segment> entryAt(int line, int column) {
    return segments.floorEntry(keyOf(line, column));
  }

  private static long keyOf(int line, int column) {
    return ((long) line << Integer.SIZE) + column;
  }

  private void add(Object map, int firstLine, int firstColumn) {
    List<OriginalFile> files = filesOf(map);
    List<Object> names = listIn(map, "names");
    String mappings = textOf(member(map, "mappings"));
    require(mappings != null);
    // The generated column, the file, its line and column, and the name. Each segment adds to them.
    int[] fields = {firstColumn, 0, 0, 0, 0};
    int line = firstLine;
    for (String row : Objects.requireNonNull(mappings).split(";", -1)) {
      for (String text : row.split(",", -1)) {
        int count = addFields(text, fields);
        if (count > 0) {
          segments.put(
              keyOf(line, fields[0]),
              count < 4 ? UNMAPPED : segmentOf(fields, count, files, names));
        }
        Safepoint.poll(null);
      }
      line++;
      fields[0] = 0;
    }
  }

  private static Segment segmentOf(
      int[] fields, int count, List<OriginalFile> files, List<Object> names) {
    require(fields[1] >= 0 && fields[1] < files.size() && fields[2] >= 0 && fields[3] >= 0);
    boolean isNamed = count == MOST_FIELDS && fields[4] >= 0 && fields[4] < names.size();
    return new Segment(
        files.get(fields[1]), fields[2], fields[3], isNamed ? textOf(names.get(fields[4])) : null);
  }

  /** Reads numbers in base64 VLQ, and gives their count. */
  private static int addFields(String text, int[] fields) {
    int count = 0;
    int value = 0;
    int shift = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = DIGITS.indexOf(text.charAt(i));
      require(digit >= 0 && count < MOST_FIELDS && shift < Integer.SIZE);
      value |= (digit % CONTINUES) << shift;
      shift += 5;
      if (digit < CONTINUES) {
        fields[count++] += value % 2 == 0 ? value >>> 1 : -(value >>> 1);
        value = 0;
        shift = 0;
      }
    }
    return count;
  }

  private static List<OriginalFile> filesOf(Object map) {
    String root = Objects.requireNonNullElse(textOf(member(map, "sourceRoot")), "");
    String prefix = root.isEmpty() || root.endsWith("/") ? root : root + "/";
    List<Object> texts = listIn(map, "sourcesContent");
    List<OriginalFile> files = new ArrayList<>();
    for (Object url : listIn(map, "sources")) {
      String text = files.size() < texts.size() ? textOf(texts.get(files.size())) : null;
      files.add(new OriginalFile(prefix + Objects.requireNonNullElse(textOf(url), ""), text));
    }
    return files;
  }

  private static Object member(Object object, String name) {
    PropertyDescriptor own =
        object instanceof JsObject holder ? holder.getOwnProperty(Keys.of(name)) : null;
    return own == null ? Undefined.INSTANCE : own.valueOrUndefined();
  }

  private static List<Object> listIn(Object object, String name) {
    return member(object, name) instanceof JsArray list
        ? List.of(Operations.createListFromArrayLike(list))
        : List.of();
  }

  private static int numberIn(Object object, String name) {
    require(member(object, name) instanceof Integer);
    return (Integer) member(object, name);
  }

  private static @Nullable String textOf(Object value) {
    return value instanceof TruffleString text ? Strings.toJava(text) : null;
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("The source map is malformed");
    }
  }
}
