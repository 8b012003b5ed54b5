package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** Records, beans, methods, classes and exceptions as a script sees them. */
public class JavaObjectsTest extends BothPaths {
  public record Point(int y, int x) {
    public int sum() {
      return x + y;
    }
  }

  public record Event(
      DayOfWeek day, LocalDate date, List<Point> points, UnaryOperator<String> label) {}

  public record Guarded(@HostAccess.Export String open, String secret) {}

  public static class Account {
    private String owner = "Ada";
    private final boolean active = true;
    public int visits;

    @HostAccess.Export
    public String getOwner() {
      return owner;
    }

    public void setOwner(String name) {
      owner = name;
    }

    public boolean isActive() {
      return active;
    }

    public String getURL() {
      return "/" + owner;
    }

    public String join(String separator, Object... parts) {
      return Arrays.stream(parts).map(String::valueOf).collect(Collectors.joining(separator));
    }

    public String classOf(Object value) {
      return value.getClass().getSimpleName();
    }

    public long next(long value) {
      return value + 1;
    }

    public String messageOf(Throwable thrown) {
      return thrown.getMessage();
    }

    public void fail() throws IOException {
      throw new IOException("disk", new IllegalStateException("root"));
    }
  }

  @Test
  void recordComponentsAreProperties() {
    Supplier<Point> point = () -> new Point(1, 2);
    check("2,1,2,3", "(p) => { const { y } = p; return [p.x, y, p.x(), p.sum()]; }", point);
    check("{\"y\":1,\"x\":2}", "(p) => JSON.stringify({ ...p })", point);
    check(
        "TypeError",
        "(p) => { 'use strict'; try { p.x = 1; } catch (e) { return e.name; } }",
        point);
    Supplier<Event> event =
        () ->
            new Event(
                DayOfWeek.MONDAY,
                LocalDate.of(2024, 1, 1),
                List.of(point.get()),
                text -> text + "!");
    check(
        "{\"day\":\"MONDAY\",\"date\":\"2024-01-01\",\"points\":[{\"y\":1,\"x\":2}]}",
        "JSON.stringify",
        event);
    check("a!", "(e) => e.label('a')", event);
  }

  @Test
  void beanAccessorsAreProperties() {
    check(
        "{\"owner\":\"Ada\",\"active\":true,\"visits\":0,\"URL\":\"/Ada\"}",
        "JSON.stringify",
        Account::new);
    check(
        "Bo,Bo,1",
        "(a) => { a.owner = 'Bo'; a.visits++; const { owner } = a; return [owner, a.getOwner(), a.visits]; }",
        Account::new);
    check(
        "true,",
        "(a) => { a.active = false; a.other = 1; return [a.active, a.other]; }",
        Account::new);
  }

  @Test
  void oneSiteServesManyClasses() {
    check(
        "2,2,,,,,,,2",
        "(all) => all.map((one) => one.x)",
        () ->
            List.of(
                new Point(1, 2),
                Map.of("x", 2),
                new Account(),
                new int[0],
                Set.of(),
                UUID.randomUUID(),
                Instant.EPOCH,
                Optional.empty(),
                new Point(1, 2)));
  }

  @Test
  void onlyWhatHostAccessAllowsIsAProperty() {
    try (Context explicit = Embedded.builder().build()) {
      Value look =
          explicit.eval(
              "ellipsis",
              "(v) => { v.owner = 'Bo'; return JSON.stringify([v, v.secret, v.class]); }");
      assertEquals("[{\"open\":\"a\"},null,null]", look.execute(new Guarded("a", "b")).asString());
      assertEquals("[{\"owner\":\"Ada\"},null,null]", look.execute(new Account()).asString());
    }
  }

  @Test
  void methodsAreFunctions() {
    check(
        "1-2-3,,1-2",
        "(a) => [a.join('-', ...[1, 2], 3), a.join('-'), a.join('-', [1, 2])]",
        Account::new);
    check(
        "1+2,1+2,1+2",
        "({ join }) => [join.call(null, '+', 1, 2), join.apply(null, ['+', 1, 2]), join.bind(null, '+', 1)(2)]",
        Account::new);
    check(
        "function,join,true",
        "(a) => [typeof a.join, a.join.name, a.join === a.join]",
        Account::new);
    check("100000", "(a) => a.join('', ...Array(100000).fill(0)).length", Account::new);
    check(
        "65A",
        "() => { const b = new java.lang.StringBuilder(); b['append(int)'](65); return b['append(char)'](65); }");
  }

  @Test
  void lambdasAreFunctions() {
    BiFunction<Integer, Integer, Integer> add = Integer::sum;
    check(
        "3,3,3,3,3",
        "(f) => [f(1, 2), f.call(null, 1, 2), f.apply(null, [1, 2]), f.bind(null, 1)(2), f.apply(1, 2)]",
        () -> add);
    check("3", "(f) => (function () { return f.apply(this, arguments); })(1, 2)", () -> add);
    Callable<String> constant = () -> "value";
    check("value,value", "(f) => [f.call(), f.call(null)]", () -> constant);
  }

