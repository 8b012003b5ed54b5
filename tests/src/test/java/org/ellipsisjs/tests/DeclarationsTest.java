package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ellipsisjs.Script;
import org.ellipsisjs.tests.Shop.Line;
import org.ellipsisjs.tests.Shop.Order;
import org.ellipsisjs.tests.Shop.Rules;
import org.ellipsisjs.tests.Shop.Status;
import org.ellipsisjs.tests.Shop.Tree;
import org.ellipsisjs.typescript.declarations.TypesTool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** {@code ScriptBuilder.declarations} and {@code ellipsis types}. */
class DeclarationsTest {
  private static final Path FIXTURES = Checkout.TESTS.resolve("fixtures/declarations");
  private static final String SHOP = Shop.class.getName();

  @Test
  void tscAcceptsTheRightScriptAndRefusesEachWrongLine(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("shop.d.ts"), Shop.builder().declarations(Rules.class));
    for (String name : List.of("right.ts", "wrong.ts")) {
      Files.copy(FIXTURES.resolve(name), folder.resolve(name));
    }
    List<String> expected = new ArrayList<>();
    List<String> lines = Files.readAllLines(FIXTURES.resolve("wrong.ts"));
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).contains("// TS")) {
        expected.add("wrong.ts:" + (i + 1) + lines.get(i).replaceFirst(".*//", ""));
      }
    }
    ProcessBuilder tsc =
        Run.command(Path.of("node"), Checkout.TESTS + "/node_modules/typescript/bin/tsc");
    String options = "--strict --noEmit --skipDefaultLibCheck --target esnext --lib esnext";
    tsc.command().addAll(List.of((options + " --module preserve right.ts wrong.ts").split(" ")));
    Run run = Run.process(tsc.directory(folder.toFile()), "");
    List<String> errors =
        Pattern.compile("(?m)^(.*)\\((\\d+),\\d+\\): error( TS\\d+)")
            .matcher(run.out())
            .results()
            .map(error -> error.group(1) + ":" + error.group(2) + error.group(3))
            .toList();
    assertEquals(expected, errors, run::toString);
  }

  @Test
  void theRightScriptRuns() throws Exception {
    try (Script script = Shop.grant(Script.fromFile(FIXTURES.resolve("right.ts"))).load()) {
      Rules rules = script.as(Rules.class);
      assertEquals(
          order(2, Status.PAID, 8, "2.50", Set.of("a", "eur", "1970"), 2),
          rules.pay(order(1, Status.OPEN, 4, "2.5", Set.of("a"), 1)));
      assertEquals(
          new Tree<>(2L, List.of(new Tree<>(1L, List.of()))),
          rules.count(new Tree<>("ab", List.of(new Tree<>("c", List.of())))).get());
      Shop.Customer customer = rules.rename(new Shop.Customer());
      assertEquals("Ada true OSLO", customer.getName() + " " + customer.delivery.to().city);
      assertEquals("1-2", rules.join("-", 1, 2));
      assertNull(rules.unmarked(" "));
      Map<Integer, byte[]> index =
          rules.index(
              Map.of(1, new byte[] {5}),
              new Shop.Outcome.Done<>(new Line("a", 6, null)),
              new Shop.Date(3, ""));
      assertArrayEquals(new byte[][] {{6}, {5}}, new TreeMap<>(index).values().toArray());
      assertEquals(
          List.of(
              "PAID OPEN true",
              "1152921504606846979 12",
              "Bo",
              "2.0 6 tea",
              "cup11",
              "4 3 x",
              "4 1",
              "3.5",
              "1 a 7",
              "4"),
          rules.useJava(new Shop.Token(), String::length, customer.delivery));
    }
  }

  private static Order order(
      long id, Status status, int cents, String total, Set<String> tags, int month) {
    return new Order(
        id,
        status,
        List.of(new Line("tea", cents, null)),
        Map.of(status, new BigDecimal(total)),
        tags,
        Optional.of(LocalDate.of(2030, month, 15)),
        Instant.EPOCH,
        Currency.getInstance("EUR"));
  }

  @Test
  void theMainClassWritesWhatTheBuilderGives(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("types/shop.d.ts");
    TypesTool.main(
        new String[] {"--builder", SHOP + "#builder", "-o", file.toString(), SHOP + ".Rules"});
    assertEquals(Shop.builder().declarations(Rules.class), Files.readString(file));
  }

  @Test
  @DisabledIfSystemProperty(named = "ellipsis.binary", matches = ".+")
  void theCommandTakesGrants(@TempDir Path folder) throws Exception {
    String expected =
        Script.fromText("")
            .global("till", new Shop.Till())
            .allow(Shop.Token.class)
            .dataClasses(Shop.Customer.class)
            .converter(Currency.class, String.class, Currency::toString, Currency::getInstance)
            .temporal()
            .declarations(Rules.class);
    assertTrue(expected.contains("  due: Temporal.PlainDate | null;\n"), expected);
    String words =
        "types --global till=@.Till --allow=@$Token --data-class @.Customer --temporal"
            + " --converter java.util.Currency=java.lang.String @.Rules";
    assertEquals(expected, Run.engine(words.replace("@", SHOP).split(" ")).withoutErrors());

    Run.engine("types", SHOP).assertFails(9, SHOP + " is not an interface");
    Run.engine("types", "a.Absent").assertFails(9, "a.Absent is not on the class path");
    Run.engine("types", "--builder", SHOP + "#grant").assertFails(9, "not a static method");
    Run.engine("types", "--allow").assertFails(9, "--allow requires a value");
    Path source = Files.writeString(folder.resolve("rules.ts"), "export {};");
    Run.engine("types", "-o", source.toString(), SHOP + ".Rules").assertFails(9, "would replace");
  }
}
