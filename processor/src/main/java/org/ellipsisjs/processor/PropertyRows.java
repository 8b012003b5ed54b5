package org.ellipsisjs.processor;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The sets of https://tc39.es/ecma262/#sec-runtime-semantics-unicodematchproperty-p as one table. A
 * row is the length and the letters of a set's names, and then the count of its edges and the step
 * to each. Steps pack better than code points.
 */
final class PropertyRows {
  private static final String BINARY =
      """
      AHex Alpha Bidi_C Bidi_M CI Cased CWCF CWCM CWL CWKCF CWT CWU Dash DI Dep Dia Emoji EComp EMod \
      EBase EPres ExtPict Ext Gr_Base Gr_Ext Hex IDSB IDST IDC IDS Ideo Join_C LOE Lower Math NChar \
      Pat_Syn Pat_WS QMark Radical RI STerm SD Term UIdeo Upper VS WSpace XIDC XIDS\
      """;

  private static final String CATEGORIES =
      """
      L LC Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs Zl Zp C Cc \
      Cf Cs Co Cn\
      """;

  private final IntStream.Builder table = IntStream.builder();

  private PropertyRows() {}

  static int[] all() {
    PropertyRows rows = new PropertyRows();
    for (String name : List.of("Any", "ASCII", "Assigned")) {
      rows.add(List.of(name), new UnicodeSet().applyPropertyAlias(name, ""));
    }
    for (String name : BINARY.split(" ", -1)) {
      int property = UCharacter.getPropertyEnum(name);
      rows.add(
          aliases("", choice -> UCharacter.getPropertyName(property, choice)),
          new UnicodeSet().applyIntPropertyValue(property, 1));
    }
    for (String name : CATEGORIES.split(" ", -1)) {
      int mask = UCharacter.getPropertyValueEnum(UProperty.GENERAL_CATEGORY_MASK, name);
      rows.addValue("gc=", UProperty.GENERAL_CATEGORY_MASK, UProperty.GENERAL_CATEGORY_MASK, mask);
    }
    for (int script = 0; script <= UCharacter.getIntPropertyMaxValue(UProperty.SCRIPT); script++) {
      rows.addValue("sc=", UProperty.SCRIPT, UProperty.SCRIPT, script);
      rows.addValue("scx=", UProperty.SCRIPT_EXTENSIONS, UProperty.SCRIPT, script);
    }
    return rows.table.build().toArray();
  }

  private void addValue(String prefix, int property, int namedAs, int value) {
    UnicodeSet set = new UnicodeSet().applyIntPropertyValue(property, value);
    // ICU also has codes for scripts that Unicode lacks.
    if (!set.isEmpty()) {
      add(aliases(prefix, choice -> UCharacter.getPropertyValueName(namedAs, value, choice)), set);
    }
  }

  private static List<String> aliases(String prefix, IntFunction<String> nameOf) {
    List<String> names = new ArrayList<>();
    try {
      for (int choice = 0; ; choice++) {
        names.add(prefix + nameOf.apply(choice));
      }
    } catch (IllegalArgumentException noMore) {
      // ICU has no other way to say how many there are.
      return names;
    }
  }

  private void add(List<String> names, UnicodeSet set) {
    String joined = String.join(" ", names);
    table.add(joined.length());
    joined.chars().forEach(table::add);
    table.add(2 * set.getRangeCount());
    int edge = 0;
    for (UnicodeSet.EntryRange range : set.ranges()) {
      table.add(range.codepoint - edge).add(range.codepointEnd + 1 - range.codepoint);
      edge = range.codepointEnd + 1;
    }
  }
}
