package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import org.ellipsisjs.Script;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sends seeded Java values through a script and back, by all three APIs. {@code -Droundtrip.seed}
 * and {@code -Droundtrip.count} choose others.
 */
public class JavaRoundTripTest {
  public record Sample(
      boolean flag,
      byte tiny,
      short small,
      char letter,
      int whole,
      long large,
      float single,
      double real,
      String text,
      BigInteger huge,
      Map<Long, String> byId,
      List<Long> ids,
      Set<String> tags,
      DayOfWeek day,
      Instant at,
      UUID key,
      List<Sample> children) {}

  /** What a script builds a copy with. */
  public static class Factory {
    public Sample make(
        boolean flag,
        byte tiny,
        short small,
        char letter,
        int whole,
        long large,
        float single,
        double real,
        String text,
        BigInteger huge,
        Map<Long, String> byId,
        List<Long> ids,
        Set<String> tags,
        DayOfWeek day,
        Instant at,
        UUID key,
        List<Sample> children) {
      return new Sample(
          flag, tiny, small, letter, whole, large, single, real, text, huge, byId, ids, tags, day,
          at, key, children);
    }

    public byte[] same(byte[] bytes) {
      return bytes;
    }
  }

  public interface Echo {
    Sample same(Sample sample);

    byte[] same(byte[] bytes);
  }

  /** It takes each part out as a JavaScript value, and looks up each id. */
  private static final String REBUILD =
      """
      function rebuild(factory, s) {
        const byId = new java.util.HashMap(s.byId), ids = new java.util.ArrayList(s.ids), children = new java.util.ArrayList();
        for (const id of s.byId.keySet()) byId.put(id, s.byId.get(id));
        s.ids.map((id) => { if (!ids.contains(id)) throw new Error(`lost ${id}`); ids.set(ids.indexOf(id), id); });
        for (const child of s.children) children.add(rebuild(factory, child));
        return factory.make(s.flag, s.tiny, s.small, s.letter, s.whole, s.large, s.single, s.real, s.text, s.huge, byId, ids, s.tags, s.day, s.at, s.key, children);
      }
      function bytes(factory, b) { return factory.same(Uint8Array.from(b)); }
      """;

  private static final long SEED = Long.getLong("roundtrip.seed", 13);
  private static final int COUNT = Integer.getInteger("roundtrip.count", 300);

  private final Random random = new Random(SEED);

  private long anyLong() {
    long[] edges = {
      0,
      -1,
      Integer.MAX_VALUE + 1L,
      1L << 53,
      (1L << 53) - 1,
      -(1L << 53),
      Long.MAX_VALUE,
      Long.MIN_VALUE
    };
    return random.nextInt(4) == 0
        ? edges[random.nextInt(edges.length)]
        : random.nextLong() >> random.nextInt(Long.SIZE);
  }

  private double anyDouble() {
    double[] edges = {-0.0, 3, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, 0x1p63};
    return random.nextInt(4) == 0
        ? edges[random.nextInt(edges.length)]
        : Double.longBitsToDouble(random.nextLong());
  }

  private String anyText() {
    char[] units = new char[random.nextInt(5)];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) (random.nextBoolean() ? random.nextInt(128) : random.nextInt());
    }
    return new String(units);
  }

  private <T> List<T> some(Supplier<T> element) {
    return Stream.generate(element).limit(random.nextInt(4)).toList();
  }

  private Sample anySample(int depth) {
    Map<Long, String> byId = new HashMap<>();
    some(this::anyLong).forEach(id -> byId.put(id, anyText()));
    return new Sample(
        random.nextBoolean(),
        (byte) anyLong(),
        (short) anyLong(),
        (char) anyLong(),
        (int) anyLong(),
        anyLong(),
        random.nextBoolean() ? (float) anyDouble() : random.nextFloat(),
        anyDouble(),
        anyText(),
        BigInteger.valueOf(anyLong()).shiftLeft(random.nextInt(2) * random.nextInt(70)),
        byId,
        some(this::anyLong),
        new HashSet<>(some(this::anyText)),
        DayOfWeek.of(1 + random.nextInt(7)),
        Instant.ofEpochMilli(random.nextInt()),
        new UUID(anyLong(), anyLong()),
        depth == 0 ? List.of() : some(() -> anySample(depth - 1)));
  }

  private interface Way {
    Object send(String function, Object value) throws Exception;
  }

  private void check(Way way) throws Exception {
    for (int i = 0; i < COUNT; i++) {
      Sample sample = anySample(1);
      byte[] bytes = new byte[random.nextInt(6)];
      random.nextBytes(bytes);
      assertEquals(sample, way.send("rebuild", sample), "seed " + SEED);
      assertArrayEquals(bytes, (byte[]) way.send("bytes", bytes), "seed " + SEED);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 20})
  void byScript(int threshold) throws Exception {
    try (Script script =
        Crossing.withThreshold(
                Script.fromText("export const same = (v) => structuredClone(v)"), threshold)
            .load()) {
      Echo echo = script.as(Echo.class);
      check(
          (function, value) ->
              value instanceof Sample sample ? echo.same(sample) : echo.same((byte[]) value));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 20})
  void byJavaxScript(int threshold) throws Exception {
    ScriptEngine engine = Crossing.engine(threshold);
    engine.eval(REBUILD);
    check((function, value) -> ((Invocable) engine).invokeFunction(function, new Factory(), value));
  }

  @Test
  void byThePolyglotApi() throws Exception {
    try (Context context = Embedded.builder().allowAllAccess(true).build()) {
      context.eval(Embedded.LANGUAGE, REBUILD);
      check(
          (function, value) ->
              context
                  .getBindings(Embedded.LANGUAGE)
                  .invokeMember(function, new Factory(), value)
                  .asHostObject());
    }
  }
}
