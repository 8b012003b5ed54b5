package org.ellipsisjs.runtime.object;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ellipsisjs.runtime.InContext;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes the named properties of several objects at random, beside an ordered map for each. */
class ShapeTest extends InContext {
  private record Entry(Object value, int attributes) {}

  private record Pair(JsObject object, Map<Object, Entry> model) {}

  private static final int[] ATTRIBUTES = {
    Attributes.ALL,
    Attributes.ALL,
    Attributes.ALL,
    Attributes.NOT_ENUMERABLE,
    Attributes.CONFIGURABLE
  };

  @ParameterizedTest
  @CsvSource({"1, 3", "2, 6", "3, 12", "4, 40", "5, 400"})
  void objectsAgreeWithTheirModels(long seed, int names) {
    Random random = new Random(seed);
    // The objects share a root, so that one widens the properties of the others.
    Shape root = Shape.forInstances();
    Pair[] pairs = new Pair[8];
    for (int step = 0; step < 6_000; step++) {
      int which = random.nextInt(pairs.length);
      if (pairs[which] == null || random.nextInt(4 * names) == 0) {
        JsObject object =
            which == 0 ? new JsObject(ObjectKind.ORDINARY, null) : new PlainObject(root, null);
        pairs[which] = new Pair(object, new LinkedHashMap<>());
      }
      change(pairs[which], Keys.of("p" + random.nextInt(names)), random);
      assertAgrees(pairs[which]);
    }
  }

  @Test
  void theSameAdditionsLeadToTheSameShape() {
    Shape root = Shape.forInstances();
    JsObject first = new PlainObject(root, null);
    JsObject second = new PlainObject(root, null);
    for (JsObject object : List.of(first, second)) {
      object.define(Keys.of("x"), 1, Attributes.ALL);
      object.define(Keys.of("y"), Strings.of("text"), Attributes.ALL);
    }
    assertSame(first.shape(), second.shape());

    second.setOrThrow(Keys.of("x"), 0.5);
    assertTrue(first.shape().isObsolete());
    assertFalse(second.shape().isObsolete());
    assertEquals(1, first.get(Keys.of("x")));
  }

  private static void change(Pair pair, Object key, Random random) {
    Object value =
        switch (random.nextInt(4)) {
          case 0 -> (Object) random.nextDouble();
          case 1 -> Strings.of("s" + random.nextInt(9));
          default -> (Object) random.nextInt();
        };
    Entry old = pair.model.get(key);
    int action = random.nextInt(20);
    if (action == 0) {
      assertTrue(pair.object.delete(key));
      pair.model.remove(key);
    } else if (action < 4) {
      int attributes = ATTRIBUTES[random.nextInt(ATTRIBUTES.length)];
      assertTrue(pair.object.defineOwnProperty(key, PropertyDescriptor.data(value, attributes)));
      pair.model.put(key, new Entry(value, attributes));
    } else {
      int attributes = old == null ? Attributes.ALL : old.attributes;
      boolean isWritable = (attributes & Attributes.WRITABLE) != 0;
      boolean wasQuick =
          action < 12 && QuickAccess.put(pair.object, key, key.hashCode(), value, false);
      assertEquals(isWritable, wasQuick || pair.object.set(key, value, pair.object));
      if (isWritable) {
        pair.model.put(key, new Entry(value, attributes));
      }
    }
  }

  private static void assertAgrees(Pair pair) {
    assertEquals(List.copyOf(pair.model.keySet()), pair.object.ownPropertyKeys());
    pair.model.forEach(
        (key, expected) -> {
          PropertyDescriptor found = pair.object.getOwnProperty(key);
          Object value = found.valueOrUndefined();
          assertEquals(
              expected,
              new Entry(
                  value instanceof Double number ? Numbers.of(number) : value, found.attributes()));
        });
  }
}
