package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** JavaScript values as Java sees them. */
class ExportedValuesTest extends Embedded {
  @Test
  void primitives() {
    assertEquals(1.5, eval("3 / 2").asDouble());
    assertEquals("é😀", eval("'é' + '😀'").asString());
    assertTrue(eval("undefined").isNull());
    assertEquals(eval("Symbol.iterator"), eval("Symbol.iterator"));
  }

  @Test
  void aBigIntFitsOnlyWhereItIsExact() {
    assertEquals(-128, eval("-128n").asByte());
    assertFalse(eval("128n").fitsInByte());
    assertEquals(Long.MAX_VALUE, eval("2n ** 63n - 1n").asLong());
    assertFalse(eval("2n ** 63n - 1n").fitsInDouble());
    assertEquals(0x1p100, eval("2n ** 100n").asDouble());
    assertEquals(BigInteger.TEN.pow(30), eval("10n ** 30n").asBigInteger());
  }

  @Test
  void members() {
    Value object =
        eval("({ a: 1, get twice() { return this.a * 2; }, add(n) { return this.a + n; } })");
    assertEquals(Set.of("a", "twice", "add"), object.getMemberKeys());
    object.putMember("a", 5);
    assertEquals(10, object.getMember("twice").asInt());
    assertEquals(7, object.invokeMember("add", 2).asInt());
    assertTrue(object.removeMember("a"));
    assertFalse(object.hasMember("a"));
    assertThrows(RuntimeException.class, () -> object.putMember("twice", 0));
  }

  @Test
  void arrayElements() {
    Value array = eval("[1, , 3]");
    assertTrue(array.getArrayElement(1).isNull());
    array.setArrayElement(3, "four");
    assertTrue(array.removeArrayElement(1));
    assertEquals(List.of(1, 3, "four"), array.as(List.class));
    assertThrows(ArrayIndexOutOfBoundsException.class, () -> array.getArrayElement(3));
    assertThrows(RuntimeException.class, () -> eval("Object.freeze([1])").setArrayElement(0, 2));
  }

  @Test
  void otherArrayLikes() {
    assertEquals(List.of(1, 255), eval("new Uint8Array([1, -1])").as(List.class));
    assertEquals(List.of("a"), eval("(function () { return arguments; })('a')").as(List.class));
    assertEquals(List.of(1), eval("new Proxy([1], {})").as(List.class));
    assertFalse(eval("({ length: 1 })").hasArrayElements());
  }

  @Test
  void functions() {
    assertEquals(3, eval("(...values) => values.length").execute(1, "a", true).asInt());
    assertEquals(6, eval("(a, b) => a * b").as(IntBinaryOperator.class).applyAsInt(2, 3));
    assertFalse(eval("() => {}").canInstantiate());
  }

  @Test
  void aClassIsTheMetaObjectOfItsInstances() {
    Value type = eval("(class Point { constructor(x) { this.x = x; } })");
    Value point = type.newInstance(4);
    assertEquals(4, point.getMember("x").asInt());
    assertEquals(type, point.getMetaObject());
    assertEquals("Point", type.getMetaSimpleName());
    assertFalse(type.isMetaInstance(eval("({})")));
  }

  @Test
  void iterables() {
    Value iterator = eval("(function* () { yield 'only'; })()").getIterator();
    assertTrue(iterator.hasIteratorNextElement());
    assertEquals("only", iterator.getIteratorNextElement().asString());
    assertFalse(iterator.hasIteratorNextElement());
  }

  @Test
  void aMapHasHashEntries() {
    Value map = eval("new Map([['a', 1], [2, 'b']])");
    assertEquals("b", map.getHashValue(2L).asString());
    map.putHashEntry("c", 3);
    assertTrue(map.removeHashEntry("a"));
    assertEquals(Map.of(2, "b", "c", 3), map.as(Map.class));
  }

  @Test
  void aValidDateIsAnInstant() {
    assertEquals(Instant.ofEpochMilli(-1), eval("new Date(-1)").asInstant());
    assertFalse(eval("new Date(NaN)").isInstant());
  }

  @Test
  void anErrorIsAnException() {
    Value error = eval("new RangeError('far')");
    assertEquals(
        "RangeError: far",
        assertThrows(PolyglotException.class, error::throwException).getMessage());
  }

  @Test
  void identity() {
    assertEquals(eval("Math"), eval("Math"));
    assertNotEquals(eval("({})"), eval("({})"));
  }

  @Test
  void valuesDisplayAsTheConsoleShowsThem() {
    assertEquals("{ a: [ 1, 'b' ] }", eval("({ a: [1, 'b'] })").toString());
    assertEquals("1e+21", eval("1e21").toString());
    assertEquals("5n", eval("5n").toString());
  }
}
