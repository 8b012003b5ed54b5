package org.ellipsisjs.unicode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The properties of strings: https://www.unicode.org/reports/tr51/#Emoji_Sets */
public final class EmojiSets {
  private static final Map<String, int[]> TABLES = new HashMap<>();

  static {
    for (String property :
        List.of(
            "Basic_Emoji",
            "Emoji_Keycap_Sequence",
            "RGI_Emoji",
            "RGI_Emoji_Flag_Sequence",
            "RGI_Emoji_Modifier_Sequence",
            "RGI_Emoji_Tag_Sequence",
            "RGI_Emoji_ZWJ_Sequence")) {
      TABLES.put(property, Tables.read(property));
    }
  }

  private EmojiSets() {}

  public static boolean exists(String property) {
    return TABLES.containsKey(property);
  }

  public static List<String> membersOf(String property) {
    // The table has the length of each member, and then its code points.
    int[] table = Objects.requireNonNull(TABLES.get(property), property);
    List<String> members = new ArrayList<>();
    for (int at = 0; at < table.length; at += 1 + table[at]) {
      members.add(new String(table, at + 1, table[at]));
    }
    return members;
  }
}
