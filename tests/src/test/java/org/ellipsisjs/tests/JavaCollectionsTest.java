package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** Java's arrays, lists, maps and iterables as JavaScript's own. */
@SuppressWarnings("JdkObsolete") // A LinkedList is the sample of a list that is slow to index.
class JavaCollectionsTest extends BothPaths {
  private static final String READ_ONLY =
      "TypeError: Cannot change a Java list: it is read-only or of fixed size";

  private static List<Integer> list() {
    return new ArrayList<>(List.of(3, 1, 2));
  }

  private static Map<String, Object> map() {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("b", 1);
    map.put("size", "large");
    map.put("none", null);
    return map;
  }

  @Test
  void listsAndArraysAreArrayLikes() {
    List<Supplier<?>> samples =
        List.of(
            JavaCollectionsTest::list,
            () -> new int[] {3, 1, 2},
            () -> new long[] {3, 1, 2},
            () -> new Object[] {3, 1.0, (short) 2},
            () -> new LinkedList<>(list()),
            () -> List.of(3, 1, 2));
    for (Supplier<?> sample : samples) {
      check("3,3,1", "(l) => [Math.max(...l), l.length, Math.min.apply(null, l)]", sample);
      check("3|1,2", "([first, ...rest]) => `${first}|${rest}`", sample);
      check("6", "(l) => { let sum = 0; for (const n of l) sum += n; return sum; }", sample);
      check("true,true", "(l) => [Array.isArray(l), l instanceof Array]", sample);
      check("[[3,1,2],[\"0\",\"1\",\"2\"]]", "(l) => JSON.stringify([l, Object.keys(l)])", sample);
      check("4,3", "(l) => [[0].concat(l).length, [l].flat().length]", sample);
      check("true,false,", "(l) => [2 in l, 3 in l, l[3]]", sample);
    }
  }

  @Test
  void everyArrayMethodDoesWhatItDoesOnAnArray() {
    String compare =
        """
        (list) => {
          const odd = (n) => n % 2;
          const calls = [
            ['at', -1], ['concat', [9]], ['copyWithin', 0, 1], ['entries'], ['every', odd],
            ['fill', 7, 1], ['filter', odd], ['find', odd], ['findIndex', odd], ['findLast', odd],
            ['findLastIndex', odd], ['flat'], ['flatMap', (n) => [n, n]], ['forEach', odd],
            ['includes', 2], ['indexOf', 2], ['join', '-'], ['keys'], ['lastIndexOf', 2],
            ['map', odd], ['pop'], ['push', 8], ['push', 8, 9], ['reduce', (a, b) => a + b],
            ['reduceRight', (a, b) => a - b], ['reverse'], ['shift'], ['slice', 1], ['some', odd],
            ['sort'], ['sort', (a, b) => b - a], ['toReversed'], ['toSorted'], ['toSpliced', 1, 1],
            ['unshift', 8, 9], ['values'], ['with', 0, 5],
          ];
          for (let start = 0; start <= 5; start++)
            for (let removed = 0; removed <= 5; removed++)
              for (let added = 0; added <= 7; added++)
                calls.push(['splice', start, removed, ...Array(added).keys()]);
          const outcome = (target, [name, ...args]) => {
            const result = Array.prototype[name].apply(target, args);
            return JSON.stringify([result?.next ? [...result] : result, target]);
          };
          return calls.filter((call) => {
            list.length = 0;
            list.addAll([30, 1, 2, 40, 5]);
            return outcome(list, call) !== outcome([30, 1, 2, 40, 5], call);
          }).join(' ');
        }
        """;
    check("", compare, ArrayList::new);
    check("", compare, LinkedList::new);
  }

  @Test
  void changesWriteThrough() {
    for (Context context : contexts()) {
      List<Integer> list = list();
      context
          .eval(
              "ellipsis", "(l) => { l.push(9, 0.5 * 8); l.splice(0, 1, 7, 8); l.sort(); l.pop(); }")
          .execute(list);
      assertEquals(List.of(1, 2, 4, 7, 8), list);
      int[] array = {3, 1, 2};
      context.eval("ellipsis", "(a) => { a.sort().reverse(); a[2] = 0; }").execute(array);
      assertArrayEquals(new int[] {3, 2, 0}, array);
    }
    check("[3]", "(l) => { l.length = 1; return l; }", JavaCollectionsTest::list);
    check("[3, 1, 2, null, 5]", "(l) => { l[4] = 5; return l; }", JavaCollectionsTest::list);
    check("[null, 1, 2]", "(l) => { delete l[0]; return l; }", JavaCollectionsTest::list);
    check(
        "RangeError: Invalid array length", "(l) => { l.length = -1; }", JavaCollectionsTest::list);
    check("RangeError: Invalid array length", "(l) => { l[4e9] = 1; }", JavaCollectionsTest::list);
  }

  @Test
  void elementsKeepTheirJavaClass() {
    for (Context context : contexts()) {
      Value change = context.eval("ellipsis", "(l) => { l.push(l[0]); l.reverse(); l.shift(); }");
      for (List<?> pair :
          List.of(
              List.of(1L, 1L << 60),
              List.of(1.0, 2.0),
              List.of(1f, 2.5f),
              List.of('a', 'b'),
              List.of((byte) 1, (byte) 2),
              List.of(BigInteger.ONE, BigInteger.TWO.pow(60)))) {
        List<Object> list = new ArrayList<>(pair);
        change.execute(list);
        assertEquals(List.of(pair.get(1), pair.get(0)), list);
      }
      Map<String, Long> counts = new HashMap<>(Map.of("a", 1L));
      context.eval("ellipsis", "(counts) => counts.a++").execute(counts);
      assertEquals(Map.of("a", 2L), counts);
    }
  }

