package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.ellipsisjs.ScriptBuilder;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The direct way must allow, refuse, choose and convert exactly as interop does. */
public class JavaConversionsTest {
  /** One method for each kind of parameter, and then overloads. Each says which it is. */
  public static class Target {
    public String toByte(byte value) {
      return show("Byte", value);
    }

    public String toShort(short value) {
      return show("Short", value);
    }

    public String toInt(int value) {
      return show("Int", value);
    }

    public String toLong(long value) {
      return show("Long", value);
    }

    public String toFloat(float value) {
      return show("Float", value);
    }

    public String toDouble(double value) {
      return show("Double", value);
    }

    public String toBoolean(boolean value) {
      return show("Boolean", value);
    }

    public String toChar(char value) {
      return show("Char", value);
    }

    public String toBoxedInt(Integer value) {
      return show("BoxedInt", value);
    }

    public String toBoxedLong(Long value) {
      return show("BoxedLong", value);
    }

    public String toText(String value) {
      return show("Text", value);
    }

    public String toSequence(CharSequence value) {
      return show("Sequence", value);
    }

    public String toNumber(Number value) {
      return show("Number", value);
    }

    public String toObject(Object value) {
      return show("Object", value);
    }

    public String toComparable(Comparable<?> value) {
      return show("Comparable", value);
    }

    public String toBigInteger(BigInteger value) {
      return show("BigInteger", value);
    }

    public String toList(List<?> value) {
      return show("List", value);
    }

    public String widths(byte value) {
      return show("byte", value);
    }

    public String widths(short value) {
      return show("short", value);
    }

    public String widths(int value) {
      return show("int", value);
    }

    public String widths(long value) {
      return show("long", value);
    }

    public String widths(float value) {
      return show("float", value);
    }

    public String widths(double value) {
      return show("double", value);
    }

    public String boxes(int value) {
      return show("int", value);
    }

    public String boxes(Integer value) {
      return show("Integer", value);
    }

    public String boxes(Object value) {
      return show("Object", value);
    }

    public String texts(char value) {
      return show("char", value);
    }

    public String texts(String value) {
      return show("String", value);
    }

    public String texts(CharSequence value) {
      return show("CharSequence", value);
    }

    public String texts(Object value) {
      return show("Object", value);
    }

    public String open(Object value) {
      return show("Object", value);
    }

    public String open(Number value) {
      return show("Number", value);
    }

    public String open(List<?> value) {
      return show("List<?>", value);
    }

    public String apart(long value) {
      return show("long", value);
    }

    public String apart(boolean value) {
      return show("boolean", value);
    }

    public String apart(String value) {
      return show("String", value);
    }

    public String apart(int[] value) {
      return show("int[]", value);
    }

    public String rounds(float value) {
      return show("float", value);
    }

    public String rounds(String value) {
      return show("String", value);
    }

    public String many(int... values) {
      return Arrays.toString(values);
    }

    public String any(String first, Object... values) {
      return first
          + (values == null ? null : Arrays.stream(values).map(value -> show("", value)).toList());
    }

    public String pair(int a, double b) {
      return "int, double";
    }

    public String pair(double a, int b) {
      return "double, int";
    }

    public String pair(String a, Object... b) {
      return "String, Object...";
    }

    public String supplied(IntSupplier supplier) {
      return "int " + supplier.getAsInt();
    }

    public String mapped(Function<String, Object> function) {
      return show("mapped", function.apply("a"));
    }

    public String tested(Predicate<String> test) {
      return "tested " + test.negate().test("a");
    }

    public Object back(Runnable callback) {
      return callback;
    }

    public void fail() throws IOException {
      throw new IOException("failed");
    }

    public char letter() {
      return 'a';
    }

    public long large() {
      return Long.MAX_VALUE;
    }

    public float single() {
      return 0.1f;
    }

    private static String show(String type, @Nullable Object value) {
      boolean simple =
          value instanceof Number
              || value instanceof String
              || value instanceof StringBuilder
              || value instanceof Boolean
              || value instanceof Character;
      return type
          + " "
          + (simple
              ? value.getClass().getSimpleName() + " " + value
              : value instanceof List ? "list" : value == null ? null : "object");
    }
  }

  public static class Account {
    public int open = 1;

    public String getOwner() {
      return "Ada";
    }

    public void setOwner(String owner) {}

    public Vault getVault() {
      return new Vault();
    }

    public List<Vault> getVaults() {
      return List.of(new Vault());
    }

    public Map<String, Object> getNotes() {
      return new HashMap<>(Map.of("a", 1));
    }

    public AtomicLong getHits() {
      return new AtomicLong(9);
    }

    public Partly getPartly() {
      return new Partly();
    }
  }

  public static class Vault {
    public String code = "secret";

    public String getSecret() {
      return code;
    }

    public void setSecret(String secret) {
      code = secret;
    }

    public String reveal() {
      return code;
    }
  }

  public static class Partly {
    @HostAccess.Export
    public String say(int number) {
      return "exported";
    }

