import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.ellipsisjs.Script;

/**
 * Times one way of crossing between Java and a script, and prints its nanoseconds and its result.
 *
 * <p>Usage: {@code Crossing ENGINE CASE WARM_SECONDS}. The engine is a name for {@code
 * ScriptEngineManager}, or {@code script} for the class {@code Script}, or {@code jackson}.
 */
public final class Crossing {
  private static final int WINDOWS = 21;
  private static final long WINDOW_NANOS = 50_000_000;
  private static final int THREADS = 8;

  /** One crossing. Its result is a number that every engine must agree on. */
  interface Work {
    Object run(int i) throws Exception;
  }

  public static final class Item {
    private final int quantity;
    private final double price;

    Item(int quantity, double price) {
      this.quantity = quantity;
      this.price = price;
    }

    public int getQuantity() {
      return quantity;
    }

    public double getPrice() {
      return price;
    }
  }

  public static final class Tools {
    public int sum(int... values) {
      int sum = 0;
      for (int value : values) {
        sum += value;
      }
      return sum;
    }
  }

  public record Line(String item, int quantity, double price) {}

  public interface Adder {
    int add(int a, int b);
  }

  public interface Pricing {
    double cost(Line line);
  }

  public interface Discounts {
    Line discount(Line line);
  }

  private static final String FUNCTIONS =
      """
      function add(a, b) { return a + b; }
      function row(r) { r.total = r.price * r.quantity; return r.status === 'open' ? r.total : 0; }
      function total(items) {
        var sum = 0;
        for (var i = 0; i < items.size(); i++) { var item = items.get(i); sum += item.price * item.quantity; }
        return sum;
      }
      function cost(line) { return line.price() * line.quantity(); }
      function count(items) { return items.stream().filter(function (item) { return item.price > 5; }).count(); }
      function discount(line) { return { item: line.item, quantity: line.quantity, price: line.price / 2 }; }
      """;

  private static final String RULE = "amount > 100 && country === 'DE' ? amount * 0.5 : amount";

  private static Work work(String name, String engineName) throws Exception {
    List<Item> items = new ArrayList<>();
    IntStream.range(0, 20).forEach(i -> items.add(new Item(1 + i % 3, i + 0.5)));
    if (engineName.equals("jackson")) {
      return ThroughJackson.records();
    } else if (engineName.equals("script")) {
      return ThroughScript.work(name);
    }
    ScriptEngine engine = new ScriptEngineManager().getEngineByName(engineName);
    engine.eval(FUNCTIONS);
    Invocable functions = (Invocable) engine;
    CompiledScript rule = ((Compilable) engine).compile(RULE);
    return switch (name) {
      case "add", "threads" -> i -> functions.invokeFunction("add", i & 1023, 2);
      case "row" -> {
        Map<String, Object> row = new HashMap<>(Map.of("price", 2.5, "status", "open"));
        yield i -> {
          row.put("quantity", i & 7);
          return functions.invokeFunction("row", row);
        };
      }
      case "beans" -> i -> functions.invokeFunction("total", items);
      case "kept-bindings" -> {
        Bindings bindings = engine.createBindings();
        yield i -> rule.eval(fill(bindings, i));
      }
      case "kept-simple-bindings" -> {
        Bindings bindings = new SimpleBindings();
        yield i -> rule.eval(fill(bindings, i));
      }
      case "fresh-bindings" -> i -> rule.eval(fill(engine.createBindings(), i));
      case "interface" -> {
        Pricing pricing = functions.getInterface(Pricing.class);
        yield i -> pricing.cost(new Line("tea", i & 7, 2.5));
      }
      case "stream" -> i -> functions.invokeFunction("count", items);
      case "varargs" -> varargs(engine, engineName.equals("nashorn"));
      default -> throw new IllegalArgumentException("no case is called " + name);
    };
  }

  private static Bindings fill(Bindings bindings, int i) {
    bindings.put("amount", i & 255);
    bindings.put("country", "DE");
    return bindings;
  }

  /** Nashorn has no spread, and passes an array as the variable arguments. */
  private static Work varargs(ScriptEngine engine, boolean es5) throws ScriptException {
    engine.eval(
        "function sum(tools, n) { var values = [n, 2, 3, 4, 5]; return tools.sum(%svalues); }"
            .formatted(es5 ? "" : "..."));
    Tools tools = new Tools();
    return i -> ((Invocable) engine).invokeFunction("sum", tools, i & 1023);
  }

  private static final class ThroughScript {
    static Work work(String name) {
      Script script = Script.fromText(FUNCTIONS).load();
      Adder adder = script.as(Adder.class);
      Discounts discounts = script.as(Discounts.class);
      return name.equals("records")
          ? i -> discounts.discount(new Line("tea", i & 7, 2.5)).quantity()
          : i -> adder.add(i & 1023, 2);
    }
  }

  private static final class ThroughJackson {
    static Work records() {
      ObjectMapper mapper = new ObjectMapper();
      return i ->
          mapper
              .convertValue(mapper.convertValue(new Line("tea", i & 7, 2.5), Map.class), Line.class)
              .quantity();
    }
  }

  public static void main(String[] args) throws Exception {
    int threads = args[1].equals("threads") ? THREADS : 1;
    // Threads share a Script. An engine is not safe to share, so each thread has its own.
    List<Work> works = new ArrayList<>();
    while (works.size() < threads) {
      works.add(args[0].equals("script") && !works.isEmpty() ? works.get(0) : work(args[1], args[0]));
    }
    double checksum = repeat(works.get(0), 300);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    long warm = System.nanoTime() + (long) (Double.parseDouble(args[2]) * 1e9);
    while (System.nanoTime() < warm) {
      window(pool, works);
    }
    double[] nanos = new double[WINDOWS];
    for (int i = 0; i < WINDOWS; i++) {
      nanos[i] = window(pool, works);
    }
    Arrays.sort(nanos);
    System.out.println("result " + nanos[WINDOWS / 2] + " " + checksum);
    System.exit(0);
  }

  /** The wall time for each crossing, over all threads. */
  private static double window(ExecutorService pool, List<Work> works) throws Exception {
    long start = System.nanoTime();
    List<Callable<Long>> tasks = new ArrayList<>();
    for (Work work : works) {
      tasks.add(
          () -> {
            long count = 0;
            for (; System.nanoTime() - start < WINDOW_NANOS; count += 64) {
              repeat(work, 64);
            }
            return count;
          });
    }
    long count = 0;
    for (Future<Long> done : pool.invokeAll(tasks)) {
      count += done.get();
    }
    return (double) (System.nanoTime() - start) / Math.max(count, 1);
  }

  private static double repeat(Work work, int count) throws Exception {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += ((Number) work.run(i * 5)).doubleValue();
    }
    return sum;
  }
}
