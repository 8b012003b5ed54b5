package org.ellipsisjs.tests;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

/** The Java side of {@code fixtures/declarations}. */
@NullMarked
public final class Shop {
  private Shop() {}

  public enum Status {
    OPEN,
    PAID
  }

  public record Line(String item, int cents, @Nullable String note) {}

  public record Order(
      long id,
      Status status,
      List<? extends Line> lines,
      Map<Status, BigDecimal> totals,
      Set<String> tags,
      Optional<LocalDate> due,
      Instant placed,
      Currency currency) {}

  public record Tree<T>(T value, List<Tree<T>> children) {}

  public sealed interface Outcome<T> {
    record Done<T>(T value) implements Outcome<T> {}

    /** It shares its simple name with the other one, and with JavaScript's. */
    record Date(String why) implements Outcome<Void> {}
  }

  public record Date(int delete, String function) {}

  /** It is copied only within a customer. */
  public static class Address {
    public String city = "Oslo";
  }

  public record Delivery(Address to) {}

  public static class Customer {
    private String name = "Ada";
    public Delivery delivery = new Delivery(new Address());

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public boolean isKnown() {
      return true;
    }
  }

  public static class Token {
    @HostAccess.Export
    public String owner() {
      return "Bo";
    }

    public String secret() {
      return "hidden";
    }
  }

  public static class Store<T> {
    private final List<T> all = new ArrayList<>();

    public void keep(T item) {
      all.add(item);
    }

    public List<T> kept() {
      return all;
    }
  }

  public static class Till extends Store<Token> implements AutoCloseable {
    public static final int LIMIT = 9;
    private Status status = Status.OPEN;

    public Till() {}

    public Till(Status status) {
      this.status = status;
    }

    public static long sum(long first, int... rest) {
      return first + Arrays.stream(rest).sum();
    }

    public Status getStatus() {
      return status;
    }

    public void setStatus(Status status) {
      this.status = status;
    }

    public String show(Object value) {
      return "object";
    }

    public int show(String text) {
      return text.length();
    }

    public Line cheapest(List<Line> lines, Predicate<? super Line> in) {
      return lines.stream().filter(in).findFirst().orElseThrow();
    }

    public String made(Supplier<Line> maker, Map<String, Integer> sizes, Collection<String> names) {
      return maker.get().item() + sizes.get("a") + names.size();
    }

    public Map<String, Integer> stock() {
      return new HashMap<>(Map.of("tea", 3));
    }

    public Set<String> names() {
      return Set.of("x");
    }

    public CompletableFuture<Integer> later(CompletableFuture<Integer> input) {
      return input.thenApply(number -> number + 1);
    }

    public BigDecimal half(BigDecimal amount, byte[] bytes, LocalDate day) {
      return amount.multiply(new BigDecimal("0.5")).add(BigDecimal.valueOf(bytes.length));
    }

    public <T> T first(List<T> items) {
      return items.get(0);
    }

    @Override
    public void close() {}
  }

  public interface Rules {
    Order pay(Order order);

    CompletableFuture<Tree<Long>> count(Tree<String> tree);

    Customer rename(Customer customer);

    String join(String separator, int... numbers);

    Map<Integer, byte[]> index(Map<Integer, byte[]> bytes, Outcome<Line> outcome, Date date);

    List<String> useJava(Token token, Function<String, Integer> length, Delivery delivery);

    @NullUnmarked
    String unmarked(String text);

    default void audit(List<? super Line> log) {}
  }

  public static ScriptBuilder grant(ScriptBuilder builder) {
    return builder
        .global("till", new Till())
        .global("settings", Map.of("rate", 0.25, "names", List.of("a"), "\"; */\n\u2028", true))
        .global("odd-name", Set.of(1, "b", Status.OPEN, new Date(1, "f")))
        .global("now", (Supplier<Integer>) () -> 7)
        .allow(Till.class)
        .dataClasses(Customer.class)
        .converter(Currency.class, String.class, Currency::getCurrencyCode, Currency::getInstance);
  }

  public static ScriptBuilder builder() {
    return grant(Script.fromText("throw new Error('It must not run')"));
  }
}
