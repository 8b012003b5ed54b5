package org.ellipsisjs.node.zlib;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** A Huffman code, in the form of https://www.rfc-editor.org/rfc/rfc7932#section-3 */
final class PrefixCode {
  private static final int ZEROS = 17;
  private static final int[] LENGTH_ORDER = {
    1, 2, 3, 4, 0, 5, 17, 6, 16, 7, 8, 9, 10, 11, 12, 13, 14, 15
  };

  /** The fixed code for the lengths of the code of lengths: its sizes, and its bits. */
  private static final int[] FIXED_SIZES = {2, 4, 3, 2, 2, 4};

  private static final int[] FIXED_BITS = {0, 7, 3, 2, 1, 15};

  private final int[] used;

  /** A code of one symbol takes no bits. */
  private final int[] lengths;

  private final int[] codes;

  PrefixCode(int[] counts, int longest) {
    used = IntStream.range(0, counts.length).filter(symbol -> counts[symbol] > 0).toArray();
    lengths = new int[counts.length];
    codes = new int[counts.length];
    // Counting rare symbols as more common flattens the tree.
    int floor = 1;
    while (used.length > 1 && assignLengths(counts, floor) > longest) {
      floor *= 2;
    }
    for (int length = 1, next = 0; length <= longest; length++, next <<= 1) {
      for (int symbol : used) {
        if (lengths[symbol] == length) {
          codes[symbol] = Integer.reverse(next++) >>> (Integer.SIZE - length);
        }
      }
    }
  }

  /** Gives the longest. */
  private int assignLengths(int[] counts, int floor) {
    // A node's weight is above its number.
    PriorityQueue<Long> lightest = new PriorityQueue<>();
    for (int leaf = 0; leaf < used.length; leaf++) {
      lightest.add((long) Math.max(counts[used[leaf]], floor) << Integer.SIZE | leaf);
    }
    int[] parents = new int[2 * used.length - 1];
    for (int node = used.length; node < parents.length; node++) {
      long first = lightest.remove();
      long second = lightest.remove();
      parents[(int) first] = node;
      parents[(int) second] = node;
      lightest.add(((first >> Integer.SIZE) + (second >> Integer.SIZE)) << Integer.SIZE | node);
    }
    int[] depths = new int[parents.length];
    for (int node = parents.length - 2; node >= 0; node--) {
      depths[node] = depths[parents[node]] + 1;
    }
    for (int leaf = 0; leaf < used.length; leaf++) {
      lengths[used[leaf]] = depths[leaf];
    }
    return Arrays.stream(depths).max().orElse(0);
  }

  void write(BitWriter out, int symbol) {
    out.write(lengths[symbol], codes[symbol]);
  }

  void describe(BitWriter out) {
    if (used.length <= 1) {
      out.write(4, 1);
      out.write(
          Integer.SIZE - Integer.numberOfLeadingZeros(lengths.length - 1),
          used.length == 0 ? 0 : used[0]);
      return;
    }
    List<Integer> steps = steps();
    int[] counts = new int[LENGTH_ORDER.length];
    steps.forEach(step -> counts[Math.min(step, ZEROS)]++);
    PrefixCode ofLengths = new PrefixCode(counts, 5);
    out.write(2, 0);
    boolean isSingle = ofLengths.used.length == 1;
    for (int at = 0, left = ofLengths.used.length;
        at < LENGTH_ORDER.length && (left > 0 || isSingle);
        at++) {
      int symbol = LENGTH_ORDER[at];
      int length = isSingle ? Math.min(counts[symbol], 1) : ofLengths.lengths[symbol];
      out.write(FIXED_SIZES[length], FIXED_BITS[length]);
      left -= Math.min(length, 1);
    }
    for (int step : steps) {
      ofLengths.write(out, Math.min(step, ZEROS));
      if (step >= ZEROS) {
        out.write(3, step - ZEROS);
      }
    }
  }

  /** Each is a length, or {@link #ZEROS} plus a digit of the size of a gap. */
  private List<Integer> steps() {
    List<Integer> steps = new ArrayList<>();
    int next = 0;
    for (int symbol : used) {
      int gap = symbol - next;
      int start = steps.size();
      for (int rest = gap - 3; rest >= 0; rest = (rest >> 3) - 1) {
        steps.add(start, ZEROS + (rest & 7));
      }
      steps.addAll(Collections.nCopies(gap < 3 ? gap : 0, 0));
      steps.add(lengths[symbol]);
      next = symbol + 1;
    }
    return steps;
  }
}
