package org.ellipsisjs.intl.locale;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** What follows "-u-" in a tag. Of two equal attributes or keys, the first counts. */
record UnicodeExtension(Set<String> attributes, SortedMap<String, String> keywords) {
  /** Also serves the fields of "-t-", whose keys have two characters too. */
  static UnicodeExtension parse(String text) {
    UnicodeExtension extension = new UnicodeExtension(new TreeSet<>(), new TreeMap<>());
    List<String> subtags = text.isEmpty() ? List.of() : Subtags.split(text);
    for (int at = 0; at < subtags.size(); ) {
      String first = subtags.get(at++);
      if (first.length() > 2) {
        extension.attributes.add(first);
        continue;
      }
      int start = at;
      while (at < subtags.size() && subtags.get(at).length() > 2) {
        at++;
      }
      extension.keywords.putIfAbsent(first, String.join("-", subtags.subList(start, at)));
    }
    return extension;
  }

  @Override
  public String toString() {
    List<String> subtags = new ArrayList<>(attributes);
    keywords.forEach((key, value) -> subtags.add(value.isEmpty() ? key : key + "-" + value));
    return String.join("-", subtags);
  }
}