    public String say(String text) {
      return "secret";
    }

    public String say(int first, int second) {
      return "secret";
    }
  }

  private static final List<String> VALUES =
      List.of(
          "0",
          "-0",
          "1",
          "200",
          "70000",
          "2 ** 24 + 1",
          "2 ** 40",
          "2 ** 60",
          "1.5",
          "0.1",
          "NaN",
          "'a'",
          "'ab'",
          "true",
          "null",
          "undefined",
          "5n",
          "java.lang.Long.valueOf(5)",
          "java.lang.Double.valueOf(2)",
          "[1]",
          "({})",
          "new java.util.ArrayList()",
          "new java.lang.StringBuilder('b')",
          "Java.to([1], 'int[]')");

  private static void compare(
      UnaryOperator<ScriptBuilder> grants, List<String> bodies, Consumer<String> each) {
    try (Crossing.Session general = Crossing.script(-1, grants);
        Crossing.Session compiled = Crossing.script(4, grants)) {
      for (String body : bodies) {
        String expected = general.run(Crossing.repeated(body));
        assertEquals(expected, compiled.run(Crossing.repeated(body)), body);
        each.accept(expected);
      }
    }
  }

  @Test
  void everyValueReachesEveryParameterAlike() {
    List<String> bodies = new ArrayList<>();
    for (String name :
        Arrays.stream(Target.class.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .map(Method::getName)
            .distinct()
            .sorted()
            .toList()) {
      for (String value : VALUES) {
        bodies.add(
            switch (name) {
              case "many", "pair" ->
                  "return [target.%s(%s, 1), target.%1$s(%2$s)]".formatted(name, value);
              case "any" ->
                  "return [target.any('a', %s), target.any('a', 1, %1$s)]".formatted(value);
              case "supplied", "mapped", "tested" ->
                  "try { return target.%s(() => %s); } catch (e) { return e.cause.getClass().getName(); }"
                      .formatted(name, value);
              default -> "return target.%s(%s)".formatted(name, value);
            });
      }
    }
    bodies.addAll(
        List.of(
            "const f = () => {}; return target.back(f) === f",
            "const e = new Error(); try { target.supplied(() => { throw e; }); } catch (caught) { return caught === e; }",
            "try { target.fail(); } catch (e) { return [e.message, e.cause.getClass().getName(), e.stack.split('\\n')[1].replace(/\\(.*eval/, '')]; }",
            "return [target.letter(), typeof target.large(), target.single()]"));
    compare(
        builder -> builder.allowAllAccess().global("target", new Target()),
        bodies,
        outcome -> assertFalse(outcome.toLowerCase(Locale.ROOT).contains("truffle"), outcome));
  }

  @Test
  void theDirectWayAllowsWhatTheGrantsDo() {
    List<String> uses =
        List.of(
            "account.owner",
            "account.owner = 'Bo'",
            "account.open",
            "account.hits + 1",
            "account.hits.get()",
            "account.notes.a",
            "account.notes.size()",
            "account.getClass()",
            "account.class",
            "account.hashCode()",
            "account.vault.secret",
            "account.vault.code",
            "account.vault.reveal()",
            "account.vault.getSecret()",
            "account.vault['reveal()']()",
            "account.vault.secret = 'x'",
            "account.vaults[0].secret",
            "account.vaults.get(0)",
            "account.vaults.length",
            "JSON.stringify(account.vault)",
            "({ ...account.vault }).code",
            "account.partly.say(1)",
            "account.partly.say('a')",
            "account.partly.say(1, 2)",
            "account.partly['say(java.lang.String)']('a')");
    List<String> bodies = uses.stream().map(use -> "return " + use).toList();
    UnaryOperator<ScriptBuilder> some = builder -> builder.global("account", new Account());
    compare(
        some,
        bodies,
        outcome -> assertFalse(outcome.matches(".*(?<!read |set )secret.*"), outcome));
    compare(
        builder -> some.apply(builder).allow(Vault.class, List.class),
        bodies,
        outcome -> assertFalse(outcome.contains("class org."), outcome));
    compare(
        builder ->
            some.apply(builder).configure(context -> context.allowHostAccess(HostAccess.NONE)),
        bodies,
        outcome -> assertFalse(outcome.contains("Ada"), outcome));
  }

  @Test
  void anEmbeddersOwnMappingsAreNotPassedBy() {
    HostAccess shouting =
        HostAccess.newBuilder(HostAccess.ALL)
            .targetTypeMapping(
                String.class,
                String.class,
                null,
                text -> text.toUpperCase(Locale.ROOT),
                HostAccess.TargetMappingPrecedence.HIGHEST)
            .build();
    try (Crossing.Session session =
        Crossing.script(
            4,
            builder ->
                builder
                    .global("target", new Target())
                    .configure(context -> context.allowHostAccess(shouting)))) {
      assertEquals("Text String AB", session.run(Crossing.repeated("return target.toText('ab')")));
    }
  }
}
