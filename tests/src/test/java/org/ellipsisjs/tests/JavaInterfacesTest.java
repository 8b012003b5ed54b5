package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntUnaryOperator;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A script behind a Java interface. Some interfaces get a class of their own and the others a
 * proxy, and a negative threshold leaves all to interop. None of that may show.
 */
public class JavaInterfacesTest {
  private static final int ROUNDS = 40;

  public record Line(int quantity, double price) {}

  public interface Narrow {
    double cost(Line line);

    long mix(byte a, long b, double c);

    String kind(Object value);

    void fail();
  }

  public interface Wide {
    int sum(int a, int b, int c, int d);
  }

  public interface WithDefault {
    int twice(int n);

    default int fourTimes(int n) {
      return twice(twice(n));
    }
  }

  interface Hidden {
    int twice(int n);
  }

  /** Its method has a name that the generated class's base has too. */
  public interface Clashing {
    Object handler();
  }

  /** Keeps what a script gives it. */
  public static final class Keeper {
    private IntUnaryOperator kept = n -> 0;

    public int apply(IntUnaryOperator operator, int n) {
      kept = operator;
      return operator.applyAsInt(n);
    }

    public IntUnaryOperator kept() {
      return kept;
    }
  }

  private static final String CODE =
      """
      function cost(line) { return line.quantity() * line.price(); }
      function mix(a, b, c) { return a + b + c; }
      function kind(value) {
        if (value === null || typeof value !== 'object') return String(value);
        return 'price' in value ? 'price ' + value.price : 'length ' + value.length;
      }
      function fail() { throw new RangeError('no'); }
      function sum(a, b, c, d) { return a + b + c + d; }
      function twice(n) { return 2 * n; }
      function handler() { return 'mine'; }
      function pass(keeper, n) { return keeper.apply(twice, n); }
      function isOwn(keeper) { return keeper.kept() === twice; }
      function relay(other, n) { return other.applyAsInt(n) + 1; }
      """;

  private static Invocable load(int threshold) throws ScriptException {
    ScriptEngine engine = Crossing.engine(threshold);
    engine.eval(CODE);
    return (Invocable) engine;
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 4, 100_000})
  void everyShapeOfInterfaceGivesTheSameAnswers(int threshold) throws ScriptException {
    Invocable script = load(threshold);
    Narrow narrow = script.getInterface(Narrow.class);
    for (int i = 0; i < ROUNDS; i++) {
      assertEquals(i * 2.5, narrow.cost(new Line(i, 2.5)));
      assertEquals((1L << 40) + i + 2, narrow.mix((byte) i, 1L << 40, 2));
      assertEquals(i + 6, script.getInterface(Wide.class).sum(i, 1, 2, 3));
      assertEquals(4 * i, script.getInterface(WithDefault.class).fourTimes(i));
      assertEquals(2 * i, script.getInterface(Hidden.class).twice(i));
      assertEquals("mine", script.getInterface(Clashing.class).handler());
      assertEquals(
          "RangeError: no", assertThrows(PolyglotException.class, narrow::fail).getMessage());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 4, 100_000})
  void aCompiledFunctionTakesEveryKindOfArgument(int threshold) throws ScriptException {
    Narrow narrow = load(threshold).getInterface(Narrow.class);
    for (int i = 0; i < ROUNDS; i++) {
      assertEquals("price 1.5", narrow.kind(new Line(1, 1.5)));
    }
    for (int i = 0; i < ROUNDS; i++) {
      assertEquals("price 3", narrow.kind(new HashMap<>(Map.of("price", 3))));
      assertEquals("length 2", narrow.kind(List.of(1, 2)));
      assertEquals("length 3", narrow.kind(new int[3]));
      assertEquals("null", narrow.kind(null));
      assertEquals("text", narrow.kind("text"));
      assertEquals("c", narrow.kind('c'));
      assertEquals("7", narrow.kind(7L));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 100_000})
  void aCallbackStandsForItsFunction(int threshold) throws Exception {
    Invocable script = load(threshold);
    Keeper keeper = new Keeper();
    for (int i = 0; i < ROUNDS; i++) {
      IntUnaryOperator before = keeper.kept();
      assertEquals(2 * i, script.invokeFunction("pass", keeper, i));
      assertEquals(true, script.invokeFunction("isOwn", keeper));
      if (i == 0) {
        assertNotEquals(keeper.kept(), before);
      } else {
        assertEquals(keeper.kept(), before);
        assertEquals(keeper.kept().hashCode(), before.hashCode());
      }
    }
    assertTrue(keeper.kept().toString().contains("twice"));
    assertEquals(9, keeper.kept().andThen(n -> n + 1).applyAsInt(4));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 4, 100_000})
  void aKeptCallbackRunsOnAnotherThreadAndWithinAnotherScript(int threshold) throws Exception {
    Invocable first = load(threshold);
    Invocable second = load(threshold);
    Keeper keeper = new Keeper();
    for (int i = 0; i < ROUNDS; i++) {
      int n = i;
      first.invokeFunction("pass", keeper, n);
      assertEquals(2 * n, CompletableFuture.supplyAsync(() -> keeper.kept().applyAsInt(n)).get());
      IntUnaryOperator relayed = x -> keeper.kept().applyAsInt(x);
      assertEquals(2 * n + 1, second.invokeFunction("relay", relayed, n));
    }
  }
}
