package org.ellipsisjs.runtime.object;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.ellipsisjs.runtime.InContext;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes an array at random, through every kind of store, beside a sorted map. */
class ElementsTest extends InContext {
  private final NavigableMap<Long, Object> model = new TreeMap<>();
  private final Set<Class<?>> storesSeen = new HashSet<>();
  private long length;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void anArrayAgreesWithItsModel(long seed) {
    Random random = new Random(seed);
    for (int round = 0; round < 300; round++) {
      JsArray array = JsArray.fromList(List.of());
      model.clear();
      length = 0;
      // Most rounds are tame, or no store would stay narrow for long.
      int kinds = 1 + random.nextInt(3);
      int actions = random.nextBoolean() ? 12 : 16;
      for (int step = 0; step < 60; step++) {
        change(array, random.nextInt(actions), valueOf(random.nextInt(kinds), random), random);
        storesSeen.add(array.elements().getClass());
        assertAgrees(array);
      }
    }
    assertTrue(
        storesSeen.containsAll(
            List.of(int[].class, double[].class, Object[].class, Elements.Sparse.class)));
  }

  private static Object valueOf(int kind, Random random) {
    return switch (kind) {
      case 0 -> (Object) random.nextInt();
      case 1 -> (Object) (random.nextInt(99) + 0.5);
      default -> Strings.of("s" + random.nextInt(9));
    };
  }

  private void change(JsArray array, int action, Object value, Random random) {
    long within = random.nextLong(length + 1);
    switch (action) {
      case 0, 1, 2, 3, 4, 5 -> put(array, length, value, random.nextBoolean());
      case 6, 7, 8, 9, 10 -> put(array, within, value, random.nextBoolean());
      case 11 -> resize(array, Math.max(length - random.nextInt(4), 0));
      case 12 -> resize(array, random.nextBoolean() ? within : length + random.nextInt(40));
      case 13 -> put(array, length + random.nextInt(9), value, random.nextBoolean());
      case 14 -> put(array, length + (random.nextInt(8) == 0 ? 50_000 : 1), value, false);
      default -> {
        assertTrue(array.delete(within));
        model.remove(within);
      }
    }
  }

  private void put(JsArray array, long index, Object value, boolean triesQuickly) {
    if (!triesQuickly || !QuickElements.put(array, (int) index, value, false)) {
      array.setOrThrow(index, value);
    }
    model.put(index, value);
    length = Math.max(length, index + 1);
  }

  private void resize(JsArray array, long newLength) {
    array.setOrThrow(Keys.LENGTH, Numbers.of(newLength));
    model.tailMap(newLength, true).clear();
    length = newLength;
  }

  private void assertAgrees(JsArray array) {
    assertEquals(length, array.length());
    model.forEach(
        (index, value) -> {
          Object quick = QuickElements.get(array, index.intValue());
          assertEquals(value, plain(quick != null ? quick : array.get(index)));
          assertEquals(value, plain(array.get(index)));
        });
    List<Object> keys = new ArrayList<>(model.keySet());
    keys.add(Keys.LENGTH);
    assertEquals(keys, array.ownPropertyKeys());
  }

  private static Object plain(Object value) {
    return value instanceof Double number ? Numbers.of(number) : value;
  }
}
