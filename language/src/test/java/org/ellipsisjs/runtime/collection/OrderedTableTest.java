package org.ellipsisjs.runtime.collection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ellipsisjs.runtime.InContext;
import org.ellipsisjs.runtime.value.Strings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Changes a table at random while cursors walk it. The model is the specification's: a list that
 * only grows, in which a removed entry stays as an empty one.
 */
class OrderedTableTest extends InContext {
  private static final class Walk {
    final OrderedTable.Cursor cursor;
    int next;

    Walk(OrderedTable.Cursor cursor) {
      this.cursor = cursor;
    }
  }

  private final OrderedTable table = new OrderedTable(true);
  private final List<Object> everAdded = new ArrayList<>();
  private final Map<Object, Object> values = new HashMap<>();

  @ParameterizedTest
  @CsvSource({"1, 4", "2, 40", "3, 600"})
  void aTableAgreesWithItsModel(long seed, int keys) {
    Random random = new Random(seed);
    Walk[] walks = new Walk[3];
    for (int step = 0; step < 20_000; step++) {
      int number = random.nextInt(keys);
      Object key = keyOf(number);
      int action = random.nextInt(10);
      if (random.nextInt(20 * keys) == 0) {
        table.clear();
        values.clear();
        Collections.fill(everAdded, null);
      } else if (action < 4) {
        // A whole double is the same key as its int.
        table.put(
            key instanceof Integer whole && action == 0 ? (Object) (double) whole : key, step);
        if (values.put(key, step) == null) {
          everAdded.add(key);
        }
      } else if (action < 7) {
        boolean had = values.remove(key) != null;
        assertEquals(had, table.remove(key));
        if (had) {
          everAdded.set(everAdded.lastIndexOf(key), null);
        }
      } else if (walks[action - 7] == null || !advance(walks[action - 7])) {
        walks[action - 7] = new Walk(table.cursor());
      }
      assertEquals(values.size(), table.size());
      assertEquals(values.get(key), table.get(keyOf(number)));
    }
  }

  /** The strings all have one hash code. */
  private static Object keyOf(int number) {
    return switch (number % 4) {
      case 0 -> (Object) (number << 16);
      case 1 -> (Object) (number == 1 ? Double.NaN : number + 0.5);
      default ->
          Strings.of(Integer.toBinaryString(number | 1024).replace("0", "Aa").replace("1", "BB"));
    };
  }

  private boolean advance(Walk walk) {
    while (walk.next < everAdded.size() && everAdded.get(walk.next) == null) {
      walk.next++;
    }
    boolean hasMore = walk.next < everAdded.size();
    assertEquals(hasMore, walk.cursor.advance());
    if (hasMore) {
      Object key = everAdded.get(walk.next++);
      assertEquals(key, walk.cursor.key());
      assertEquals(values.get(key), walk.cursor.value());
    }
    return hasMore;
  }
}
