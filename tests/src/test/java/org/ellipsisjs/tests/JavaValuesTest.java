package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers, keys and bytes reach Java as it wants them, by every way in. */
public class JavaValuesTest {
  public interface Repository<T, I> {
    default String find(I id) {
      return id.getClass().getSimpleName() + " " + id;
    }
  }

  public static class Users implements Repository<String, Long> {}

  /** Says what it was given. */
  public static class Probe {
    public float ratio;
    public byte[] data = {};
    public int count;
    public final Function<Long, String> byId = id -> "user " + (id + 1);
    public final BiFunction<Integer, Long, String> mixed = (a, b) -> a + "/" + b;
    public final Function<Object, Object> casting = value -> (Long) value + ++count;

    public Probe() {}

    public Probe(float ratio, byte[] data) {
      this.ratio = ratio;
      this.data = data;
    }

    public String of(Object value) {
      return value.getClass().getSimpleName() + " " + value;
    }

    public String bytes(byte[] bytes) {
      return Arrays.toString(bytes);
    }

    public String buffer(ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(bytes);
      return bytes(bytes);
    }

    public String single(float value) {
      return Float.toString(value);
    }

    public String singles(float[] values) {
      return Arrays.toString(values);
    }

    public void charge(String item, int cents) {}

    public void sum(int[] values) {}

    public void pick(int value) {}

    public void pick(boolean value) {}

    public String log(String pattern, Object... values) {
      return String.format(Locale.ROOT, pattern, values);
    }

    public Map<Long, String> names() {
      return new HashMap<>(Map.of(7L, "seven", 7_000_000_000L, "large", Long.MAX_VALUE, "huge"));
    }

    public Map<Object, String> mixedKeys() {
      Map<Object, String> map = new LinkedHashMap<>();
      map.put(1, "int");
      map.put(2L, "long");
      map.put("x", "text");
      return map;
    }

    public List<Long> ids() {
      return new ArrayList<>(List.of(7L, 8L, 7_000_000_000L));
    }

    public Probe self() {
      return this;
    }
  }

  private static final String PRELUDE =
      """
      var { Long, Double, Float, Short, String: JavaString } = java.lang;
      var { BigDecimal, BigInteger } = java.math;
      var Probe = Java.type('%s'), probe = new Probe(), Users = Java.type('%s');
      """
          .formatted(Probe.class.getName(), Users.class.getName());

  private static final Map<Crossing, Crossing.Session> SESSIONS = new EnumMap<>(Crossing.class);

  @BeforeAll
  static void open() {
    for (Crossing way : Crossing.values()) {
      SESSIONS.put(way, way.open());
      SESSIONS.get(way).run(PRELUDE);
    }
  }

  @AfterAll
  static void close() {
    SESSIONS.values().forEach(Crossing.Session::close);
  }

  private static void check(String expected, String body) {
    SESSIONS.forEach(
        (way, session) ->
            assertEquals(expected, session.run(Crossing.repeated(body)), way + ": " + body));
  }

  /** {@code javax.script} converts such a value instead: see {@code NashornScriptsTest}. */
  private static void checkRefused(String expected, String body) {
    for (Crossing way : EnumSet.range(Crossing.POLYGLOT, Crossing.SCRIPT_COMPILED)) {
      assertEquals(expected, SESSIONS.get(way).run(Crossing.repeated(body)), way + ": " + body);
    }
  }

  /** The output is Nashorn's. */
  @ParameterizedTest
  @ValueSource(strings = {"long-keys", "decimals-by-reference"})
  void theCasesPrintWhatNashornDoes(String name) throws Exception {
    Path folder = Checkout.ROOT.resolve("tests/src/test/resources/java-values");
    for (int threshold : new int[] {-1, 0, 400}) {
      ScriptEngine engine = Crossing.engine(threshold);
      engine.getContext().setWriter(new StringWriter());
      engine.eval(Files.readString(folder.resolve(name + ".js")));
      assertEquals(
          Files.readString(folder.resolve(name + ".out")),
          engine.getContext().getWriter().toString());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 4, 400})
  void aJavaExceptionHasTheLineOfItsCall(int threshold) throws ScriptException {
    ScriptEngine engine = Crossing.engine(threshold);
    engine.eval(
        "function parse(text) {\n  const n = 1;\n  return n + java.lang.Integer.parseInt(text);\n}\nfor (let i = 0; i < 20; i++) parse('1');");
    ScriptException failure =
        assertThrows(
            ScriptException.class, () -> ((Invocable) engine).invokeFunction("parse", "x"));
    assertEquals(3, failure.getLineNumber());
    assertTrue(failure.getCause() instanceof NumberFormatException);
  }

