package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.junit.jupiter.api.Test;

/** Java values as JavaScript sees them. */
@SuppressWarnings("UnnecessaryStringBuilder") // It serves as a sample Java object.
class ForeignValuesTest extends Embedded {
  private String apply(String function, Object... arguments) {
    return eval(function).execute(arguments).toString();
  }

  @Test
  void primitivesAreConverted() {
    String describe = "(value) => `${typeof value} ${value}`";
    assertEquals("string text", apply(describe, "text"));
    assertEquals("string c", apply(describe, 'c'));
    assertEquals("number 7", apply(describe, (byte) 7));
    assertEquals("number 0.5", apply(describe, 0.5f));
    assertEquals("boolean true", apply(describe, true));
    assertEquals("object null", apply(describe, context.asValue(null)));
  }

  @Test
  void integersKeepEveryDigit() {
    String describe = "(value) => `${typeof value} ${value}`";
    assertEquals("number 9007199254740991", apply(describe, (1L << 53) - 1));
    assertEquals("bigint 9007199254740993", apply(describe, (1L << 53) + 1));
    assertEquals("bigint -9223372036854775808", apply(describe, Long.MIN_VALUE));
    assertEquals("bigint 100000000000000000000", apply(describe, BigInteger.TEN.pow(20)));
  }

  @Test
  void anObjectKeepsItsIdentityBothWays() {
    Object object = new Object();
    assertEquals("true", apply("(a, b) => a === b", object, object));
    assertEquals("false", apply("(a, b) => a === b", object, new Object()));
    assertSame(object, eval("(a) => [a]").execute(object).getArrayElement(0).asHostObject());
    context.getBindings(LANGUAGE).putMember("object", object);
    assertSame(object, eval("object").asHostObject());
  }

  @Test
  void membersAreProperties() {
    Map<String, Object> members = new HashMap<>(Map.of("a", 1, "b", 2));
    assertEquals(
        "{\"a\":1,\"c\":3}",
        apply(
            "(o) => { o.c = o.a + o.b; delete o.b; return JSON.stringify(o); }",
            ProxyObject.fromMap(members)));
    assertEquals(Set.of("a", "c"), members.keySet());
  }

  @Test
  void methodsAndConstructorsCanBeCalled() {
    assertEquals("ab", apply("(text) => text.append('b').toString()", new StringBuilder("a")));
    assertEquals("0", apply("(List) => new List().size()", ArrayList.class));
    assertEquals("5", apply("(add) => add(...[2, 3])", (IntBinaryOperator) Integer::sum));
  }

  @Test
  void arraysAndListsHaveTheArrayMethods() {
    assertEquals("[ 2, 4 ]", apply("(array) => array.map((n) => n * 2)", new int[] {1, 2}));
    List<Object> list = new ArrayList<>(List.of("a"));
    assertEquals("a,b", apply("(list) => { list.push('b'); return [...list].join(); }", list));
    assertEquals(List.of("a", "b"), list);
    eval("console.log").execute(list);
    assertEquals("[ 'a', 'b' ]\n", out());
  }

  @Test
  void iterablesIterate() {
    assertEquals("[ 1, 2 ]", apply("(set) => [...set]", new TreeSet<>(Set.of(2, 1))));
  }

  @Test
  void aJavaExceptionIsACatchableError() {
    Runnable fail =
        () -> {
          throw new IllegalStateException("broken");
        };
    assertEquals(
        "Error: java.lang.IllegalStateException: broken / broken",
        apply(
            "(f) => { try { f(); } catch (e) { return `${e} / ${e.cause.getMessage()}`; } }",
            fail));
  }

  @Test
  void aThrownValuePassesThroughJava() {
    ProxyExecutable call = arguments -> arguments[0].execute();
    assertEquals(
        "7",
        apply("(call) => { try { call(() => { throw 7; }); } catch (e) { return e; } }", call));
  }

  @Test
  void aCallThatJavaRefusesIsATypeError() {
    assertEquals(
        "TypeError",
        apply(
            "(text) => { try { text.charAt(); } catch (e) { return e.name; } }",
            new StringBuilder()));
  }

  @Test
  void membersAreHiddenWithoutHostAccess() {
    try (Context closed = builder().build()) {
      Value read = closed.eval(LANGUAGE, "(text) => typeof text.append");
      assertEquals("undefined", read.execute(new StringBuilder()).asString());
    }
  }
}
