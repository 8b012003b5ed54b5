package org.ellipsisjs.tests;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.ellipsisjs.Script;

/**
 * Uses each family of built-ins for the first time as near the end of the stack as a script can
 * get, and then again in a new script. Its arguments are a way to recurse, and the stack's
 * kilobytes.
 */
final class Overflows {
  /** Each defines {@code dive(use)}, which tries {@code use} from the deepest place outwards. */
  enum Way {
    CALLS("function dive(use) { try { return dive(use); } catch (e) { return use(); } }"),
    FINALIZERS(
        "function dive(use) { let result; try { result = dive(use); } finally { return result ?? use(); } }"),
    CALLBACKS(
        """
        function dive(use) {
          try { return [1].map(() => 'a'.replace(/a/, () => ({ get x() { return dive(use); } }).x))[0]; }
          catch (e) { return use(); }
        }"""),
    GENERATORS(
        """
        function* down(use) { try { yield* down(use); } catch (e) { yield use(); } }
        function dive(use) { return down(use).next().value; }"""),
    /** No handler is near the end, so only what goes down can stop in time. */
    MEASURED(
        """
        function down(n, use) { return n > 0 ? down(n - 1, use) + '' : use(); }
        function dive(use) { return search(20000, (n) => down(n, use)); }"""),
    PROXIES(
        """
        const chain = [{ get x() { return this.use(); } }];
        for (let i = 0; i < 20000; i++) chain.push(new Proxy(chain[i], {}));
        function dive(use) { return search(20000, (n) => Reflect.get(chain[n], 'x', { use })); }"""),
    NESTED_SOURCE(
        """
        function dive(use) {
          return search(4000, (n) => eval('['.repeat(n) + `(${use})()` + '][0]'.repeat(n)));
        }""");

    final String code;

    Way(String code) {
      this.code = code;
    }
  }

  /** Tries ever smaller depths, until one works. */
  private static final String SEARCH =
      """
      function search(high, attempt) {
        for (let n = high; ; n = Math.floor(n * 0.9)) {
          try { return attempt(n); } catch (e) { if (n === 0 || !(e instanceof RangeError)) throw e; }
        }
      }
      """;

  private Overflows() {}

  /** {@code run(i)} dives with a family, and {@code plain(i)} only uses it. */
  static String script(Way way, List<Family> families) {
    return families.stream()
            .map(family -> "() => String(" + family.expression() + ")")
            .collect(Collectors.joining(",\n", "const uses = [", "];\n"))
        + SEARCH
        + way.code
        + "\nfunction run(i) { return dive(uses[i]); } function plain(i) { return uses[i](); }";
  }

  public static void main(String[] args) throws ExecutionException, InterruptedException {
    List<Family> families = Family.all();
    String text = script(Way.valueOf(args[0]), families);
    FutureTask<?> diving = new FutureTask<>(() -> callAll(text, "run", families), null);
    new Thread(null, diving, "diver", Long.parseLong(args[1]) << 10).start();
    diving.get();
    callAll(text, "plain", families);
    System.out.println("all " + families.size() + " work");
  }

  private static void callAll(String text, String export, List<Family> families) {
    try (Script script = Script.fromText(text).load()) {
      for (int i = 0; i < families.size(); i++) {
        String result = script.call(export, String.class, i);
        if (!families.get(i).expected().equals(result)) {
          throw new AssertionError(families.get(i) + " gave " + result);
        }
      }
    }
  }
}