  @Test
  void onlyACallbackIgnoresSurplusArguments() {
    UnaryOperator<Integer> twice = n -> n * 2;
    check("2,4", "(f) => [1, 2].map(f)", () -> twice);
    check("2,3", "(a) => [1, 2].map(a.next)", Account::new);
    check(
        "TypeError", "(a) => { try { a.next(1, 2); } catch (e) { return e.name; } }", Account::new);
  }

  @Test
  void integersKeepTheirDigitsBothWays() {
    check("9007199254740994", "(a) => a.next(9007199254740993n)", Account::new);
    check("6", "(a) => a.next(5n)", Account::new);
    check("bigint", "(n) => typeof n", () -> BigInteger.ONE);
    check(
        "Integer,Long,BigInteger,BigInteger",
        "(a) => [0.5 * 4, 2n ** 60n, 1n, 2n ** 64n].map((n) => a.classOf(n))",
        Account::new);
    for (String lossy : List.of("2n ** 63n", "0.5", "1e19")) {
      check(
          "TypeError",
          "(a) => { try { a.next(%s); } catch (e) { return e.name; } }".formatted(lossy),
          Account::new);
    }
  }

  @Test
  void javaTypeGivesClasses() {
    check(
        "[1],true,false",
        "() => { const l = new (Java.type('java.util.ArrayList'))(); l.add(1); return [l, l instanceof java.util.List, [] instanceof java.util.List]; }");
    check(
        "2147483647,java.util.Map$Entry",
        "() => [Packages.java.lang.Integer.MAX_VALUE, Java.typeName(Java.type('java.util.Map.Entry'))]");
    check("0,0", "() => [...new (Java.type('int[]'))(2)]");
    check(
        "true,false,java.io.File",
        "() => { const { File } = java.io; return [Java.isType(File), Java.isType(File.class), File.class.name]; }");
    for (String name : List.of("java.util.Nothing", "java.lang.Runtime")) {
      String message =
          "TypeError: Java class %s does not exist, or access to it is not allowed".formatted(name);
      check(message, "(name) => Java.type(name)", () -> name);
      check(message, "() => new %s()".formatted(name));
    }
    check("1", "() => { com.acme = { one: 1 }; return com.acme.one; }");
  }

  @Test
  void javaFromAndToCopy() {
    check(
        "1,2,3|[1, 2]",
        "(l) => { const a = Java.from(l); a.push(3); return `${a}|${l}`; }",
        () -> List.of(1, 2));
    check("[1, 13, 0]", "() => java.util.Arrays.toString(Java.to([1, '13', false], 'int[]'))");
    check(
        "[[1], [2, 3]]",
        "() => java.util.Arrays.deepToString(Java.to([[1], [2, 3]], Java.type('long[][]')))");
    check(
        "[1, a],[1],{a=1}",
        "() => [Java.to([1, 'a'], java.util.List), Java.to([1, 1], 'java.util.Set'), Java.to({ a: 1 }, 'java.util.Map')]");
    check("true,2", "() => [Java.isJavaObject(Java.to([1, 2])), Java.to([1, 2]).length]");
    check("TypeError: Cannot convert 1.5 to int", "() => Java.to([1.5], 'int[]')");
    check("TypeError: Java.from expects a Java array or collection, not 1", "() => Java.from(1)");
  }

  @Test
  void scriptsImplementAndExtendJavaTypes() {
    check(
        "1,2",
        "() => { const { Supplier } = java.util.function; return [new Supplier(() => 1).get(), new Supplier({ get: () => 2 }).get()]; }");
    check(
        "<[]>",
        """
        () => {
          const Wrapped = Java.extend(java.util.ArrayList, { toString: () => `<${Java.super(list).toString()}>` });
          const list = new Wrapped();
          return list.toString();
        }
        """);
  }

  @Test
  void usingClosesAJavaResource() {
    check("true", "(pool) => { { using held = pool; } return pool.wasClosed(); }", Resource::new);
  }

  public static class Resource implements AutoCloseable {
    private boolean closed;

    public boolean wasClosed() {
      return closed;
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  @Test
  void aJavaExceptionIsAnErrorWithItsMethods() {
    check(
        "true,true,disk,root,disk",
        """
        (a) => {
          try {
            a.fail();
          } catch (e) {
            return [e instanceof Error, e instanceof java.io.IOException, e.getMessage(), e.cause.cause.message, a.messageOf(e)];
          }
        }
        """,
        Account::new);
  }

  @Test
  void aJavaExceptionComesBackToJavaAsItself() {
    for (Context context : contexts()) {
      Value rethrow =
          context.eval(
              "ellipsis", "(function relay(a) { try { a.fail(); } catch (e) { throw e; } })");
      PolyglotException failure =
          assertThrows(PolyglotException.class, () -> rethrow.execute(new Account()));
      assertInstanceOf(IOException.class, failure.asHostException());
      assertEquals("root", failure.asHostException().getCause().getMessage());
      assertTrue(
          Arrays.stream(failure.getStackTrace())
              .anyMatch(frame -> frame.getMethodName().equals("relay")));
      PolyglotException created =
          assertThrows(
              PolyglotException.class,
              () ->
                  context.eval("ellipsis", "throw new java.lang.IllegalArgumentException('bad')"));
      assertInstanceOf(IllegalArgumentException.class, created.asHostException());
    }
  }
}
