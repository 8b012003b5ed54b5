package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a script's arguments and results become, and what it may reach. */
public class ScriptDataTest extends Scripts {
  private record Line(String item, BigDecimal price, Optional<DayOfWeek> day) {}

  private record Page<T>(
      List<T> items, Map<Integer, Set<String>> tags, Instant at, LocalDate date) {}

  record Positive(int value) {
    Positive {
      if (value <= 0) {
        throw new IllegalArgumentException("not positive");
      }
    }
  }

  interface Echo {
    Page<Line> same(Page<Line> page);

    byte[] same(byte[] bytes);
  }

  public record Customer(String name, DayOfWeek day) {}

  public static class Directory {
    public List<Customer> find(String name) {
      return List.of(new Customer(name, DayOfWeek.FRIDAY));
    }

    public String describe(Customer customer) {
      return customer.toString();
    }
  }

  private static final String SAME =
      "export const same = (v) => v; export const run = (code, v) => eval(code);";

  @Test
  void dataMakesTheRoundTrip() {
    Page<Line> page =
        new Page<>(
            List.of(
                new Line("tea", new BigDecimal("1.1"), Optional.of(DayOfWeek.MONDAY)),
                new Line("cup", BigDecimal.TEN, Optional.empty())),
            Map.of(1, Set.of("a")),
            Instant.ofEpochMilli(5),
            LocalDate.of(2024, 2, 29));
    Script script = Script.fromText(SAME).load();
    Page<Line> copy = script.as(Echo.class).same(page);
    assertArrayEquals(new byte[] {-1, 2}, script.as(Echo.class).same(new byte[] {-1, 2}));
    assertEquals(Long.MAX_VALUE, script.call("same", long.class, Long.MAX_VALUE));
    assertEquals(
        "true,true,true",
        script.call(
            "run",
            String.class,
            "[v.tags instanceof Map, v.tags.get(1).has('a'), v.at instanceof Date].join()",
            page));
    Object untyped =
        script.call(
            "run", Object.class, "({ a: [1, 2 ** 40, 0.5, 2n ** 64n, null], b: new Set('x') })");
    script.close();
    assertEquals(page, copy);
    assertEquals(
        Map.of(
            "a", Arrays.asList(1, 1L << 40, 0.5, BigInteger.TWO.pow(64), null), "b", List.of("x")),
        untyped);
  }

  @Test
  void aScriptCannotChangeTheCallersData() {
    List<Integer> list = new ArrayList<>(List.of(1));
    Script script = load(Script.fromText(SAME).global("shared", list).isolated());
    for (int i = 0; i < 2; i++) {
      assertEquals(4, script.call("run", int.class, "v.push(2) + shared.push(2)", list));
    }
    assertEquals(List.of(1), list);
  }

  @Test
  void whatDoesNotFitIsNamed() {
    Script script = load(SAME);
    BiFunction<String, Class<?>, String> problem =
        (code, type) -> {
          EllipsisException failure =
              assertThrows(EllipsisException.class, () -> script.call("run", type, code));
          assertEquals(EllipsisException.Kind.CONVERSION, failure.kind());
          return failure.getMessage().replace("Cannot convert the result of run: ", "");
        };
    assertEquals("value is 1.5, not int", problem.apply("1.5", int.class));
    assertEquals(
        "value is 9007199254740993n, not double", problem.apply("2n ** 53n + 1n", double.class));
    assertEquals("value is null or undefined, not boolean", problem.apply("", boolean.class));
    assertEquals(
        "value[1].value is \"x\", not int",
        problem.apply("[{ value: 1 }, { value: 'x' }]", Positive[].class));
    assertEquals("value.f is a function, not data", problem.apply("({ f() {} })", Object.class));
    assertEquals(
        "value[0] is a promise, not data", problem.apply("[Promise.resolve()]", List.class));
    assertEquals("value[0] is 256, not byte", problem.apply("[256]", byte[].class));
    assertTrue(problem.apply("({ value: 0 })", Positive.class).endsWith("not positive"));
    assertTrue(
        problem.apply("const a = []; a[0] = a; a", Object.class).contains("contains itself"));

    assertEquals("value is a RegExp that cannot be copied", problem.apply("/a/", Object.class));
    assertEquals(
        Map.of("name", "Error", "message", "x"),
        script.call("run", Object.class, "new Error('x')"));

    List<Object> cycle = new ArrayList<>();
    cycle.add(List.of(cycle));
    assertThrows(IllegalArgumentException.class, () -> script.call("same", Object.class, cycle));
    BigDecimal precise = new BigDecimal("0.12345678901234567890123");
    assertThrows(IllegalArgumentException.class, () -> script.call("same", Object.class, precise));
    assertThrows(IllegalArgumentException.class, Script.fromText("").global("x", precise)::load);
  }

  @Test
  void nothingIsWithinReachByDefault(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.json"), "1");
    Script script = load(SAME);
    Directory directory = new Directory();
    assertEquals(
        "undefined,undefined,undefined,0",
        script.call(
            "run",
            String.class,
            "[typeof v.find, typeof v.getClass, typeof java, Object.keys(process.env).length].join()",
            directory));
    assertSame(directory, script.call("same", Directory.class, directory));
    failure(script, "run", "Java.type('java.lang.System')");
    failure(script, "run", "require(v)", secret.toString());
  }

  @Test
  void readingStaysWithinItsFolder(@TempDir Path root) throws IOException {
    Path open = Files.createDirectory(root.resolve("open"));
    Path secret = Files.writeString(root.resolve("secret.json"), "1");
    Files.createSymbolicLink(open.resolve("link.json"), secret);
    Files.writeString(open.resolve("data.json"), "2");
    Script script = load(Script.fromText(SAME).allowReading(open));
    assertEquals(2, script.call("run", int.class, "require(v)", open + "/data.json"));
    failure(script, "run", "require(v)", open + "/link.json");
    failure(script, "run", "require(v)", open + "/../secret.json");
  }

  @Test
  void aGlobalGrantsItsOwnMembersAndTheRecordsInThem() {
    Script script = load(Script.fromText(SAME).global("directory", new Directory()));
    assertEquals(
        "[{\"name\":\"Ada\",\"day\":\"FRIDAY\"}]",
        script.call("run", String.class, "JSON.stringify(directory.find('Ada'))"));
    assertEquals(
        "Customer[name=Bo, day=MONDAY]",
        script.call("run", String.class, "directory.describe({ name: 'Bo', day: 'MONDAY' })"));
    assertEquals(
        "undefined,undefined",
        script.call(
            "run", String.class, "[typeof directory.getClass, typeof directory.class].join()"));
  }

  @Test
  void classesCanBeGranted() {
    Script some = load(Script.fromText(SAME).allow(AtomicInteger.class));
    assertEquals(
        2,
        some.call(
            "run",
            int.class,
            "new java.util.concurrent.atomic.AtomicInteger(1).incrementAndGet()"));
    assertEquals(5, some.call("run", int.class, "v.get()", new AtomicInteger(5)));
    failure(some, "run", "Java.type('java.lang.System')");
    Script all = load(Script.fromText(SAME).allowAllAccess());
    assertEquals(File.separator, all.call("run", String.class, "java.io.File.separator"));
  }

  @Test
  void outputGoesWhereItIsSent() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    load(Script.fromText("console.log('a'); console.error('b');").output(printed));
    assertEquals("a\nb\n", printed.toString(UTF_8));
  }
}