  @Test
  void aLongFindsItsEntry() {
    check(
        "huge,large,seven",
        "const m = probe.names(); return [...m.keySet()].map((id) => m.get(id)).sort()");
    check("seven,large", "const m = probe.names(); return [m[7], m[7e9]]");
    check(
        "true,false,seven,none",
        "const m = probe.names(); return [m.containsKey(7), m.containsKey(8), m.getOrDefault(7, 'x'), m.getOrDefault(1.5, 'none')]");
    check(
        "3,new,seven,2",
        "const m = probe.names(); const old = m.put(7, 'new'); return [m.size(), m.remove(7), old, m.size()]");
    check(
        "9,nine",
        "const m = new java.util.TreeMap(probe.names()); m.put(9, 'nine'); return [m.ceilingKey(8), m.get(9)]");
    check("int,long,text", "const m = probe.mixedKeys(); return [m.get(1), m.get(2), m.get('x')]");
    check(
        "true,1,2,-1",
        "const l = probe.ids(); return [l.contains(7), l.indexOf(8), l.lastIndexOf(7e9), l.indexOf(7.5)]");
    check(
        "true,3",
        "const s = new java.util.HashSet(probe.ids()); s.add(8); return [s.contains(7e9), s.size()]");
    check(
        "[8, 7000000000]", "const l = probe.ids(); l.remove(Long.valueOf(7)); return l.toString()");
    check("[7, 7000000000]", "const l = probe.ids(); l.remove(1); return l.toString()");
    check("Long 5", "return new Users().find(5)");
  }

  @Test
  void aLambdaGetsTheBoxThatItTakes() {
    check(
        "user 8,user 7000000001,1/2",
        "return [probe.byId(7), probe.byId.apply(7e9), probe.mixed(1, 2)]");
    check(
        "true,0",
        "const p = new Probe(); try { p.casting(1); } catch (e) { return [e.message.includes('ClassCast'), p.count]; }");
  }

  @Test
  void aBoxKeepsItsClass() {
    check(
        "Long 5,Long 5,Double 3.0,Double 3.0,Float 1.5,Short 2,String a,BigInteger 5,BigInteger 1152921504606846976",
        """
        return [Long.valueOf(5), new Long(5), Double.valueOf(3), new Double(3), Float.valueOf(1.5), Short.valueOf('2'),
          new JavaString('a'), new BigInteger('5'), new BigInteger('1152921504606846976')].map((v) => probe.of(v))""");
    check(
        "Long 5,Long 6",
        "const o = { id: 1 }, a = [1]; o.id = Long.valueOf(5); a[0] = Long.valueOf(6); return [probe.of(o.id), probe.of(a[0])]");
    check("Integer 6", "return probe.of(Long.valueOf(5) + 1)");
  }

  /** Node decides what a number does, and a box must do the same in every built-in. */
  @Test
  void aBoxIsANumberToJavaScript() {
    check(
        "",
        """
        const uses = [(x) => typeof x, (x) => typeof x === 'number', (x) => x === 2, (x) => 2 === x, (x) => x == '2', (x) => !x, (x) => -x,
          (x) => x + 1, (x) => `${x}`, (x) => x + '', (x) => ++x, (x) => x | 0, (x) => x < 3, (x) => 'abc'[x], (x) => [5, 6, 7][x],
          (x) => { switch (x) { case 0: return 'a'; case 1: case 2: return 'b'; case 3: return 'c'; } }, (x) => new Map([[2, 'a']]).get(x),
          (x) => new Set([x]).has(2), (x) => [2].indexOf(x), (x) => [x].includes(2), (x) => JSON.stringify({ x }, null, x), (x) => x.toFixed(1),
          (x) => new Array(x).length, (x) => require('util').inspect([x]), (x) => Object.is(structuredClone(x), 2), (x) => new Int8Array([x])[0],
          (x) => Object.prototype.toString.call(x), (x) => BigInt(x), (x) => +new Date(x), (x) => { const a = [1, 2, 3]; a.length = x; return a; }];
        const methods = [Number, Math, Object, 'abcd', 2.5].flatMap((owner) =>
          Object.getOwnPropertyNames(typeof owner === 'object' || typeof owner === 'function' ? owner : Object.getPrototypeOf(owner))
            .filter((name) => typeof owner[name] === 'function' && name !== 'random').map((name) => (x) => owner[name](x, x)));
        const outcome = (use, x) => { try { return String(use(x)); } catch (e) { return String(e); } };
        return [...uses, ...methods].filter((use) => [0, 2].some((n) => outcome(use, n) !== outcome(use, Long.valueOf(n))))""");
  }

  @Test
  void aPatternGetsTheNumbersThatItFormats() {
    check(
        "3.00 3 7000000000 ff 1.0e+00 3%",
        "return probe.log('%.2f %d %d %x %.1e %2$d%%', 1.5 + 1.5, 3, 7e9, 255, 1)");
    check("3.0 3.00", "return JavaString.format(java.util.Locale.ROOT, '%.1f %<.2f', 3)");
  }

