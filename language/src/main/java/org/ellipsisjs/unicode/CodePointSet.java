package org.ellipsisjs.unicode;

import java.util.Arrays;

/** The code points that have a property. */
final class CodePointSet {
  /** In turn, the first code point of a range and the first one after it. */
  private final int[] edges;

  CodePointSet(String table) {
    edges = Tables.read(table);
  }

  boolean contains(int c) {
    int found = Arrays.binarySearch(edges, c);
    return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
  }
}