  @Test
  void aJavaMethodWinsIfItTakesTheArguments() {
    check("[3, 1, 2]", "(l) => l.toString()", JavaCollectionsTest::list);
    check(
        "1",
        "(l) => { let n; l.forEach((...all) => n = all.length); return n; }",
        JavaCollectionsTest::list);
    check("1,-1", "(l) => [l.indexOf(1), l.indexOf(1, 2)]", JavaCollectionsTest::list);
    check(
        "[1, 2, 3]",
        "(l) => { l.sort((a, b) => (a - b) / 10); return l; }",
        JavaCollectionsTest::list);
  }

  @Test
  void aListThatRefusesAChangeGivesATypeErrorAndStaysAsItWas() {
    for (String change :
        List.of(
            "push(1)", "pop()", "shift()", "unshift(1)", "splice(0, 2)", "splice(0, 1, 5, 6)")) {
      String attempt =
          "(l) => { try { l.%s; } catch (e) { return `${e.name} ${[...l]}`; } }".formatted(change);
      check("TypeError 3,1,2", attempt, () -> List.of(3, 1, 2));
      check("TypeError 3,1,2", attempt, () -> Arrays.asList(3, 1, 2));
      check("TypeError 3,1,2", attempt, () -> new int[] {3, 1, 2});
    }
    for (String change :
        List.of("l[0] = 1", "l.length = 0", "l.sort()", "l.sort((a, b) => a - b)", "l.fill(0)")) {
      check(READ_ONLY, "(l) => { %s; }".formatted(change), () -> List.of(3, 1, 2));
    }
    check(
        "TypeError",
        "(a) => { try { a[0] = 1.5; } catch (e) { return e.name; } }",
        () -> new int[1]);
  }

  @Test
  void aPatchedArrayIteratorAppliesToLists() {
    check(
        "patched",
        "(l) => { Array.prototype[Symbol.iterator] = function* () { yield 'patched'; }; return [...l]; }",
        JavaCollectionsTest::list);
  }

  @Test
  void aMapIsAnObject() {
    String json = "{\"b\":1,\"size\":\"large\",\"none\":null}";
    check(json, "(m) => JSON.stringify(m)", JavaCollectionsTest::map);
    check(json, "(m) => JSON.stringify({ ...m })", JavaCollectionsTest::map);
    check(json, "(m) => JSON.stringify(Object.fromEntries(m))", JavaCollectionsTest::map);
    check(
        "b,size,none",
        "(m) => { const k = []; for (const key in m) k.push(key); return k; }",
        JavaCollectionsTest::map);
    check("1,,5", "({ b, absent, other = 5 }) => [b, absent, other]", JavaCollectionsTest::map);
    check(
        "true,false,false",
        "(m) => ['none' in m, 'x' in m, Object.hasOwn(m, 'put')]",
        JavaCollectionsTest::map);
    check(
        "{b=2, none=null, 7=seven, put=1}",
        "(m) => { m.b++; delete m.size; m[7] = 'seven'; m.put = 1; return m; }",
        JavaCollectionsTest::map);
    check(
        "TypeError: Cannot change a Java map: it is read-only or of fixed size",
        "(m) => { m.a = 1; }",
        Map::of);
  }

  @Test
  void aCallOnAMapFindsTheMethodAndAReadFindsTheEntry() {
    check(
        "large,3,3,1",
        "(m) => [m.size, m.size(), m.size?.(), m.get('b')]",
        JavaCollectionsTest::map);
    check(
        "3", "(m) => (function* () { yield m.size(); })().next().value", JavaCollectionsTest::map);
  }

  @Test
  void aMapMayHaveIntegerKeys() {
    check(
        "one {\"1\":\"one\",\"2\":\"two\"} two",
        "(m) => { m[2] = 'two'; return `${m[1]} ${JSON.stringify(m)} ${m.get(2)}`; }",
        () -> new TreeMap<>(Map.of(1, "one")));
  }

  @Test
  void anyIterableIterates() {
    Iterable<Integer> iterable = () -> list().iterator();
    check("3,1,2", "(i) => [...i]", () -> iterable);
    check("3,1,2", "(i) => Array.from(i)", iterable::iterator);
    check(
        "[1,2,3] false",
        "(s) => `${JSON.stringify(s)} ${Array.isArray(s)}`",
        () -> new TreeSet<>(list()));
  }

  @Test
  void collectionsAreOpaqueUnlessHostAccessOpensThem() {
    try (Context closed = Embedded.builder().build()) {
      Value look =
          closed.eval(
              "ellipsis",
              "(v) => [Array.isArray(v), v.length, v[0], v.b, typeof v[Symbol.iterator], typeof Java].join()");
      for (Object sample : List.of(list(), new int[1], map(), Set.of(1))) {
        assertEquals(
            "false,,,,undefined,undefined", look.execute(new Object[] {sample}).asString());
      }
    }
  }
}
