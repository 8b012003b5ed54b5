package org.ellipsisjs.processor;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** ICU4J's data, in the forms that the classes of {@code org.ellipsisjs.unicode} read. */
final class UnicodeTables {
  /** Hangul syllables are left to arithmetic. */
  private static final String DECOMPOSING = "[[:NFKD_QC=No:]-[:hst=LV:]-[:hst=LVT:]]";

  private static final String ZERO_WIDTH = "[[[:Cc:][:Cf:][:Mn:][:Me:][:Emoji_Modifier:]]-[\\xad]]";

  private UnicodeTables() {}

  static Map<String, int[]> all() {
    Map<String, int[]> tables = new TreeMap<>();
    for (String property : List.of("ID_Start", "ID_Continue", "Cased", "Case_Ignorable")) {
      tables.put(property, set("[:" + property + ":]"));
    }
    tables.put("properties", PropertyRows.all());
    tables.put("zero-width", set(ZERO_WIDTH));
    tables.put("double-width", set("[[:ea=W:][:ea=F:][:Emoji_Presentation:]]"));

    tables.put("lower", mapping("[:CWCM:]", text -> UCharacter.toLowerCase(Locale.ROOT, text)));
    tables.put("upper", mapping("[:CWCM:]", text -> UCharacter.toUpperCase(Locale.ROOT, text)));
    tables.put("canonical", mapping(DECOMPOSING, Normalizer2.getNFDInstance()::normalize));
    tables.put("compatible", mapping(DECOMPOSING, Normalizer2.getNFKDInstance()::normalize));
    tables.put("combining-class", combiningClasses());
    tables.put("composites", composites());

    tables.put("Basic_Emoji", strings("Basic_Emoji"));
    tables.put("Emoji_Keycap_Sequence", strings("Emoji_Keycap_Sequence"));
    for (String kind :
        List.of("", "_Flag_Sequence", "_Modifier_Sequence", "_Tag_Sequence", "_ZWJ_Sequence")) {
      tables.put("RGI_Emoji" + kind, strings("RGI_Emoji" + kind));
    }
    return tables;
  }

  private static int[] set(String pattern) {
    IntStream.Builder edges = IntStream.builder();
    for (UnicodeSet.EntryRange range : new UnicodeSet(pattern).ranges()) {
      edges.add(range.codepoint).add(range.codepointEnd + 1);
    }
    return edges.build().toArray();
  }

  private static int[] mapping(String candidates, UnaryOperator<String> change) {
    Map<Integer, List<Integer>> rows = new TreeMap<>();
    for (String text : new UnicodeSet(candidates)) {
      String changed = change.apply(text);
      if (!changed.equals(text)) {
        rows.put(text.codePointAt(0), changed.codePoints().boxed().toList());
      }
    }
    return map(rows);
  }

  private static int[] combiningClasses() {
    Map<Integer, List<Integer>> rows = new TreeMap<>();
    for (String mark : new UnicodeSet("[:^ccc=0:]")) {
      rows.put(mark.codePointAt(0), List.of(UCharacter.getCombiningClass(mark.codePointAt(0))));
    }
    return map(rows);
  }

  private static int[] composites() {
    Normalizer2 composer = Normalizer2.getNFCInstance();
    Map<Integer, List<Integer>> rows = new TreeMap<>();
    for (String text : new UnicodeSet(DECOMPOSING)) {
      int composite = text.codePointAt(0);
      String raw = composer.getRawDecomposition(composite);
      int[] pair = raw == null ? new int[0] : raw.codePoints().toArray();
      if (pair.length == 2 && composer.composePair(pair[0], pair[1]) == composite) {
        rows.computeIfAbsent(pair[0], first -> new ArrayList<>())
            .addAll(List.of(pair[1], composite));
      }
    }
    return map(rows);
  }

  private static int[] map(Map<Integer, List<Integer>> rows) {
    IntStream.Builder table = IntStream.builder();
    rows.forEach(
        (c, row) -> {
          table.add(c).add(row.size());
          row.forEach(table::add);
        });
    return table.build().toArray();
  }

  private static int[] strings(String property) {
    IntStream.Builder table = IntStream.builder();
    for (String member : new UnicodeSet().applyPropertyAlias(property, "")) {
      table.add(member.codePointCount(0, member.length()));
      member.codePoints().forEach(table::add);
    }
    return table.build().toArray();
  }
}
