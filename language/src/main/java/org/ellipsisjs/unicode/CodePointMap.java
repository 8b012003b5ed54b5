package org.ellipsisjs.unicode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A short row of ints for each of some code points. */
final class CodePointMap {
  private static final int PAGE_BITS = 8;
  private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

  /** Null for a page in which no code point has a row. */
  private final int[] @Nullable [][] pages =
      new int[(Character.MAX_CODE_POINT >> PAGE_BITS) + 1][][];

  /** The table has, for each, the code point, the length of its row and the row. */
  CodePointMap(String table) {
    int[] data = Tables.read(table);
    for (int at = 0; at < data.length; at += 2 + data[at + 1]) {
      int c = data[at];
      int[][] page = pages[c >> PAGE_BITS];
      if (page == null) {
        page = new int[IN_PAGE + 1][];
        pages[c >> PAGE_BITS] = page;
      }
      page[c & IN_PAGE] = Arrays.copyOfRange(data, at + 2, at + 2 + data[at + 1]);
    }
  }

  int @Nullable [] get(int c) {
    int[][] page = pages[c >> PAGE_BITS];
    return page == null ? null : page[c & IN_PAGE];
  }

  /** Appends the code points of its row, or else the code point itself. */
  void appendMapped(StringBuilder out, int c) {
    int[] row = get(c);
    if (row == null) {
      out.appendCodePoint(c);
      return;
    }
    for (int part : row) {
      out.appendCodePoint(part);
    }
  }
}