  @Test
  void aNumberByReferenceCounts() {
    check(
        "3.5,3.5,12.5,true,5,-2.5",
        "const a = new BigDecimal('2.50'), b = new BigDecimal('10.00'); return [a + 1, 1 + a, a + b, a < b, a * 2, -a]");
    check(
        "Total: 2.50,2.50,2.50!,2",
        "const a = new BigDecimal('2.50'); return ['Total: ' + a, `${a}`, a + '!', a.scale()]");
    check(
        "1500,true",
        "const a = new java.util.Date(500), b = new java.util.Date(2000); return [b - a, a < b]");
  }

  @Test
  void bytesArriveWhole() {
    check(
        "[1, -56],[-56],[1, -56],[2, 1],[-1]",
        "const u = Uint8Array.of(1, 200); return [u, u.subarray(1), u.buffer, Uint16Array.of(258), Buffer.from([255])].map((v) => probe.bytes(v))");
    check(
        "[-56],[-56]",
        "const u = Uint8Array.of(1, 200); return [u.subarray(1), new DataView(u.buffer, 1)].map((v) => probe.buffer(v))");
    check(
        "é,w6k=",
        "const b = Buffer.from('é'); return [new JavaString(b, 'UTF-8'), java.util.Base64.getEncoder().encodeToString(b)]");
    check(
        "0,200,3",
        "const u = new Uint8Array(3); new java.io.ByteArrayInputStream(Uint8Array.of(200, 3)).read(u.subarray(1)); return u");
    check(
        "[-56],[-1],[-56]",
        "const p = new Probe(); p.data = Uint8Array.of(200); const first = p.bytes(p.data); p.data[0] = 255; return [first, p.bytes(p.data), p.bytes([200])]");
  }

  @Test
  void aNumberRoundsToAFloat() {
    check(
        "0.1,[0.1],0.1,0.2",
        "const p = new Probe(0.1, Uint8Array.of(200)), first = p.single(p.ratio); p.ratio = 0.2; return [p.single(0.1), p.singles([0.1]), first, p.single(p.ratio)]");
    checkRefused(
        "TypeError: Cannot call Probe.single: argument 1 is 1e+300, not float",
        "return probe.single(1e300)");
  }

  @Test
  void aRefusalSaysWhatWasWanted() {
    checkRefused(
        "TypeError: Cannot call Probe.charge: argument 2 is \"x\", not int",
        "probe.charge('tea', 'x')");
    checkRefused(
        "TypeError: Cannot call Probe.charge: argument 1 is an object, not String",
        "probe.charge({}, 1)");
    checkRefused(
        "TypeError: Cannot call Probe.charge: argument 2 is undefined, not int",
        "probe.charge('tea', undefined)");
    check(
        "TypeError: Cannot call Probe.charge: it takes (String, int), not 1 argument",
        "probe.charge('tea')");
    checkRefused(
        "TypeError: Cannot call Probe.sum: argument 1[1] is 1.5, not int", "probe.sum([1, 1.5])");
    checkRefused(
        "TypeError: Cannot call Probe.pick: it takes (boolean) or (int), not (\"x\")",
        "probe.pick('x')");
    checkRefused(
        "TypeError: Cannot construct Probe: argument 1 is true, not float",
        "new Probe(true, null)");
    checkRefused("TypeError: Cannot set count: the value is 1.5, not int", "probe.count = 1.5");
    checkRefused(
        "TypeError: Cannot change a Java array: the value is \"x\", not int",
        "Java.to([1], 'int[]')[0] = 'x'");
    checkRefused(
        "false",
        "try { probe.ids().removeIf(() => 'x'); } catch (e) { return /truffle|polyglot|ellipsisjs/i.test(e.message); }");
  }

  @Test
  void aClassThatIsNotPublicHasItsOwnText() {
    check(
        "a/b,true",
        "const p = java.nio.file.Paths.get('a', 'b'); return [`${p}`, p.equals(p.normalize())]");
  }

  @Test
  void aJavaObjectIsOneObjectHoweverOftenItCrosses() {
    check(
        "true,true,true,false,true",
        "const a = probe.self(), b = probe.self(); return [a === b, a == b, Object.is(a, b), a === new Probe(), a.of === b.of]");
    check(
        "1,0,true,1",
        "const a = probe.self(), b = probe.self(); return [new Map([[a, 1]]).get(b), [a].indexOf(b), [a].includes(b), new Set([a, b]).size]");
    check(
        "1,true,true",
        "const a = probe.self(), b = probe.self(); return [new WeakMap([[a, 1]]).get(b), new WeakSet([a]).has(b), new WeakRef(a).deref() === b]");
    check("same", "switch (probe.self()) { case probe: return 'same'; }");
    check(
        "true",
        "const l = new java.util.ArrayList(); l.add(l); try { JSON.stringify(l); } catch (e) { return e.message.includes('circular'); }");
  }
}
